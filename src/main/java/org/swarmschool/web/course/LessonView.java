package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.PageTools;
import org.swarmschool.lesson.Progress;
import org.swarmschool.study.CourseOrder;
import org.swarmschool.study.LessonWalk;
import org.swarmschool.study.Standing;
import org.swarmschool.study.Task;
import org.swarmschool.study.ToolChoice;
import org.swarmschool.study.Weights;
import org.swarmschool.web.Dom;
import org.swarmschool.web.Offer;
import org.teavm.jso.dom.html.HTMLElement;

/** One page of a {@link LessonWalk}: its text and tasks beside its bench. */
final class LessonView extends BenchView {
    final Lesson lesson;
    final Page page;
    final Prose prose;
    private final LessonWalk walk;

    private LessonView(Site site, HTMLElement screen, Lesson lesson, LessonWalk walk, Page page) {
        super(
                site,
                screen,
                Progress.key(lesson, page),
                walk.setup(),
                opening -> opening.playing(page.plays(), page.speed()),
                new Offer(
                        page.controls(),
                        page.challenge().isEmpty(),
                        page.plots(),
                        page.readouts(),
                        page.large(),
                        page.tools().buttons()));
        this.lesson = lesson;
        this.walk = walk;
        this.page = page;
        prose = new Prose(lesson);
        HTMLElement dots = Dom.named(Dom.add(column, "nav#dots"), walk.counter());
        column.insertBefore(dots, reader);
        addDots(dots);
        panel.setHidden(walk.atSummary());
        addPager(Dom.add(column, "div#pager.row"));
        addTitle(walk.atSummary() ? say("summary.title") : page.title());
        if (walk.atSummary()) {
            addSummary();
        } else {
            addPage();
        }
    }

    static LessonView open(Site site, HTMLElement screen, Lesson lesson, int place) {
        LessonWalk walk = new LessonWalk(site.storage(), lesson, false);
        walk.open(place);
        return new LessonView(site, screen, lesson, walk, walk.page());
    }

    @Override
    String title() {
        return lesson.title() + " · " + (walk.atSummary() ? say("summary.title") : page.title());
    }

    @Override
    Set<PageTools.Tool> tools() {
        return new ToolChoice(site.storage()).onPage(lesson, walk.pageIndex());
    }

    boolean atEnd() {
        return walk.atEnd();
    }

    private void addDots(HTMLElement dots) {
        Dom.add(dots, "span.muted", walk.counter());
        for (int place : walk.places()) {
            Optional<Page> each = lesson.pages().stream().skip(place).findFirst();
            boolean seen = each.filter(it -> site.storage().progress().seen().contains(Progress.key(lesson, it)))
                    .isPresent();
            HTMLElement dot = Site.link(
                    dots, place == walk.place() ? ".present" : seen ? ".seen" : "", "", Site.address(lesson, place));
            String name = each.map(Page::title).orElse(say("summary.title"));
            Dom.named(dot, name).setTitle(name);
            dot.setTabIndex(-1);
        }
    }

    private void addPager(HTMLElement pager) {
        walk.turned(-1)
                .ifPresent(
                        place -> Site.link(pager, "#previous.button", say("lesson.back"), Site.address(lesson, place)));
        Optional<Lesson> after = new CourseOrder(site.storage(), site.lessons()).after(lesson);
        String onwards = walk.atEnd()
                ? after.map(next -> Site.address(next, 0)).orElse("#")
                : Site.address(lesson, walk.turned(1).orElseThrow());
        Site.link(
                pager,
                walk.tasks().stream().allMatch(Task::isDone) ? "#next.button.accent" : "#next.button",
                walk.onwards(after.isPresent()) + " ›",
                onwards);
    }

    private void addPage() {
        prose.add(reader, page.text());
        if (!lesson.more().isEmpty()) {
            Dom.button(reader, "#read-more.link", say("lesson.more"), () -> {
                HTMLElement more = Site.dialog(".drawer", say("lesson.more"));
                lesson.more().forEach(part -> {
                    Dom.add(more, "h3", part.heading());
                    prose.add(more, part.text());
                });
            });
        }
        page.sweep()
                .ifPresent(
                        plan -> cards.add(new SweepCard(this, card(say("sweep.title")), plan.describe(), () -> plan)));
        walk.tasks().forEach(task -> cards.add(Card.of(this, task)));
        if (page.offersRules()) {
            cards.add(new RuleBox(this));
        }
        addAside(walk.place() == 0 ? lesson.goals() : "", say("lesson.goals"));
    }

    private void addSummary() {
        addAside(lesson.goals(), say("summary.learnt"));
        Standing standing = Standing.of(site.storage(), lesson);
        HTMLElement open = card(
                standing.isDone()
                        ? "✓ " + say("summary.done")
                        : say("summary.open", standing.open().size()));
        standing.open().forEach(each -> Site.link(open, "", each.describe(lesson), Site.address(lesson, each.page())));
        Weights.Score score = Weights.EQUAL.score(site.storage(), List.of(lesson));
        if (score.possible() > 0) {
            HTMLElement points = card(say("summary.points"));
            Dom.add(points, "b#points", score.describe());
            Dom.add(points, "p.muted", say("summary.weights"));
            Dom.add(points, "p", Home.reminder());
            Dom.button(points, "", say("notebook.export"), site::exportReport);
        }
        if (lesson.mainPages().size() < lesson.pages().size()) {
            HTMLElement further = card(say("summary.further"));
            IntStream.range(lesson.mainPages().size(), lesson.pages().size())
                    .forEach(place ->
                            Site.link(further, "", lesson.pages().get(place).title(), Site.address(lesson, place)));
        }
        addAside(lesson.source(), say("lesson.source"));
    }

    private void addAside(String markdown, String heading) {
        if (!markdown.isEmpty()) {
            HTMLElement aside = Dom.add(reader, "section.aside");
            Dom.add(aside, "h2", heading);
            prose.add(aside, markdown);
        }
    }
}
