package org.swarmschool.ui.parts;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import org.swarmschool.sim.BadInput;

/** A field for a value. It takes 0,5 and 0.5 alike, and on anything that is refused goes back to the last good text. */
public final class NumberField extends TextField {
    private String good = "";

    /** {@code accept} throws {@link BadInput} to refuse a text; its message is then shown as a notice. */
    public NumberField(Host host, String name, Consumer<String> accept) {
        getStyleClass().add("number");
        setAccessibleText(name);
        setMinWidth(USE_PREF_SIZE);
        Runnable commit = () -> {
            String typed = getText();
            if (!typed.equals(good)) {
                String before = good;
                try {
                    good = typed;
                    accept.accept(typed);
                } catch (BadInput e) {
                    good = before;
                    host.overlays().notice(String.valueOf(e.getMessage()));
                }
                setText(good);
            }
        };
        setOnAction(event -> {
            commit.run();
            selectAll();
        });
        focusedProperty().addListener((property, was, now) -> commit.run());
    }

    /** Shows a value, unless the user is in the middle of typing another. */
    public void showValue(String text) {
        boolean typing = !getText().equals(good);
        good = text;
        if (!typing && !getText().equals(text)) {
            setText(text);
        }
    }
}
