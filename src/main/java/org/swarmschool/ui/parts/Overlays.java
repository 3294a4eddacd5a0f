package org.swarmschool.ui.parts;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;

/**
 * What lies over the screen: one dialog at a time, and short notices. Both stay inside the window, even at full screen.
 */
public final class Overlays extends StackPane {
    private static final int MOST_NOTICES = 3;

    private final StackPane screen = new StackPane();
    private final StackPane veil = Widgets.styled(new StackPane(), "veil");
    private final VBox notices = Widgets.styled(new VBox(), "notices");
    private final Group start = new Group();
    private final Group end = new Group();
    private final BorderPane page = new BorderPane(screen);
    private Runnable onClose = () -> {};
    private BooleanSupplier mayClose = () -> true;
    private @Nullable Node focusBefore;

    public Overlays() {
        getChildren().addAll(page, veil, notices);
        page.setMinSize(0, 0);
        screen.setMinSize(0, 0);
        veil.setVisible(false);
        addEventFilter(KeyEvent.KEY_PRESSED, this::keepFocus);
        addEventFilter(KeyEvent.KEY_PRESSED, Overlays::passEscapeOn);
        notices.setPickOnBounds(false);
        notices.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(notices, Pos.BOTTOM_CENTER);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && hasDialog()) {
                askToClose();
                event.consume();
            }
        });
    }

    public void setScreen(Node content) {
        closeDialog();
        screen.getChildren().setAll(content);
    }

    /** The screen alone, without dialogs and notices. */
    public Region screen() {
        return screen;
    }

    /** Puts a sign above every screen, or takes it away. Internal. */
    public void setSign(@Nullable Node sign) {
        page.setTop(sign);
    }

    /** Whether closing the open dialog would lose work. Internal. */
    public boolean holdsWork() {
        return !mayClose.getAsBoolean();
    }

    /** Asks before something that loses work. An open dialog stays as it is, below the question. Internal. */
    public void confirm(String title, String words, String stay, String goOn, Runnable action) {
        if (veil.isDisabled()) {
            return;
        }
        Overlays upper = new Overlays();
        getChildren().add(upper);
        upper.dialog(
                title,
                Widgets.text(words, "reading"),
                () -> {
                    getChildren().remove(upper);
                    veil.setDisable(false);
                },
                Widgets.named(Widgets.button(goOn, action, Styles.DANGER, Styles.BUTTON_OUTLINED), "go-on"),
                Widgets.named(Widgets.button(stay, upper::closeDialog, Styles.ACCENT), "stay"));
        veil.setDisable(true);
    }

    public boolean hasDialog() {
        return veil.isVisible();
    }

    public void dialog(String title, Node content, Node... buttons) {
        dialog(title, content, () -> {}, buttons);
    }

    /** {@code whenClosed} runs however the dialog goes away, so that it can cancel its work. */
    public void dialog(String title, Node content, Runnable whenClosed, Node... buttons) {
        closeDialog();
        onClose = whenClosed;
        focusBefore = getScene().getFocusOwner();
        Button close = Widgets.named(Widgets.iconButton(say("close"), Material2AL.CLOSE, this::askToClose), "close");
        HBox foot = Widgets.row(Widgets.gap());
        foot.getChildren().addAll(buttons);
        Widgets.show(foot, buttons.length > 0);
        VBox box = Widgets.styled(
                new VBox(
                        Widgets.row(Widgets.word(title, "heading"), Widgets.gap(), close),
                        Widgets.growing(content),
                        foot),
                "dialog-box");
        box.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        box.setMinSize(0, 0);
        box.setAccessibleRole(AccessibleRole.DIALOG);
        box.setAccessibleText(title);
        veil.getChildren().setAll(start, box, end);
        veil.setMinSize(0, 0);
        veil.setVisible(true);
        screen.setMouseTransparent(true);
        (buttons.length > 0 ? buttons[buttons.length - 1] : close).requestFocus();
    }

    /** Lets the open dialog refuse Escape and its close button, while closing it would lose work. */
    public void guardDialog(BooleanSupplier allowed) {
        mayClose = allowed;
    }

    private void askToClose() {
        if (holdsWork()) {
            notice(say("export.busy"));
        } else {
            closeDialog();
        }
    }

    public void closeDialog() {
        if (hasDialog()) {
            veil.setVisible(false);
            veil.getChildren().clear();
            screen.setMouseTransparent(false);
            Runnable action = onClose;
            onClose = () -> {};
            mayClose = () -> true;
            action.run();
            if (focusBefore != null) {
                focusBefore.requestFocus();
                focusBefore = null;
            }
        }
    }

    /** A line at the foot of the window, which goes by itself once there has been time to read it. */
    public void notice(String words) {
        Label label = Widgets.text(words, "notice");
        label.setOnMouseClicked(event -> notices.getChildren().remove(label));
        notices.getChildren()
                .removeIf(old -> old instanceof Label same && same.getText().equals(words));
        notices.getChildren().add(label);
        notices.getChildren().remove(0, Math.max(0, notices.getChildren().size() - MOST_NOTICES));
        CompletableFuture.delayedExecutor(2500L + 45L * words.length(), TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(() -> notices.getChildren().remove(label));
    }

    /** A field with a formatter would consume Escape, so the key goes straight to what holds the field. */
    private static void passEscapeOn(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE
                && event.getTarget() instanceof TextInputControl field
                && field.getTextFormatter() != null) {
            field.getParent().fireEvent(event.copyFor(field, field.getParent()));
            event.consume();
        }
    }

    /**
     * Keeps the Tab key within the dialog: where it would leave, it starts again from the other end. Disabling the
     * screen instead would grey it in exported pictures.
     */
    private void keepFocus(KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && event.getTarget() != start && event.getTarget() != end) {
            Platform.runLater(() -> {
                if (hasDialog() && !veil.isDisabled() && !veil.isFocusWithin()) {
                    Widgets.moveFocus(event.isShiftDown() ? end : start, event.isShiftDown());
                }
            });
        }
    }
}
