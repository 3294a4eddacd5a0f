package org.swarmschool.marking;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.PrintedProse;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.report.Html;
import org.swarmschool.report.Report;
import org.swarmschool.sim.Numbers;
import org.swarmschool.study.Task;

/** What a lecturer wants to know before the next lecture, as one HTML page. Its form for the class has no names. */
final class SummaryPage {
    private static final String STYLE = """
            <style>
            section { margin: 1.6em 0; } section:has(ul) { break-inside: auto; } h3 { margin: 0; font-size: 1em; }
            p { margin: .3em 0; } a { color: #0b62a4; }
            .count { width: 5.5em; text-align: right; white-space: nowrap; } .bar { width: 22%; }
            .bar div { height: 1.1em; margin-top: .45em; border-radius: 3px; background: #d55e00; }
            .right .bar div { background: #009e73; } .answers td { border: 0; padding: .1em .6em .1em 0; }
            .answers .count { padding-top: .4em; } .why { font-size: .9em; color: #566274; }
            li.note { margin: .3em 0; } td, li { overflow-wrap: anywhere; }
            </style>
            """;

    private final Marks marks;
    private final boolean named;
    private final Html html;

    private SummaryPage(Marks marks, boolean named) {
        this.marks = marks;
        this.named = named;
        html = Html.page(tr("How the class did"), STYLE)
                .element(
                        "p",
                        "muted",
                        marks.lessons().stream().map(Lesson::title).collect(Collectors.joining(" · ")))
                .element("p", "", marks.headline());
    }

    static String forClass(Marks marks) {
        SummaryPage page = new SummaryPage(marks, false);
        page.addTasks();
        return page.html.end();
    }

    /** Only a gradebook tells who has handed in nothing. */
    static String forTeacher(Marks marks, boolean hasGradebook) {
        SummaryPage page = new SummaryPage(marks, true);
        marks.notes().forEach(note -> page.html.element("p", "muted", note));
        page.addTasks();
        page.addStudents(hasGradebook);
        page.addNotes();
        return page.html.end();
    }

    private void addTasks() {
        if (!marks.hardest().isEmpty()) {
            html.element("h2", "", tr("The hardest tasks")).markup("<ol>");
            for (Tally tally : marks.hardest()) {
                html.markup("<li><a href=\"#task-" + marks.items().indexOf(tally.item()) + "\">")
                        .text(tally.item().title())
                        .markup("</a> ")
                        .element(
                                "span",
                                "muted",
                                tr(
                                        "{0} right, in “{1}”",
                                        Numbers.percent(tally.shareRight()),
                                        tally.item().lesson().title()))
                        .markup("</li>");
            }
            html.markup("</ol>\n");
        }
        for (Lesson lesson : marks.lessons()) {
            html.element("h2", "", lesson.title());
            PrintedProse prose = new PrintedProse(lesson);
            for (int index = 0; index < marks.items().size(); index++) {
                Marks.Item item = marks.items().get(index);
                if (item.lesson().id().equals(lesson.id())) {
                    html.markup("<section id=\"task-" + index + "\">")
                            .element("h3", "", item.title())
                            .markup(prose.of(item.task().asked()));
                    marks.tallies().stream()
                            .filter(tally -> tally.item().task().equals(item.task()))
                            .forEach(tally -> addAnswers(tally, prose));
                    if (!item.earnsPoints()) {
                        addSentences(index, prose.of(item.task().modelAnswer()));
                    }
                    html.markup("</section>\n");
                }
            }
        }
    }

    /** The commonest wrong answer comes with what the lesson says to it. */
    private void addAnswers(Tally tally, PrintedProse prose) {
        tally.picture()
                .ifPresent(
                        picture -> html.sketch(picture.sketch(560, 320, Theme.LIGHT), tr("The answers of the class")));
        html.markup("<table class=\"answers\">");
        for (Tally.Group group : tally.groups()) {
            double share = (double) group.students() / Math.max(1, tally.answered());
            boolean commonestSlip = group.equals(tally.groups().get(0)) && !group.right() && group.students() > 0;
            html.markup(group.right() ? "<tr class=\"right\">" : "<tr>")
                    .markup("<td>" + prose.of((group.right() ? "✓ " : "✗ ") + group.label()))
                    .markup(
                            commonestSlip
                                    ? "<div class=\"why\">" + prose.of(group.feedback()) + "</div></td>"
                                    : "</td>")
                    .element("td", "count", group.students() + " · " + Numbers.percent(share))
                    .markup("<td class=\"bar\"><div style=\"width:" + Math.round(100 * share)
                            + "%\"></div></td></tr>\n");
        }
        html.markup("</table>");
        if (tally.skipped() > 0) {
            html.element("p", "why", tr("No answer: {0}", tally.skipped()));
        }
    }

