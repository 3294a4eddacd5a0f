package org.swarmschool.ui.course;

import static org.swarmschool.ui.parts.Phrases.say;

import atlantafx.base.theme.Styles;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.export.StudyReport;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.report.Report;
import org.swarmschool.study.Notes;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** The student's pictures and notes, and the report that is made of them and the answers. */
public final class Notebook {

    private final Host host;

    private final VBox entries = Widgets.styled(Widgets.column(), "notebook");

    private final UndoButton undo = new UndoButton(say("notebook.undo"), this::list);

    private Notebook(Host host) {
        this.host = host;
    }

    /** Opens it with one heading for all new notes. */
    @Deprecated
    public static void show(Host host, List<Lesson> lessons, String place, Optional<Supplier<byte[]>> scene) {
        open(host, lessons, () -> place, scene.map(camera -> keep -> keep.accept(camera.get())));
    }

    /**
     * Opens it beside the scene.
     *
     * @param place what a new note is headed with
     * @param scene where there is one: hands over a PNG of it, as soon as it is up to date
     */
    public static void open(
            Host host, List<Lesson> lessons, Supplier<String> place, Optional<Consumer<Consumer<byte[]>>> scene) {
        Notebook book = new Notebook(host);
        String student = host.student().get().strip();
        Region name = student.isEmpty() ? nameField(host) : Widgets.text(say("who.open", student), "muted");
        FlowPane tools = Widgets.styled(new FlowPane(), "tools");
        scene.ifPresent(camera -> tools.getChildren()
                .add(Widgets.named(
                        Widgets.button(
                                say("notebook.picture"),
                                Material2AL.ADD_A_PHOTO,
                                () -> camera.accept(png -> book.add(place.get(), Optional.of(png)))),
                        "add-picture")));
        tools.getChildren()
                .add(Widgets.named(
                        Widgets.button(
                                say("notebook.note"),
                                Material2MZ.NOTE_ADD,
                                () -> book.add(place.get(), Optional.empty())),
                        "add-note"));
        tools.getChildren().add(book.undo);
        book.list();
        ScrollPane pages = Widgets.scrolling(book.entries);
        pages.setPrefViewportHeight(0.55 * host.overlays().getHeight());
        Button export =
                Widgets.button(say("notebook.export"), () -> export(host, lessons, name::requestFocus), Styles.ACCENT);
        name.setMinWidth(0);
        name.setMaxWidth(Double.MAX_VALUE);
        HBox foot = Widgets.row(Widgets.growing(name), Widgets.named(Widgets.unclipped(export), "export-report"));
        pages.setMinHeight(0);
        host.beside(
                "notebook",
                say("notebook.title"),
                Widgets.styled(Widgets.column(tools, pages, foot), "tool"),
                () -> {});
    }

    /** A field for the student's name, which is stored as it is typed. Internal. */
    public static TextField nameField(Host host) {
        TextField name = Widgets.named(new TextField(), "student");
        name.setPromptText(say("notebook.name"));
        name.setAccessibleText(say("notebook.name"));
        name.textProperty().bindBidirectional(host.student());
        return name;
    }

    /** Saves the report. If the work has no name yet, it says so and runs {@code askName}. Internal. */
    public static void export(Host host, List<Lesson> lessons, Runnable askName) {
        ProgressStore store = host.store();
        String student = store.progress().student();
        if (student.isEmpty()) {
            askName.run();
            host.overlays().notice(say("notebook.nameFirst"));
            return;
        }
        Choosers.save(host, say("notebook.export"), Report.FILE)
                .ifPresent(path -> Background.run(
                        "report",
                        () -> {
                            store.reload(); // another window may have more
                            StudyReport.write(student, lessons, store, path);
                            return path;
                        },
                        saved -> host.overlays().notice(say("saved", saved)),
                        host));
    }

    private void add(String place, Optional<byte[]> png) {

        host.store().addNote(place, "", png);
        list();
        entries.getChildren().get(0).lookup(".text-area").requestFocus();
    }

    /** Newest first. */
    private void list() {
        entries.getChildren().clear();
        host.store()
                .progress()
                .notebook()
                .forEach(entry -> entries.getChildren().add(0, line(entry)));
        if (entries.getChildren().isEmpty()) {
            entries.getChildren().add(Widgets.text(say("notebook.empty"), "muted"));
        }
    }

    private Node line(Progress.Entry entry) {
        TextArea note = Widgets.growing(new KeptText(
                host,
                Notes.MAX_LENGTH,
                () -> Notes.text(host.store().progress(), entry),
                edit -> host.store().update(Notes.edit(entry, edit))));
        note.setPrefRowCount(3);
        note.setPromptText(say("notebook.prompt"));
        note.setAccessibleText(say("notebook.prompt"));
        Button remove = Widgets.styled(
                Widgets.iconButton(
                        say("notebook.remove"),
                        Material2AL.DELETE_OUTLINE,
                        () -> remove(Notes.withText(entry, note.getText()))),
                "remove-note");
        VBox line = Widgets.styled(
                new VBox(Widgets.row(Widgets.text(entry.title(), "strong"), Widgets.gap(), remove), note), "inset");
        host.store()
                .picture(entry)
                .ifPresent(png -> line.getChildren()
                        .add(1, new ImageView(new Image(new ByteArrayInputStream(png), 240, 150, true, true))));
        return line;
    }

    /** The note stays if another window has written in it, which shows only once the file has been read again. */
    private void remove(Progress.Entry shown) {
        ProgressStore store = host.store();
        int index = Math.max(
                0,
                store.progress().notebook().stream()
                        .map(Progress.Entry::id)
                        .toList()
                        .indexOf(shown.id()));
        Map<String, byte[]> png =
                store.picture(shown).map(bytes -> Map.of(shown.id(), bytes)).orElse(Map.of());
        store.update(Notes.remove(shown));
        undo.offer(() -> store.addWork(Notes.restore(index, shown), png));
        list();
        Background.run(
                "progress",
                () -> {
                    store.reload();
                    return store.progress().note(shown.id()).filter(note -> !note.equals(shown));
                },
                kept -> kept.ifPresent(note -> {
                    list();
                    host.overlays().notice(say("notebook.kept"));
                }),
                host);
    }
}
