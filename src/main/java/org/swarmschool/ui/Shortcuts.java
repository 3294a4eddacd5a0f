package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import org.fxmisc.richtext.CodeArea;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.export.ExportDialog;
import org.swarmschool.ui.parts.Widgets;

/** The keys that work anywhere in the window, and the list of all keys. */
final class Shortcuts {
    private static final List<String> LISTED = List.of(
            "tab", "space", "pages", "steps", "restart", "present", "bare", "files", "export", "rules", "text", "help",
            "scene", "orbit", "pan", "zoom", "agent", "handle", "add");

    private final Shell shell;

    private Shortcuts(Shell shell) {
        this.shell = shell;
    }

    /**
     * Installs an event filter for the keys that a focused control would consume, and a handler for the keys that it
     * does not.
     */
    static void install(Shell shell, Scene scene) {
        Shortcuts keys = new Shortcuts(shell);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> keys.offer(event, keys::first));
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> keys.offer(event, keys::last));
    }

    static void showList(Shell shell) {
        GridPane list = Widgets.styled(new GridPane(), "keys");
        for (String name : LISTED) {
            String[] sides = say("keys." + name).split("\\|", 2);
            list.addRow(list.getRowCount(), Widgets.word(sides[0], "strong"), Widgets.text(sides[1]));
        }
        shell.overlays().dialog(say("keys.title"), Widgets.scrolling(list));
    }

    private void offer(KeyEvent event, Function<KeyEvent, Optional<Runnable>> meaning) {
        if (!shell.overlays().hasDialog()) {
            meaning.apply(event).ifPresent(action -> {
                event.consume();
                action.run();
            });
        }
    }

    private Optional<Runnable> first(KeyEvent event) {
        if (event.isShortcutDown()) { // Windows reports AltGr, which types letters such as €, as Ctrl+Alt
            return event.isAltDown() ? Optional.empty() : withShortcutKey(event.getCode());
        }
        return switch (event.getCode()) {
            case PAGE_DOWN -> shell.screen().bench().map(bench -> shell.screen()::forward);
            case PAGE_UP ->
                shell.screen().bench().map(bench -> () -> shell.screen().turn(-1));
            case F5, F11 ->
                shell.screen()
                        .bench()
                        .map(bench -> () -> shell.present(!shell.look().get().presenting()));
            case F6 -> shell.screen().bench().map(bench -> bench::focusScene);
            case SPACE -> wantsSpace(event) ? Optional.empty() : onSession(Session::playOrPause);
            default -> Optional.empty();
        };
    }

    private Optional<Runnable> withShortcutKey(KeyCode code) {
        return switch (code) {
            case O -> Optional.of(shell.files()::chooseAndOpen);
            case E ->
                shell.screen()
                        .bench()
                        .map(bench -> () -> bench.session().whenSettled(() -> ExportDialog.show(shell, bench)));
            case R -> shell.screen() instanceof BenchScreen screen ? Optional.of(screen::editRules) : Optional.empty();
            case S -> onSession(shell.files()::saveSetup);
            case PLUS, EQUALS, ADD -> Optional.of(() -> shell.resizeText(0.1));
            case MINUS, SUBTRACT -> Optional.of(() -> shell.resizeText(-0.1));
            default -> Optional.empty();
        };
    }

    private Optional<Runnable> last(KeyEvent event) {
        boolean typing = isField(event) || event.isShortcutDown();
        return switch (event.getCode()) {
            case F1 -> Optional.of(() -> showList(shell));
            case ESCAPE -> Optional.of(shell::stepOut);
            case F -> typing ? Optional.empty() : Optional.of(shell::toggleSceneOnly);
            case PERIOD -> typing ? Optional.empty() : onSession(session -> session.seek(step -> step + 1));
            case COMMA -> typing ? Optional.empty() : onSession(session -> session.seek(step -> step - 1));
            case R -> typing ? Optional.empty() : onSession(Session::restart);
            default -> Optional.empty();
        };
    }

    /**
     * Whether the focused control needs the Space key. A field does, and so does a button that was focused by keyboard,
     * but not one that was clicked.
     */
    private static boolean wantsSpace(KeyEvent event) {
        return isField(event)
                || (event.getTarget() instanceof Control control
                        && control.isFocusVisible()
                        && !(control instanceof Slider || control instanceof ScrollPane));
    }

    private static boolean isField(KeyEvent event) {
        return event.getTarget() instanceof TextInputControl || event.getTarget() instanceof CodeArea;
    }

    private Optional<Runnable> onSession(Consumer<Session> action) {
        return shell.screen().bench().map(bench -> () -> action.accept(bench.session()));
    }
}
