package org.swarmschool.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.export.StudyReport;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.lesson.StudentFolders;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Writes the report of your progress, to hand in.")
final class ReportCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "F.html", description = "The file to write.")
    private Path out;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Your name. On a shared computer it chooses whose work is written. Default: the open work's.")
    private @Nullable String name;

    @Option(names = "--project", description = "Writes the notebook's notes alone, with their runs, as a short paper.")
    private boolean project;

    @Option(names = "--title", paramLabel = "TITLE", description = "The project's title. Default: the notebook's.")
    private String title = "";

    @Mixin
    private LessonsFlag lessons = new LessonsFlag();

    @Mixin
    private LanguageFlag language = new LanguageFlag();

    @Override
    public void run() {
        language.use();
        if (!project && !title.isEmpty()) {
            throw new BadInput("--title is for a project. Add --project.");
        }
        Course course = Course.bundled();
        List<Lesson> shown = Course.distinct(
                Stream.concat(course.lessons().stream(), lessons.chosen(course, List.of()).orElse(List.of()).stream())
                        .toList());
        List<ProgressStore.Trouble> troubles = new ArrayList<>();
        StudentFolders students = new StudentFolders(
                Optional.of(ProgressStore.usualFolder()), folder -> ProgressStore.open(folder, troubles::add));
        String student =
                name != null ? name.strip() : students.keeper().progress().student();
        ProgressStore store = students.keeper().progress().isNamed(student)
                ? students.keeper()
                : students.named(student).orElse(students.keeper());
        troubles.stream()
                .filter(trouble -> trouble.kind() != ProgressStore.Trouble.Kind.NOT_SAVED)
                .findFirst()
                .ifPresent(trouble -> {
                    throw new BadInput(trouble.message());
                });
        if (store.progress().seen().isEmpty() && !store.progress().hasWork()) {
            spec.commandLine().getErr().println("Note: there is no work in '" + ProgressStore.usualFolder() + "' yet.");
        }
        if (student.isEmpty()) {
            spec.commandLine().getErr().println("Note: this report has no name in it. Give yours with --name.");
        } else if (!store.progress().student().isEmpty() && !store.progress().isNamed(student)) {
            spec.commandLine()
                    .getErr()
                    .println("Note: this is the work of "
                            + Names.quote(store.progress().student()) + ", under another name.");
        }
        if (project) {
            StudyReport.writeProject(student, title.strip(), store, out);
        } else {
            StudyReport.write(student, shown, store, out);
        }
    }
}
