package org.swarmschool.ui;

import static org.swarmschool.sim.Words.tr;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.swarmschool.editing.Draft;
import org.swarmschool.editing.DraftFolder;
import org.swarmschool.editing.LessonEditor;
import org.swarmschool.editing.PageEdits;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.CourseFile;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.LessonFiles;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.sim.BadInput;
import org.swarmschool.ui.parts.Choosers;

/** The lessons that are not ours: the teacher's own, those of an open folder, and a course that was handed out. */
final class OwnLessons {
    private static final String MINE = "my-lessons";
    private static final String GIVEN = "open" + CourseFile.ENDING;

    private final Shell shell;
    private final Optional<Path> home;
    /** They are kept while the window is open, so that an edit can be undone after a visit elsewhere. */
    private final Map<Path, LessonEditor> editors = new HashMap<>();

    private List<Lesson> mine = List.of();
    private List<Lesson> ofFolder = List.of();
    private Optional<Course.Chapter> given = Optional.empty();
    private Optional<Course.Chapter> published = Optional.empty();
    private boolean read;

    OwnLessons(Shell shell, Optional<Path> home) {
        this.shell = shell;
        this.home = home;
    }

    /** The teacher's, and those of an open folder. */
    List<Lesson> lessons() {
        readOnce();
        return Course.distinct(Stream.concat(mine.stream(), ofFolder.stream()).toList());
    }

    Optional<Course.Chapter> given() {
        readOnce();
        return given;
    }

    void setFolder(List<Lesson> lessons) {
        ofFolder = lessons;
    }

    /** Reads them again when they are next needed. */
    void forget() {
        read = false;
    }

    /** A course stays open, from one day to the next, until it is closed or another is opened. */
    void openCourse(Path file) {
        readOnce();
        given = Optional.of(CourseFile.open(file, shell.course()));
        published = Optional.empty();
        shell.showCourse();
        byte[] bytes = TextFile.bytes(file, CourseFile.MAX_BYTES);
        home.ifPresent(folder -> {
            OutputFile.makeFolder(folder);
            OutputFile.write(folder.resolve(GIVEN), out -> out.write(bytes));
        });
    }

    void closeCourse() {
        given = Optional.empty();
        shell.showHome();
        home.map(folder -> folder.resolve(GIVEN))
                .filter(file -> Files.exists(file) && !file.toFile().delete())
                .ifPresent(file -> shell.report(new BadInput(tr("{0}: the file cannot be reached.", file))));
    }

    /** A lesson in a folder is edited where it is. Any other is copied, under an id of its own. */
    void edit(Lesson lesson, String page) {
        Optional<Path> own = LessonFiles.folderOf(lesson)
                .or(() -> lesson.pictures().areBundled()
                        ? Optional.empty()
                        : lessons().stream()
                                .filter(each -> each.id().equals(lesson.id()))
                                .findFirst()
                                .flatMap(LessonFiles::folderOf));
        own.ifPresentOrElse(folder -> open(folder, true, page), () -> {
            Draft copy = new Draft(LessonFiles.of(lesson).inLanguageOf(lesson));
            create(lesson.id(), copy, page);
            shell.overlays().notice(tr("This is your own copy. The original stays as it is."));
        });
    }

    void newLesson(Sequence.Slide scene) {
        create("lesson", PageEdits.newLesson("first", scene), "first");
    }

    /** Gives the reason if it cannot be saved. The edits then stay in the window, and are tried again. */
    Optional<String> save(LessonEditor editor) {
        try {
            List<Path> kept = editor.save();
            read = false;
            if (!kept.isEmpty()) {
                shell.report(new BadInput(tr(
                        "Another program changed the lesson’s files while you edited"
                                + " it. Your version is saved, and the other is kept as {0}.",
                        kept.stream().map(Path::toString).collect(Collectors.joining(", ")))));
            }
            return Optional.empty();
        } catch (BadInput e) {
            return Optional.of(tr("Your changes are not saved. {0}", String.valueOf(e.getMessage())));
        }
    }

    /** Saves all edits, and gives the reason if some cannot be. */
    Optional<String> saveAll() {
        if (shell.screen() instanceof EditorScreen open) {
            open.flush();
        }
        return editors.values().stream().map(this::save).toList().stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    Optional<Course.Chapter> published() {
        return published;
    }

    /** The lessons have been handed out. */
    void release(Course.Chapter chosen) {
        published = Optional.of(chosen);
        editors.values().forEach(LessonEditor::release);
    }

    private void create(String stem, Draft draft, String page) {
        home.map(folder -> folder.resolve(MINE))
                .or(() -> Choosers.folder(shell, tr("Where should your lessons be kept?")))
                .map(folder -> folder.resolve(LessonEditor.newId(stem.replaceAll("[^\\w-]", "-"), new SecureRandom())))
                .ifPresent(folder -> {
                    DraftFolder.create(folder, draft.files());
                    open(folder, false, page);
                });
    }

    private void open(Path folder, boolean begun, String page) {
        LessonEditor editor = editors.computeIfAbsent(
                folder.toAbsolutePath().normalize(),
                path -> new LessonEditor(shell.course(), path, begun, new SecureRandom()));
        read = false;
        shell.present(false);
        shell.show(() -> new EditorScreen(shell, editor, page));
    }

    private void readOnce() {
        if (!read) {
            read = true;
            List<String> faults = new ArrayList<>();
            mine = home.map(folder -> folder.resolve(MINE))
                    .filter(folder -> Stream.of(
                                    Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                            .anyMatch(each -> new File(each, LessonFiles.JSON).exists()))
                    .map(folder -> {
                        Course.Loaded loaded = shell.course().load(folder);
                        faults.addAll(loaded.faults());
                        return loaded.lessons();
                    })
                    .orElse(List.of());
            try {
                given = home.map(folder -> folder.resolve(GIVEN))
                        .filter(Files::exists)
                        .map(file -> CourseFile.open(file, shell.course()))
                        .or(() -> given);
            } catch (BadInput e) {
                faults.add(String.valueOf(e.getMessage()));
            }
            if (!faults.isEmpty()) {
                Platform.runLater(() -> shell.report(new BadInput(String.join("\n\n", faults))));
            }
        }
    }
}
