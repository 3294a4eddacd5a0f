package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.export.StudyReport;
import org.swarmschool.lab.Evidence;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.models.Catalogue;
import org.swarmschool.report.Report;
import org.swarmschool.study.Notes;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.export.ExportDialog;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.EvidenceView;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Pictures;
import org.swarmschool.ui.parts.Widgets;

/** The student's pictures and notes, and the report that is made of them and the answers. */
public final class Notebook {

    private final Host host;

    private final VBox entries = Widgets.styled(Widgets.column(), "notebook");

    private final UndoButton undo = new UndoButton(say("notebook.undo"), this::list);

    private final BooleanProperty hasNotes = new SimpleBooleanProperty();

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
        book.open(
                lessons,
                place,
                scene.map(camera -> List.of(Widgets.named(
                                Widgets.button(
                                        say("notebook.picture"),
                                        Material2AL.ADD_A_PHOTO,
                                        () -> camera.accept(png -> book.add(place.get(), Optional.of(png), Map.of()))),
                                "add-picture")))
                        .orElse(List.of()));
    }

    /** The same beside a scene whose run a note can hold. Internal. */
    public static void open(Host host, List<Lesson> lessons, Supplier<String> place, Session session) {
        Notebook book = new Notebook(host);
        Button figure = Widgets.button(
                say("notebook.picture"),
                Material2AL.ADD_A_PHOTO,
                () -> session.whenSettled(() -> {
                    Frame frame = session.frame().orElseThrow();
                    boolean saved = frame.sides().stream().allMatch(side -> Catalogue.MODELS.contains(side.model()));
                    book.add(
                            place.get(),
                            Optional.of(ExportDialog.note(session, frame)),
                            saved ? Evidence.ofFigure(session.setup().orElseThrow()) : Map.of());
                }));
        Button rules = Widgets.button(
                tr("Add the rules"),
                Material2AL.CODE,
                () -> session.whenSettled(() -> book.add(
                        place.get(),
                        Optional.empty(),
                        Evidence.ofRules(session.savedSetup().orElseThrow()))));
        Widgets.show(
                rules,
                session.frame()
                        .filter(frame -> frame.first().settings().script().isPresent())
                        .isPresent());
        book.open(lessons, place, List.of(Widgets.named(figure, "add-picture"), Widgets.named(rules, "add-rules")));
    }

    private void open(List<Lesson> lessons, Supplier<String> place, List<Button> adders) {
        String student = host.student().get().strip();
        Region name = student.isEmpty() ? nameField(host) : Widgets.text(say("who.open", student), "muted");
        FlowPane tools = Widgets.styled(new FlowPane(), "tools");
        tools.getChildren().addAll(adders);
        tools.getChildren()
                .add(Widgets.named(
                        Widgets.button(
                                say("notebook.note"),
                                Material2MZ.NOTE_ADD,
                                () -> add(place.get(), Optional.empty(), Map.of())),
                        "add-note"));
        tools.getChildren().add(undo);
        list();
        ScrollPane pages = Widgets.scrolling(entries);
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
                Widgets.styled(Widgets.column(tools, pages, project(name::requestFocus), foot), "tool"),
                () -> {});
    }

    private Node project(Runnable askName) {
        TextField title = Widgets.named(
                new TextField(host.store().progress().preferences().getOrDefault(Progress.PROJECT, "")),
                "project-title");
        title.setPromptText(tr("The title of your project"));
        title.setAccessibleText(title.getPromptText());
        title.setMinWidth(0);
        title.textProperty()
                .addListener((property, was, now) ->
                        host.store().update(progress -> progress.preferring(Progress.PROJECT, now)));
        Button export = Widgets.button(
                tr("Export the notes alone"),
                () -> save(
                        host,
                        Report.PROJECT_FILE,
                        askName,
                        (student, path) -> StudyReport.writeProject(student, "", host.store(), path)));
        HBox row = Widgets.row(Widgets.growing(title), Widgets.named(Widgets.unclipped(export), "export-project"));
        row.managedProperty().bind(row.visibleProperty());
        row.visibleProperty().bind(hasNotes);
        return row;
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
        save(host, Report.FILE, askName, (student, path) -> StudyReport.write(student, lessons, host.store(), path));
    }

    private static void save(Host host, String file, Runnable askName, BiConsumer<String, Path> write) {
        ProgressStore store = host.store();
        String student = store.progress().student();
        if (student.isEmpty()) {
            askName.run();
            host.overlays().notice(say("notebook.nameFirst"));
            return;
        }
        Choosers.save(host, say("notebook.export"), file)
                .ifPresent(path -> Background.run(
                        "report",
                        () -> {
                            store.reload(); // another window may have more
                            write.accept(student, path);
                            return path;
                        },
                        saved -> host.overlays().notice(say("saved", saved)),
                        host));
    }

    private void add(String place, Optional<byte[]> png, Map<String, String> facts) {
        host.store().insertNote(Integer.MAX_VALUE, Notes.fresh(place, png.isPresent(), facts), png);
        list();
        focus(entries.getChildren().size() - 1, ".text-area");
    }

    private void focus(int note, String part) {
        Node node = entries.getChildren().get(note).lookup(part);
        node.requestFocus();
        Widgets.reveal(node);
    }

    /** In the order in which they are exported. */
    private void list() {
        entries.getChildren()
                .setAll(host.store().progress().notebook().stream()
                        .map(this::line)
                        .toList());
        hasNotes.set(!entries.getChildren().isEmpty());
        if (!hasNotes.get()) {
            entries.getChildren().add(Widgets.text(say("notebook.empty"), "muted"));
        }
    }

    private Button mover(Progress.Entry entry, int way, String name, Ikon icon) {
        String style = way < 0 ? "note-up" : "note-down";
        return Widgets.styled(
                Widgets.iconButton(name, icon, () -> {
                    host.store().update(Notes.move(entry.id(), way));
                    list();
                    focus(
                            Math.max(
                                    0,
                                    host.store().progress().notebook().stream()
                                            .map(Progress.Entry::id)
                                            .toList()
                                            .indexOf(entry.id())),
                            "." + style);
                }),
                style);
    }

    private Node line(Progress.Entry entry) {
        TextField title = Widgets.styled(Widgets.growing(new TextField(entry.title())), "note-title");
        title.setAccessibleText(tr("Heading of the note"));
        title.setMinWidth(0);
        title.textProperty().addListener((property, was, now) -> host.store().update(Notes.retitle(entry.id(), now)));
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
                        () -> remove(Notes.withText(
                                host.store().progress().note(entry.id()).orElse(entry), note.getText()))),
                "remove-note");
        VBox line = Widgets.styled(
                new VBox(
                        Widgets.row(
                                title,
                                mover(entry, -1, tr("Move up"), Material2AL.ARROW_UPWARD),
                                mover(entry, 1, tr("Move down"), Material2AL.ARROW_DOWNWARD),
                                remove),
                        note),
                "inset");
        Evidence.of(entry)
                .ifPresent(evidence -> line.getChildren()
                        .add(1, new EvidenceView(host, evidence, setup -> host.showSandbox(Opening.of(setup)))));
        host.store()
                .picture(entry)
                .flatMap(png -> Pictures.fitted(png, 340, 200))
                .ifPresent(figure -> line.getChildren().add(1, figure));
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
