package org.swarmschool.ui.editor;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;
import org.swarmschool.ui.parts.Widgets;

/**
 * Words that are edited where they stand. Plain words are simply a field. Words with equations, pictures or other marks
 * are shown as students will see them, and a click opens their text above that.
 */
final class WordsField extends VBox {
    private static final Pattern MARKED = Pattern.compile("[$*`|\\[\\\\]|(?m)^(- |\\d+\\. |>|#)");

    final TextArea area = new FittedArea();

    private final StackPane preview = Widgets.styled(new StackPane(), "typeset");
    private final Label fault = Widgets.text("", "flag", "small");

    private final Function<String, Optional<Node>> painter;
    private boolean open;

    /** {@code typed} gives the reason if the lesson cannot take the words yet. */
    WordsField(
            String prompt,
            String words,
            Function<String, Optional<String>> typed,
            Function<String, Optional<Node>> painter) {
        this.painter = painter;
        getStyleClass().add("words-field");
        area.setText(words);
        area.setPromptText(prompt);
        area.setAccessibleText(prompt);
        area.setWrapText(true);
        area.setMinHeight(USE_PREF_SIZE);
        area.setPrefWidth(0);
        Widgets.leftByTab(area);

        area.textProperty().addListener((property, was, now) -> {
            area.requestLayout();
            complain(typed.apply(now));
            paint();
        });
        preview.setFocusTraversable(true);
        preview.setAccessibleText(prompt);
        preview.addEventFilter(MouseEvent.ANY, MouseEvent::consume); // a link must not open
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> open(!open));
        preview.focusedProperty().addListener((property, was, now) -> open(now));
        area.focusedProperty().addListener((property, was, now) -> open(now));
        getChildren().addAll(area, fault, preview);
        complain(Optional.empty());
        paint();
    }

    /** For a heading: Enter goes on to the next field. */
    WordsField inOneLine() {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                within(getScene().getRoot())
                        .dropWhile(field -> !field.equals(this))
                        .skip(1)
                        .findFirst()
                        .ifPresent(WordsField::edit);
            }
        });
        return this;
    }

    /** The fields within a node, in the order in which they are read. */
    static Stream<WordsField> within(Node node) {
        return node instanceof WordsField field
                ? Stream.of(field)
                : node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(WordsField::within)
                        : Stream.empty();
    }

    void edit() {
        open(true);
        area.requestFocus();
        Widgets.reveal(this);
    }

    void complain(Optional<String> reason) {
        fault.setText(reason.orElse(""));
        Widgets.show(fault, reason.isPresent());
    }

    /** A field closes only when another opens, so that no button moves from under the pointer. */
    private void open(boolean now) {
        if (now && !open && getScene() != null) {
            within(getScene().getRoot()).filter(other -> other.open).toList().forEach(WordsField::close);
            open = true;
            paint();
            area.requestFocus();
        }
    }

    private void close() {
        open = fault.isVisible();
        paint();
    }

    private void paint() {
        Optional<Node> shown = MARKED.matcher(area.getText()).find() ? painter.apply(area.getText()) : Optional.empty();
        preview.getChildren().setAll(shown.stream().toList());
        preview.setFocusTraversable(!open);
        Widgets.show(area, open || shown.isEmpty());
        Widgets.show(preview, shown.isPresent());
    }

    /** As tall as its text is, at the width that it is given. */
    private static final class FittedArea extends TextArea {
        private final Text ruler = new Text();

        @Override
        public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
        }

        @Override
        protected double computePrefHeight(double width) {
            double em = getFont().getSize();
            ruler.setFont(getFont());
            ruler.setBoundsType(TextBoundsType.LOGICAL_VERTICAL_CENTER); // as a text area sets its lines
            ruler.setWrappingWidth(Math.max(0, (width < 0 ? getWidth() : width) - 1.2 * em));
            ruler.setText(getText().isEmpty() ? getPromptText() : getText() + " ");
            return Math.ceil(ruler.getLayoutBounds().getHeight() + 0.6 * em + 3);
        }
    }
}
