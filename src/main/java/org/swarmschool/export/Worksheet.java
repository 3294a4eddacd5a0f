package org.swarmschool.export;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Subject;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Experiment;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Setup;
import org.swarmschool.report.Html;
import org.swarmschool.report.Report;
import org.swarmschool.sim.Settings;
import org.swarmschool.study.Marking;
import org.swarmschool.study.Paper;
import org.swarmschool.study.Task;
import org.swarmschool.study.UnsavedProgress;

/** A lesson as a sheet to print, or as the key to that sheet. Both have the same numbers and letters. Internal. */
public final class Worksheet implements Paper.Sheet {
    private static final String STYLE = """
            <style>
            @page { margin: 13mm; } @media print { body { margin: 0; max-width: none; font-size: 12.5px; } }
            h1 { margin: 0; } h2 { font-size: 1.2em; margin: 1em 0 .4em; } p { margin: .4em 0; }
            .page { display: flow-root; break-inside: avoid; }
            figure { float: right; width: 36%; margin: .3em 0 .6em 1.2em; }
            figure.twins { width: 62%; } section figure { float: none; margin: .6em 0; }
            section figure.twins { width: auto; } body > p:last-child { break-before: avoid; }
            figure img { display: block; box-sizing: border-box; } figcaption { font-size: .85em; color: #566274; }
            figure, .display, .together { break-inside: avoid; } .page .display { display: flow-root; }
            .page .display img { max-height: 9em; object-fit: contain; }
            pre.rules { clear: both; font-size: .85em; margin: .5em 0; }
            .turn { break-after: page; break-before: avoid; text-align: right; font-weight: bold; }
            section { clear: both; margin: .7em 0; padding: .3em .9em .6em; border: 1px solid #cbd4e0;
            border-radius: 6px; }
            h3 { font-size: .85em; margin: .4em 0 0; color: #566274; }
            ol.options { list-style: upper-alpha; margin: 0; }
            .line { height: 2.1em; border-bottom: 1px dotted #566274; } .name { display: flex; gap: 2em; }
            .name .line { flex: 1; line-height: 2.8; } .name .line:first-child { flex: 2; }
            </style>
            """;

    /** A page that plays is shown as it looks after so many seconds. */
    private static final double SECONDS_PLAYED = 5;

    private static final PictureSize ONE = new PictureSize(900, 560);
    private static final PictureSize PLOTTED = new PictureSize(1600, 760);
    private static final PictureSize TWO = new PictureSize(1600, 480);

    private final Html html;
    private final PrintedProse prose;
    private final Form form;
    private List<String> plots = List.of();
    private int tasks;

    /** Whether the present sheet asks something that the lesson's next page may answer. */
    private boolean open;

    /** Which of the two is wanted. */
    public enum Form {
        SHEET,
        KEY
    }

    private Worksheet(Lesson lesson, Form form) {
        this.form = form;
        prose = new PrintedProse(lesson);
        html = Html.page(form == Form.KEY ? tr("Key: {0}", lesson.title()) : lesson.title(), STYLE);
    }

    public static String html(Lesson lesson, Form form) {
        Worksheet sheet = new Worksheet(lesson, form);
        if (form == Form.SHEET) {
            sheet.html
                    .markup("<div class=\"name\">")
                    .element("div", "line", tr("Name"))
                    .element("div", "line", tr("Date"))
                    .markup("</div>" + sheet.prose.of(lesson.summary()));
        }
        for (Page page : lesson.mainPages()) {
            sheet.add(page, Task.onPage(new UnsavedProgress(Progress.NONE), lesson, page));
        }
        return sheet.html
                .element("p", "muted", tr("Made with Swarm School, from the lesson “{0}”.", lesson.id()))
                .end();
    }

