package org.swarmschool.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Evidence;
import org.swarmschool.lab.Wording;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Settings;
import org.swarmschool.study.Marking;
import org.swarmschool.study.Paper;
import org.swarmschool.study.Standing;
import org.swarmschool.study.Task;
import org.swarmschool.study.UnsavedProgress;
import org.swarmschool.study.Weights;

/** A student's answers and notebook as one HTML page to hand in. It also carries them as data: see {@link Work}. */
public final class Report {
    public static final String FILE = "swarm-school-report.html";

    /** Internal. */
    public static final String PROJECT_FILE = "swarm-school-project.html";

    private final ProgressKeeper keeper;
    private final UnaryOperator<String> phrases;
    private final Html html;

    private Report(Work work, UnaryOperator<String> phrases) {
        keeper = new UnsavedProgress(work.progress());
        this.phrases = phrases;
        html = Html.page(work.project().orElse(phrase("title")), work.markup());
    }

    /** A report whose equations are plain text. */
    public static String html(
            Work work,
            List<Lesson> lessons,
            Function<Progress.Entry, Optional<byte[]>> pictures,
            UnaryOperator<String> phrases) {
        return html(work, lessons, pictures, phrases, lesson -> MarkdownHtml.plain());
    }

    /**
     * {@code phrases} gives the words for keys that begin with "report.", and {@code prose} typesets a lesson's texts.
     * Lessons that were never opened are left out.
     */
    public static String html(
            Work work,
            List<Lesson> lessons,
            Function<Progress.Entry, Optional<byte[]>> pictures,
            UnaryOperator<String> phrases,
            Function<Lesson, MarkdownHtml> prose) {
        Report report = new Report(work, phrases);
        Html html = report.html.element(
                "p", "muted", (work.student().isEmpty() ? "" : work.student() + " · ") + work.date());
        lessons.stream()
                .filter(lesson -> lesson.pages().stream()
                        .anyMatch(page -> work.progress().seen().contains(Progress.key(lesson, page))))
                .forEach(lesson -> report.addLesson(lesson, prose.apply(lesson)));
        if (!work.progress().notebook().isEmpty() && work.project().isEmpty()) {
            html.element("h2", "", report.phrase("notebook"));
        }
        for (Progress.Entry entry : work.progress().notebook()) {
            Optional<byte[]> png = pictures.apply(entry);
            html.markup(png.isPresent() ? Work.picturedNote(entry) : "<section>")
                    .element(work.project().isPresent() ? "h2" : "h3", "", entry.title());
            png.ifPresent(picture -> html.picture(picture, entry.title()));
            addNote(entry, html);
            html.markup("</section>\n");
        }
        return html.end();
    }

    /** A note's sweep or rules, the run behind it, and its words. Internal. */
    public static void addNote(Progress.Entry note, Html html) {
        Evidence.of(note).ifPresent(evidence -> {
            evidence.plot().ifPresent(plot -> html.sketch(plot.sketch(560, 320, Theme.LIGHT), plot.title()));
            if (evidence.showsRules()) {
                html.element("pre", "", evidence.rules());
            }
            html.element("p", "muted", evidence.caption());
        });
        html.element("p", "note", note.text());
    }

    private void addLesson(Lesson lesson, MarkdownHtml prose) {
        Progress progress = keeper.progress();
        Standing standing = Standing.of(keeper, lesson);
        html.element("h2", "", lesson.title())
                .element(
                        "p",
                        "muted",
                        phrase("pages") + " " + standing.pagesSeen() + " / "
                                + standing.pages() + " · "
                                + Weights.EQUAL.score(keeper, List.of(lesson)).describe());
        html.markup("<table class=\"tasks\">").row("th", phrase("task"), phrase("answer"), phrase("result"));
        Map<String, Progress.Attempt> unasked = new TreeMap<>(progress.answers());
        for (Page page : lesson.pages()) {
            for (Task task : Task.onPage(keeper, lesson, page)) {
                unasked.remove(task.key());
                if (task.isDone() || !(page.further() || task.isOptional())) {
                    addRow(task, new Cell(prose));
                }
            }
        }
        unasked.forEach((key, made) -> {
            if (key.startsWith(lesson.id() + "/")) {
                html.row("td", phrase("earlier") + " " + key, made.given(), made.measured());
            }
        });
        html.markup("</table>\n");
    }

    private void addRow(Task task, Paper cell) {
        html.markup("<tr><td>");
        cell.prose(task.asked());
        html.markup("</td><td>");
        if (task.isDone()) {
            task.reportAnswer(cell);
        } else {
            cell.words("–");
        }
        html.markup("</td><td>");
        if (task.isDone() || (task.stored().isPresent() && task.earnsPoints())) {
            task.reportResult(cell);
        } else {
            cell.words(phrase("open"));
        }
        html.markup("</td></tr>\n");
    }

    /** A student's first answer to a task that is done, in plain words. */
    public static String answer(Task task) {
        List<String> lines = new ArrayList<>();
        task.reportAnswer(new Paper() {
            @Override
            public void prose(String markdown) {
                lines.add(Markup.plain(markdown));
            }

            @Override
            public void words(String text) {
                lines.add(text);
            }

            @Override
            public void settings(Settings changed) {
                lines.add(Report.settings(changed));
            }
        });
        return String.join("\n", lines);
    }

    /** One on each line. */
    public static String settings(Settings changed) {
        return changed.parameters().stream()
                .map(each -> each instanceof RuleText ? changed.rules().strip() : Wording.setting(each, changed))
                .collect(Collectors.joining("\n"));
    }

    private String phrase(String key) {
        return phrases.apply("report." + key);
    }

    /** Writes into the table's open cell. */
    private final class Cell implements Paper {
        private final MarkdownHtml prose;

        Cell(MarkdownHtml prose) {
            this.prose = prose;
        }

        @Override
        public void prose(String markdown) {
            html.markup(prose.of(markdown));
        }

        @Override
        public void words(String text) {
            html.element("p", text.startsWith("✓") ? "note right" : "note", text);
        }

        @Override
        public void settings(Settings changed) {
            words(Report.settings(changed));
        }

        @Override
        public void picture(Marking.Picture picture, String description) {
            html.sketch(picture.sketch(320, 220, Theme.LIGHT), description);
        }

        @Override
        public String phrase(String key) {
            return phrases.apply(key);
        }
    }
}
