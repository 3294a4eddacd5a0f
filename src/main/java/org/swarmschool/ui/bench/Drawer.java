package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.ui.parts.Widgets;

/** Holds one tool at a time beside the scene, such as the notebook, and takes no room while it is empty. */
public final class Drawer extends VBox {
    private final StringProperty showing = new SimpleStringProperty("");
    private final Runnable giveBackFocus;
    private Runnable onClose = () -> {};

    Drawer(Runnable giveBackFocus) {
        this.giveBackFocus = giveBackFocus;
        setId("drawer");
        getStyleClass().add("drawer");
        setMinSize(0, 0);
        Widgets.show(this, false);
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
                event.consume();
            }
        });
    }

    /** The id of the tool that is open, or empty. */
    public ReadOnlyStringProperty showing() {
        return showing;
    }

    /** {@code whenClosed} runs however the tool goes away, so that it can cancel its work. */
    public void open(String id, String title, Node content, Runnable whenClosed) {
        release();
        onClose = whenClosed;
        Button close = Widgets.named(Widgets.iconButton(say("close"), Material2AL.CLOSE, this::close), "close-drawer");
        getChildren()
                .setAll(
                        Widgets.styled(Widgets.row(Widgets.text(title, "strong"), Widgets.gap(), close), "head"),
                        Widgets.growing(content));
        Widgets.show(this, true);
        showing.set(id);
        close.requestFocus();
    }

    public void close() {
        if (isFocusWithin()) {
            giveBackFocus.run();
        }
        getChildren().clear();
        Widgets.show(this, false);
        showing.set("");
        release();
    }

    private void release() {
        Runnable action = onClose;
        onClose = () -> {};
        action.run();
    }
}
