package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import org.swarmschool.export.SavedRun;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.CourseFile;
import org.swarmschool.lesson.FolderWatch;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SequenceFile;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.course.LessonPane;
import org.swarmschool.ui.course.Notebook;
import org.swarmschool.ui.course.OwnSequence;
import org.swarmschool.ui.lab.RecordingDialog;
import org.swarmschool.ui.lab.SweepDialog;
import org.swarmschool.ui.parts.Choosers;

/** Opens what the user chooses, drops or names, and saves setups. */
final class UserFiles {
    private final Shell shell;
    private Optional<FolderWatch> watch = Optional.empty();
    private Optional<Path> lessonFolder = Optional.empty();

    UserFiles(Shell shell) {
        this.shell = shell;
    }

    void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(file -> Platform.runLater(() -> open(file.toPath())));
        });
    }

    void chooseAndOpen() {
        Choosers.open(shell, say("menu.open")).ifPresent(this::open);
    }

    void chooseLessonFolder() {
        Choosers.folder(shell, say("menu.folder")).ifPresent(folder -> attempt(() -> openLessons(folder)));
    }

    void open(Path path) {
        attempt(() -> {
            if (CourseFile.isOne(path)) {
                shell.own().openCourse(path);
            } else if (shell.screen() instanceof EditorScreen editor
                    && path.toString().matches("(?is).*\\.(png|jpe?g|svg)")) {
                editor.pane().addPicture(path);
            } else if (HomeworkFiles.open(shell, path)) {
                return;
            } else if (Files.isDirectory(path) || path.endsWith("lesson.json") || path.endsWith("en.md")) {
                openLessons(
                        Files.isDirectory(path)
                                ? path
                                : Objects.requireNonNull(path.toAbsolutePath().getParent()));
            } else if (SequenceFile.isOne(path)) {
                shell.showSequence(SequenceFile.open(path), 0);
            } else {
                SavedRun.in(path).ifPresentOrElse(this::openSetup, () -> openData(path));
            }
        });
    }

    /** The picture of a sweep opens its run, and makes the sweep again. */
    private void openSetup(Setup setup) {
        shell.showSandbox(Opening.of(setup));
        Session session = shell.screen().bench().orElseThrow().session();
        setup.sweep().ifPresent(plan -> session.whenSettled(() -> SweepDialog.run(shell, session, setup.run(), plan)));
    }

    private void openData(Path path) {
        if (!CityFiles.open(shell, path)) {
            RecordingDialog.show(shell, path, shell.screen().bench().map(Workbench::session));
        }
    }

    void saveSetup(Session session) {
        withSetup(
                session,
                setup -> Choosers.save(shell, say("menu.save"), setup.run().model() + ".json")
                        .ifPresent(path -> {
                            SetupFile.save(setup, path);
                            shell.overlays().notice(say("saved", path));
                        }));
    }

    /**
     * Adds the scene to the teacher's sequence. Uses the frame on screen without waiting for a newer one, so that the
     * dialog opens at once and gets every key that is typed.
     */
    void addToSequence(Workbench bench) {
        Consumer<Setup> ask = setup -> OwnSequence.offerToAdd(shell, bench, setup);
        if (bench.session().frame().isPresent()) {
            attempt(() -> bench.session().savedSetup().ifPresent(ask));
        } else {
            withSetup(bench.session(), ask);
        }
    }

    /** Starts from the scene in hand, or else from a flock. */
    void newLesson() {
        Model<?> flock = Catalogue.model("boids");
        shell.screen()
                .bench()
                .ifPresentOrElse(
                        bench -> withSetup(bench.session(), setup -> {
                            Setup start = setup.showing(
                                    setup.run().restartedFrom(setup.step()),
                                    setup.twin().map(twin -> twin.restartedFrom(setup.step())));
                            shell.own()
                                    .newLesson(bench.slide(
                                            "",
                                            start.at(0),
                                            bench.session().frame().orElseThrow()));
                        }),
                        () -> attempt(() -> shell.own()
                                .newLesson(Sequence.Slide.of(
                                        Setup.of(flock.run(flock.presets().get(0)))))));
    }

    void edit(LessonPane pane) {
        attempt(() -> shell.own().edit(pane.lesson(), pane.page().id()));
    }

    void copyAsPage(Session session) {
        withSetup(session, setup -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, SetupFile.lessonPage(setup)));
            shell.overlays().notice(say("page.copied"));
        });
    }

    private void withSetup(Session session, Consumer<Setup> action) {
        session.whenSettled(() -> attempt(() -> session.savedSetup().ifPresent(action)));
    }

    void showNotebook() {
        Screen screen = shell.screen();
        Supplier<String> place = () -> screen.title()
                + screen.lesson().map(pane -> ": " + pane.page().title()).orElse("");
        screen.bench()
                .ifPresentOrElse(
                        bench -> Notebook.open(shell, shell.lessons(), place, bench.session()),
                        () -> Notebook.open(shell, shell.lessons(), place, Optional.empty()));
    }

    /** Reads the teacher's lessons again, after a change of language. */
    void rereadLessons() {
        lessonFolder.ifPresent(folder ->
                attempt(() -> shell.own().setFolder(shell.course().load(folder).lessons())));
    }

    void stopWatching() {
        watch.ifPresent(FolderWatch::close);
    }

    private void openLessons(Path folder) {
        Course.Loaded loaded = shell.course().load(folder);
        stopWatching();
        lessonFolder = Optional.of(folder);
        watch = Optional.of(new FolderWatch(folder, () -> Platform.runLater(() -> attempt(() -> reload(folder)))));
        shell.own().setFolder(loaded.lessons());
        if (loaded.lessons().size() == 1) {
            shell.showLesson(loaded.lessons().get(0), 0);
        } else {
            shell.showHome();
        }
        tell(loaded, "folder.opened");
    }

    /**
     * Reloads the lessons in a folder. An open lesson stays at its page; if it now has a fault, its last valid version
     * stays on screen.
     */
    private void reload(Path folder) {
        Course.Loaded loaded = shell.course().load(folder);
        shell.own().setFolder(loaded.lessons());
        if (shell.screen() instanceof HomeScreen) {
            shell.showHome();
        }
        shell.screen()
                .lesson()
                .filter(pane -> !shell.course().lessons().contains(pane.lesson()) && !shell.isTrial())
                .ifPresent(pane -> loaded.lessons().stream()
                        .filter(lesson -> lesson.id().equals(pane.lesson().id()))
                        .findFirst()
                        .ifPresent(lesson -> shell.showLesson(lesson, pane.pageIndex())));
        if (!(shell.screen() instanceof EditorScreen)) { // the editor tells of changes itself
            tell(loaded, "folder.reloaded");
        }
    }

    private void tell(Course.Loaded loaded, String key) {
        if (loaded.faults().isEmpty()) {
            shell.overlays().notice(say(key));
        } else {
            shell.report(new BadInput(String.join("\n\n", loaded.faults())));
        }
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (BadInput e) {
            shell.report(e);
        }
    }
}
