package org.swarmschool.ui;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.editing.LessonEditor;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.FolderWatch;
import org.swarmschool.sim.BadInput;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.editor.EditorPane;
import org.swarmschool.ui.parts.Widgets;
import org.swarmschool.ui.rules.RuleEditor;

/** The lesson editor under the top bar. It saves as the teacher types, and takes in what other programs save. */
final class EditorScreen implements Screen {
    private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    private static final List<KeyCombination> REDO =
            List.of(KeyCombination.valueOf("Shortcut+Y"), KeyCombination.valueOf("Shortcut+Shift+Z"));

    private final BorderPane root = new BorderPane();
    private final Shell shell;
    private final LessonEditor editor;
    private final Workbench bench;
    private final EditorPane pane;
    private final FolderWatch watch;
    private final PauseTransition saving = new PauseTransition(Duration.millis(300));
    private final Label trouble = Widgets.named(Widgets.text("", "fails", "editor-trouble"), "editor-trouble");
    private final Button undo = Widgets.named(
            Widgets.iconButton(tr("Undo"), Material2MZ.UNDO, () -> pane().follow(editor()::undo)), "undo");
    private final Button redo = Widgets.named(
            Widgets.iconButton(tr("Redo"), Material2MZ.REDO, () -> pane().follow(editor()::redo)), "redo");
    private boolean closed;

    EditorScreen(Shell shell, LessonEditor editor, String page) {
        this.shell = shell;
        this.editor = editor;
        bench = new Workbench(shell);
        pane = new EditorPane(shell, bench, editor, page, () -> Course.distinct(shell.lessons()), this::changed);
        watch = new FolderWatch(editor.path(), () -> Platform.runLater(this::takeOutsideChanges));
        saving.setOnFinished(event -> save());
        RuleEditor rules = new RuleEditor(shell, bench.session(), Optional::empty);
        TopBar bar = new TopBar(
                shell,
                this,
                Optional.of(title()),
                BenchScreen.compareButton(bench.session()),
                TopBar.tool("rules", Material2AL.EDIT, () -> rules.open(true)));
        bar.getChildren()
                .addAll(
                        2,
                        List.of(
                                undo,
                                redo,
                                Widgets.named(
                                        Widgets.unclipped(Widgets.button(
                                                tr("Try as a student"), this::tryAsStudent, Styles.SMALL)),
                                        "try"),
                                Widgets.named(
                                        Widgets.unclipped(Widgets.button(
                                                tr("Publish"),
                                                () -> PublishDialog.open(shell),
                                                Styles.SMALL,
                                                Styles.ACCENT)),
                                        "publish")));
        bar.getChildren().removeIf(tool -> List.of("notebook", "who").contains(String.valueOf(tool.getId())));
        Widgets.show(trouble, false);
        root.setTop(new VBox(bar, trouble));
        root.setCenter(pane);
        root.setMinSize(0, 0);
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean again = REDO.stream().anyMatch(keys -> keys.match(event));
            if ((again || UNDO.match(event)) && !(event.getTarget() instanceof CodeArea)) {
                event.consume();
                (again ? redo : undo).fire();
            }
        });
        Platform.runLater(this::takeOutsideChanges);
    }

    EditorPane pane() {
        return pane;
    }

    LessonEditor editor() {
        return editor;
    }

    /** Saves all that is on the screen. */
    void flush() {
        pane.follow(pane::keepAll);
        save();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public String title() {
        return tr("Editing a lesson");
    }

    @Override
    public Optional<Workbench> bench() {
        return Optional.of(bench);
    }

    @Override
    public void close() {
        closed = true;
        watch.close();
        pane.close();
        save();
        bench.close();
    }

    private void changed() {
        undo.setDisable(!editor.canUndo());
        redo.setDisable(!editor.canRedo());
        saving.play();
    }

    private void save() {
        saving.stop();
        tell(shell.own().save(editor));
        if (!closed && !editor.isSaved()) {
            saving.playFromStart();
        }
    }

    private void takeOutsideChanges() {
        try {
            if (!closed && editor.isChangedOutside()) {
                pane.follow(editor::takeOutsideChanges);
                tell(Optional.empty());
                shell.overlays()
                        .notice(tr("Another program changed the lesson’s files. You"
                                + " now see its version; Undo brings yours back."));
            }
        } catch (BadInput e) {
            tell(Optional.of(tr(
                    "Another program changed the lesson’s files, and they do not open. {0}",
                    String.valueOf(e.getMessage()))));
        }
    }

    private void tell(Optional<String> fault) {
        trouble.setText(fault.orElse(""));
        Widgets.show(trouble, fault.isPresent());
    }

    private void tryAsStudent() {
        flush();
        int page = Math.max(0, editor.draft().pageIds().indexOf(pane.pageId()));
        shell.showTrial(editor.lesson(), page, id -> shell.show(() -> new EditorScreen(shell, editor, id)));
    }
}
