package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Gallery;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.sim.Preset;
import org.swarmschool.study.CourseOrder;
import org.swarmschool.study.Standing;
import org.swarmschool.web.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** The home page: a card for each lesson, by chapter. */
final class Home {
    private Home() {}

    static void show(HTMLElement screen, Course course, ProgressKeeper keeper) {
        HTMLElement page = Dom.add(screen, "div#index");
        Dom.add(page, "h1", say("home.headline"));
        Dom.add(page, "p.lead", say("home.lead"));
        CourseOrder order = new CourseOrder(keeper, course.lessons());
        Lesson next = order.toContinue();
        HTMLElement buttons = Dom.add(page, "div.row");
        Site.link(buttons, "#resume.button.accent", order.invitation(), Site.address(next, order.pageToOpen(next)));
        Site.link(buttons, "#sandbox.button", tr("Build your own model"), "#" + Site.SANDBOX);
        HTMLElement chapters = Dom.add(page, "div.chapters");
        for (Course.Chapter chapter : course.chapters()) {
            HTMLElement section = Dom.add(chapters, "section");
            section.getStyle()
                    .setProperty("--cards", Integer.toString(chapter.lessons().size()));
            Dom.add(section, "h2", chapter.title());
            HTMLElement cards = Dom.add(section, "div.cards");
            chapter.lessons()
                    .forEach(lesson -> addCard(
                            Site.link(cards, "", "", Site.address(lesson, order.pageToOpen(lesson))),
                            lesson,
                            Standing.of(keeper, lesson)));
        }
        Dom.add(
                page,
                "p.muted",
                tr("Made with Swarm School. Your work is kept in this browser. To hand it in, or to"
                                + " take it to another computer, open the notebook.")
                        + " " + reminder());
        Dom.add(page, "p.muted", say("language.note"));
    }

    static void showGallery(HTMLElement screen) {
        HTMLElement page = Dom.add(screen, "div#index");
        Dom.add(page, "h1.gallery", tr("Build your own: start from one of these, and change its rules"));
        HTMLElement cards = Dom.add(page, "div.cards");
        for (Sequence.Slide slide : Site.gallery()) {
            Preset preset = Gallery.preset(slide);
            addCover(
                    Site.link(cards, "", "", "#" + Site.SANDBOX + "/" + preset.id()),
                    "~" + preset.id(),
                    preset.label(),
                    preset.help());
        }
    }

    private static void addCover(HTMLElement card, String id, String title, String words) {
        HTMLElement cover = Dom.add(card, "img");
        cover.setAttribute("alt", "");
        Dom.carried("cover/" + id).ifPresent(address -> cover.setAttribute("src", address));
        Dom.add(card, "h3", title);
        Dom.add(card, "p", words);
    }

    static String reminder() {
        return tr("Export a report when you stop. A browser can forget your work: Safari does after seven days without"
                + " a visit.");
    }

    private static void addCard(HTMLElement card, Lesson lesson, Standing standing) {
        addCover(card, lesson.id(), lesson.title(), Markup.plain(lesson.summary()));
        String state = standing.isDone()
                ? "✓ " + say("home.done")
                : standing.hasSeenEveryPage()
                        ? say("home.open", standing.open().size())
                        : standing.pagesSeen() > 0 ? say("home.pages", standing.pagesSeen(), standing.pages()) : "";
        Dom.add(card, "p.muted", say("home.minutes", lesson.minutes()) + (state.isEmpty() ? "" : " · " + state));
        card.getStyle().setProperty("--size", (int) (100 * standing.share()) + "%");
    }
}