    private void add(Page page, List<Task> asked) {
        if (form == Form.KEY && asked.isEmpty()) {
            return;
        }
        if (open) {
            html.element("p", "turn", tr("Answer before you turn the page."));
        }
        open = form == Form.SHEET && asked.size() > page.calculations().size();
        plots = form == Form.KEY || asked.isEmpty() ? page.plots() : List.of(); // a plot would give an answer away
        html.markup("<div class=\"together\"><div class=\"page\">").element("h2", "", page.title());
        if (form == Form.SHEET) {
            if (page.quiz().isEmpty()) {
                scene(beforeTheAnswer(page));
            }
            html.markup(prose.of(page.text()));
            if (page.offersRules() && page.setup().run().start().script().isPresent()) {
                html.element("pre", "rules", page.setup().run().start().rules().strip());
            }
        }
        html.markup("</div>\n");
        asked.stream().limit(1).forEach(this::add); // a page's text stays with its first question
        html.markup("</div>\n");
        asked.stream().skip(1).forEach(this::add);
    }

    /** A prediction's picture must not give its answer away. It shows the first of two runs, or one as it opens. */
    private static Setup beforeTheAnswer(Page page) {
        Setup setup = page.setup();
        if (page.prediction().isPresent()) {
            Experiment experiment = page.prediction().get().experiment();
            return setup.showing(experiment.run(), Optional.empty())
                    .at(experiment.versus().isPresent() ? experiment.measure().to() : setup.step());
        }
        if (page.curve().isPresent()) {
            return setup;
        }
        double stepsPerSecond = Subject.of(setup).get(0).clock().stepsPerSecond();
        return setup.at(setup.step() + (page.plays() ? (int) (SECONDS_PLAYED * page.speed() * stepsPerSecond) : 0));
    }

    @Override
    public void scene(Setup setup) {
        Subject subject = Subject.of(setup).get(0);
        String caption =
                tr("{0}, at {1}", subject.model().title(), subject.clock().describe(setup.step()));
        PictureSize size = !plots.isEmpty() ? PLOTTED : setup.twin().isPresent() ? TWO : ONE;
        html.markup(!size.equals(ONE) ? "<figure class=\"twins\">" : "<figure>")
                .picture(
                        Png.bytes(
                                StillScene.of(setup.plotting(plots), size, Theme.LIGHT, Backdrop.WHITE),
                                Optional.empty()),
                        caption)
                .element("figcaption", "", caption)
                .markup("</figure>\n");
    }

    private void add(Task task) {
        html.markup("<section>").element("h3", "", ++tasks + " · " + task.kind());
        prose(task.asked());
        task.print(this);
        html.markup("</section>\n");
    }

    @Override
    public boolean isKey() {
        return form == Form.KEY;
    }

    @Override
    public void prose(String markdown) {
        html.markup(prose.of(markdown));
    }

    @Override
    public void words(String text) {
        html.element("p", "", text);
    }

    @Override
    public void picture(Marking.Picture picture, String description) {
        html.sketch(picture.sketch(440, 260, Theme.LIGHT), description);
    }

    @Override
    public void note(String text) {
        html.element("p", "muted", text);
    }

    @Override
    public void settings(Settings changed) {
        html.element("pre", "", Report.settings(changed));
    }

    /** The key also says why each is right or wrong. */
    @Override
    public void options(List<Answer> answers, Predicate<Answer> right) {
        html.markup("<ol class=\"options\">");
        for (Answer answer : answers) {
            if (form == Form.SHEET) {
                html.markup("<li>" + prose.of(answer.label()));
            } else if (right.test(answer)) {
                html.markup("<li class=\"right\"><b>" + prose.of("✓ " + answer.label()) + "</b>"
                        + prose.of(answer.feedback()));
            } else {
                html.markup("<li>" + prose.of("✗ " + answer.label()) + "<div class=\"muted\">"
                        + prose.of(answer.feedback()) + "</div>");
            }
            html.markup("</li>\n");
        }
        html.markup("</ol>");
    }

    @Override
    public void answer(int lines, String markdown) {
        html.markup(form == Form.KEY ? prose.of(markdown) : "<div class=\"line\"></div>".repeat(lines));
    }
}
