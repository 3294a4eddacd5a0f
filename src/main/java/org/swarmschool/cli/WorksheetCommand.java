package org.swarmschool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.swarmschool.export.Worksheet;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lesson.Check;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "worksheet", description = "Writes a lesson as a sheet to print.")
final class WorksheetCommand implements Runnable {
    @Parameters(
            paramLabel = "LESSON",
            description = "A lesson's id, a folder or a .course file. Several lessons get a file each, as F-ID.html.")
    private String lesson;

    @Option(names = "--out", required = true, paramLabel = "F.html", description = "The file to write.")
    private Path out;

    @Option(names = "--answers", description = "Writes the key to the sheet, in its place.")
    private boolean answers;

    @Spec
    private CommandSpec spec;

    @Mixin
    private LanguageFlag language = new LanguageFlag();

    @Override
    public void run() {
        language.use();
        List<Lesson> found = Course.bundled().named(lesson);
        Worksheet.Form form = answers ? Worksheet.Form.KEY : Worksheet.Form.SHEET;
        String stem = String.valueOf(out.getFileName()).replaceFirst("(?i)\\.html?$", "");
        for (Lesson each : found) {
            OutputFile.write(
                    found.size() == 1
                            ? out
                            : out.resolveSibling(stem + "-" + each.id().replaceAll("(?U)[^\\w-]", "-") + ".html"),
                    stream -> stream.write(Worksheet.html(each, form).getBytes(UTF_8)));
            PrintWriter err = spec.commandLine().getErr();
            Check.textFaults(each).forEach(fault -> err.println("swarmschool: " + fault));
            err.flush();
        }
    }
}
