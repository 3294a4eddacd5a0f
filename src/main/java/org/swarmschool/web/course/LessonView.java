package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.swarmschool.lab.Opening;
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
import org.swarmschool.web.Bench;
import org.swarmschool.web.Dom;
import org.swarmschool.web.Offer;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** One page of a {@link LessonWalk}: its text and tasks beside its bench. */
final class LessonView {
    final Site site;
    final Lesson lesson;
    final Page page;
    final Prose prose;
    final Bench bench;

    /** The place for a challenge's goal, which stays in sight while the text scrolls. */
    final HTMLElement goal;

    private final LessonWalk walk;
    private final HTMLElement reader;
    private final List<Card> cards = new ArrayList<>();

    LessonView(Site site, HTMLElement screen, Lesson lesson, int place) {
        this.site = site;
        this.lesson = lesson;
        walk = new LessonWalk(site.storage(), lesson, false);
        walk.open(place);
        page = walk.page();
        prose = new Prose(lesson);
        HTMLElement root = Dom.add(screen, "div#lesson");
        HTMLElement column = Dom.add(root, "div#column");
        addDots(Dom.named(Dom.add(column, "nav#dots"), walk.counter()));
        reader = Dom.add(column, "article#reader");
        reader.setTabIndex(0);
        HTMLElement panel = Dom.add(column, "div#panel");
        panel.setHidden(walk.atSummary());
        addPager(Dom.add(column, "div#pager.row"));
        HTMLElement beside = Dom.add(root, "div#beside");
        goal = Dom.add(beside, "div#goal");
        HTMLElement view = Dom.add(beside, "div#bench");
        HTMLElement editor = Dom.add(panel, "div");
        bench = new Bench(
                view,
                panel,
                site.theme(),
                Opening.of(walk.setup()).playing(page.plays(), page.speed()),
                new Offer(
                        page.controls(),
                        page.challenge().isEmpty(),
                        page.plots(),
                        page.readouts(),
                        page.large(),
                        page.tools().buttons()));
        HTMLElement title = Dom.add(reader, "h1", walk.atSummary() ? say("summary.title") : page.title());
        title.setTabIndex(-1);
        if (walk.atSummary()) {
            addSummary();
        } else {
            addPage(editor);
        }
        bench.onFrame(frame -> cards.forEach(card -> card.show(frame)));
        focus(title);
    }

    String title() {
        return lesson.title() + " · " + (walk.atSummary() ? say("summary.title") : page.title());
    }

    Set<PageTools.Tool> tools() {
        return new ToolChoice(site.storage()).onPage(lesson, walk.pageIndex());
    }

    boolean atEnd() {
        return walk.atEnd();
    }

    void leave() {
        bench.close();
        cards.forEach(Card::leave);
    }

    /** The keys of the application, where they would not disturb a control. */
    void press(KeyboardEvent event) {
        String busy = "textarea, select, dialog, [type=text]" + (event.getKey().equals(" ") ? ", button, input" : "");
        if (event.isCtrlKey() || event.isMetaKey() || event.isAltKey() || Dom.closest(event, busy) != null) {
            return;
        }
        switch (event.getKey()) {
            case " " -> bench.playOrPause();
            case "." -> bench.seek(step -> step + 1);
            case "," -> bench.seek(step -> step - 1);
            case "r", "R" -> bench.restart(seed -> seed);
            default -> {
                return;
            }
        }
        event.preventDefault();
    }

    /** Adds a card with a heading below the text. */
    HTMLElement card(String heading) {
        HTMLElement card = Dom.add(reader, "section.card");
        Dom.add(card, "h2", heading);
        return card;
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

    private void addPage(HTMLElement editor) {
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
        page.sweep().ifPresent(plan -> cards.add(new SweepCard(this, plan)));
        walk.tasks().forEach(task -> cards.add(Card.of(this, task)));
        if (page.offersRules()) {
            cards.add(new RuleBox(this, editor));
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

    @JSBody(params = "element", script = "element.focus({preventScroll: true});")
    private static native void focus(HTMLElement element);
}
