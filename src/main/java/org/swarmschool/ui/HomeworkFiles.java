package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.swarmschool.export.StudyReport;
import org.swarmschool.export.Worksheet;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.report.Work;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Widgets;

/** What the window does with reports and worksheets. */
final class HomeworkFiles {
    private static final Pattern REPORT = Pattern.compile("(?is).*(\\.html?|_assignsubmission_.*|\\.zip)");

    private HomeworkFiles() {}

    /** Opens a class's hand-ins, a gradebook for them, or one's own report. Says whether the file was one of those. */
    static boolean open(Shell shell, Path path) {
        if (shell.screen() instanceof MarkScreen marking) {
            if (!path.toString().matches("(?is).*\\.(csv|tsv|txt)")
                    || !marking.page().useGradebook(path)) {
                marking.page().read(path);
            }
            return true;
        } else if (holdsReports(path)) {
            new MarkScreen(shell).shown().page().read(path);
            return true;
        }
        Optional<StudyReport.Opened> report = StudyReport.open(path);
        report.ifPresent(opened -> askToRestore(shell, opened));
        return report.isPresent();
    }

    /** Whether the path is a zip, or a folder of reports. A folder that also holds lessons does not count. */
    private static boolean holdsReports(Path path) {
        try {
            if (Files.isDirectory(path)) {
                try (Stream<Path> within = Files.walk(path, 3)) {
                    List<Path> files = within.limit(2000).toList();
                    return files.stream().noneMatch(file -> file.endsWith("lesson.json"))
                            && files.stream()
                                    .anyMatch(file ->
                                            REPORT.matcher(file.toString()).matches());
                }
            }
            return path.toString().matches("(?is).*\\.zip");
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    private static void askToRestore(Shell shell, StudyReport.Opened report) {
        Work work = report.work();
        Progress open = shell.store().progress();
        boolean strange = work.isStrangeTo(open);
        List<Node> buttons = new ArrayList<>(List.of(
                Widgets.button(say("cancel"), shell.overlays()::closeDialog),
                Widgets.button(
                        tr("No, mark it"),
                        () -> new MarkScreen(shell).shown().page().read(report.file())),
                Widgets.named(
                        Widgets.button(
                                say(strange ? "join.anyway" : "join.confirm"), () -> restore(shell, report, false)),
                        "confirm")));
        if (strange) {
            buttons.add(Widgets.named(Widgets.button(say("join.apart"), () -> restore(shell, report, true)), "apart"));
        }
        buttons.get(buttons.size() - 1).getStyleClass().add(Styles.ACCENT);
        shell.overlays()
                .dialog(
                        say("join.title"),
                        Widgets.text(work.invitation(open, shell.lessons()), "reading"),
                        buttons.toArray(Node[]::new));
    }

    private static void restore(Shell shell, StudyReport.Opened report, boolean apart) {
        shell.changeStudent(students -> {
            if (apart) {
                students.openOrStart(report.work()::isBy);
            }
            report.joinInto(shell.store());
        });
        shell.overlays().notice(say(apart ? "join.done.apart" : "join.done"));
    }

    /** Saves a lesson's worksheet, with its answer key beside it. */
    static void saveWorksheet(Shell shell, Lesson lesson) {
        Choosers.save(shell, tr("Save a worksheet to print"), lesson.id() + "-worksheet.html")
                .ifPresent(sheet -> saveWorksheet(shell, lesson, sheet));
    }

    static void saveWorksheet(Shell shell, Lesson lesson, Path sheet) {
        Path key = sheet.resolveSibling(String.valueOf(sheet.getFileName()).replaceFirst("(\\.[^.]*)?$", "-key.html"));
        shell.overlays().notice(tr("Drawing the worksheet…"));
        Background.run(
                "worksheet",
                () -> {
                    OutputFile.writeText(sheet, Worksheet.html(lesson, Worksheet.Form.SHEET));
                    OutputFile.writeText(key, Worksheet.html(lesson, Worksheet.Form.KEY));
                    return tr(
                            "Saved {0}, and its key as {1}. Open them in a browser to print them.",
                            sheet, key.getFileName());
                },
                shell.overlays()::notice,
                shell);
    }
}