    /** Without names they are sorted by their words, so that their order gives nobody away. */
    private void addSentences(int index, String modelAnswer) {
        html.markup("<div class=\"why\">").element("b", "", tr("Model answer")).markup(modelAnswer + "</div><ul>");
        List<String> lines = new ArrayList<>();
        for (Marks.Row row : marks.marked()) {
            Task task = row.marks().get(index).task();
            if (task.isDone()) {
                String words = Report.answer(task);
                lines.add(
                        named
                                ? new Html()
                                                .element("b", "", row.student().name() + ":")
                                                .toString()
                                                .strip()
                                        + new Html().text(" " + words)
                                : new Html()
                                        .text(withoutName(words, row.student()))
                                        .toString());
            }
        }
        (named ? lines.stream() : lines.stream().sorted())
                .forEach(line -> html.markup("<li class=\"note\">" + line + "</li>\n"));
        html.markup("</ul>");
    }

    private static String withoutName(String words, Student student) {
        String name = student.name() + " "
                + student.work().orElseThrow().preferences().getOrDefault(Progress.STUDENT, "");
        String parts = Stream.of(name.split("[\\s,]+"))
                .filter(part -> part.length() > 1)
                .limit(20)
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        return parts.isEmpty() ? words : words.replaceAll("(?<!\\p{IsLatin})(" + parts + ")(?!\\p{IsLatin})", "…");
    }

    private void addStudents(boolean hasGradebook) {
        List<String> missing = marks.rows().stream()
                .map(Marks.Row::student)
                .filter(student -> student.files().isEmpty())
                .map(Student::name)
                .toList();
        html.element("h2", "", tr("Handed in nothing"))
                .element(
                        "p",
                        "",
                        !hasGradebook
                                ? tr("Add the platform's gradebook to see who is missing.")
                                : missing.isEmpty() ? tr("Nobody.") : String.join("; ", missing));
        html.element("h2", "", tr("Students"))
                .element(
                        "p",
                        "muted",
                        tr("A flag is a reason to look, not a finding. Two students who work under"
                                + " one name on one computer also share their drawn numbers."))
                .markup("<table>")
                .row("th", tr("Student"), tr("Points"), tr("Flags"));
        marks.rows().stream()
                .filter(row -> !row.student().files().isEmpty())
                .sorted(Comparator.comparing(row -> row.flags().isEmpty()))
                .forEach(row -> html.markup("<tr>")
                        .element("td", "", row.student().name())
                        .element(
                                "td",
                                "count",
                                row.isMarked()
                                        ? Marks.shown(marks.points(row)) + " / " + Marks.shown(marks.outOf(row))
                                        : "–")
                        .element("td", "note", String.join("\n", row.flags()))
                        .markup("</tr>\n"));
        html.markup("</table>\n");
    }

    private void addNotes() {
        List<Student> writers = marks.rows().stream()
                .map(Marks.Row::student)
                .filter(student -> !student.notes().isEmpty())
                .toList();
        if (!writers.isEmpty()) {
            html.element("h2", "", tr("Notes and projects"))
                    .element(
                            "p",
                            "muted",
                            tr("A note's picture is in the student's own file. To open its run, mark in the window."));
        }
        for (Student student : writers) {
            html.markup("<details>").element("summary", "", student.describeNotes());
            for (Progress.Entry note : student.notes()) {
                Report.addNote(note, html.markup("<section>").element("h3", "", note.title()));
                html.markup("</section>\n");
            }
            html.markup("</details>\n");
        }
    }
}
