package org.swarmschool.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.export.WebCourse;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Check;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.CourseFile;
import org.swarmschool.lesson.Lesson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "publish", description = "Writes the course as one web page, or as a SCORM package.")
final class PublishCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Lessons of your own, or a .course file.")
    private @Nullable Path folder;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "F",
            description = "Ends in .html, or in .zip for a learning platform.")
    private Path out;

    @Mixin
    private LessonsFlag lessons = new LessonsFlag();

    @Mixin
    private LanguageFlag language = new LanguageFlag();

    @Override
    public void run() {
        language.use();
        Course course = Course.bundled();
        Course.Chapter own = folder != null && CourseFile.isOne(folder)
                ? CourseFile.open(folder, course)
                : new Course.Chapter("", folder == null ? List.of() : course.loadWhole(folder));
        List<Lesson> chosen =
                lessons.chosen(course, own.lessons()).orElse(folder == null ? course.lessons() : own.lessons());
        PrintWriter err = spec.commandLine().getErr();
        for (Lesson lesson : chosen) {
            if (!lesson.pictures().areBundled()) {
                Stream.concat(Check.textFaults(lesson).stream(), course.clash(lesson).stream())
                        .forEach(note -> err.println("swarmschool: " + note));
            }
        }
        err.flush();
        WebCourse.write(course, new Course.Chapter(own.title(), chosen), out, new Effort());
    }
}
