package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextFormatter;
import org.swarmschool.study.TextEdit;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** A text area whose words are kept with the progress as they are typed. It also shows what another window adds. */
final class KeptText extends TextArea {
    private final Supplier<String> stored;
    private boolean following;

    KeptText(Host host, int maxLength, Supplier<String> stored, Consumer<TextEdit> store) {
        super(stored.get());
        this.stored = stored;
        setWrapText(true);
        setPrefColumnCount(10);
        setTextFormatter(new TextFormatter<String>(change -> {
            if (following || !new TextEdit(getText(), change.getControlNewText()).passes(maxLength)) {
                return change;
            }
            host.overlays().notice(say("text.full", maxLength));
            return null;
        }));
        textProperty().addListener((property, was, now) -> {
            if (!following) {
                store.accept(new TextEdit(was, now));
                Platform.runLater(this::followStored);
            }
        });
        focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                Background.run(
                        "progress",
                        () -> {
                            host.store().reload();
                            return true;
                        },
                        reloaded -> followStored(),
                        host);
            }
        });
        Widgets.leftByTab(this);
    }

    private void followStored() {
        String text = stored.get();
        if (!text.equals(getText())) {
            int caret = new TextEdit(getText(), text).moved(getCaretPosition());
            following = true;
            setText(text);
            following = false;
            positionCaret(caret);
        }
    }
}
