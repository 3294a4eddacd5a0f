package org.swarmschool.ui.rules;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.swarmschool.rules.Dialect;
import org.swarmschool.rules.Limits;
import org.swarmschool.rules.RuleFault;
import org.swarmschool.ui.parts.Widgets;

/** The text of the rules, with line numbers, colours, matching brackets, completion and the mark of a fault. */
final class RuleArea extends StackPane {
    final CodeArea area = new RuleTextArea();

    /** Nodes from which Tab and Shift+Tab move the focus on, because the area itself would type a tab. */
    private final Group before = new Group();

    private final Group after = new Group();
    private final Completion completion;
    private final Function<String, List<Dialect.Word>> vocabulary;
    private Optional<RuleFault> fault = Optional.empty();
    private Set<Integer> noted = Set.of();
    private boolean edited;
    private boolean waiting;

    RuleArea(Function<String, List<Dialect.Word>> vocabulary, Consumer<String> help) {
        this.vocabulary = vocabulary;
        completion = new Completion(area, help);
        getStyleClass().add("rule-area");
        getChildren().addAll(before, new VirtualizedScrollPane<>(area), completion, after);
        area.setId("rule-text");
        area.setWrapText(true);
        area.setParagraphGraphicFactory(LineNumberFactory.get(area));

        area.setAccessibleHelp(say("rules.keys"));
        area.textProperty().addListener((property, was, now) -> {
            fault = Optional.empty();
            edited = now.length() == was.length() + 1 || completion.isVisible();

            refreshSoon();
        });
        area.caretPositionProperty().addListener((property, was, now) -> refreshSoon());
        area.focusedProperty().addListener((property, was, now) -> completion.dismiss());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            refresh();
            if (event.getCode() == KeyCode.SPACE
                    && event.isControlDown()
                    && !event.isAltDown()) { // Ctrl+Alt is AltGr, which types characters
                completion.offer(words(), true);
                event.consume();
            } else if (!event.isShiftDown() && completion.press(event.getCode())) {
                event.consume();
            } else if (event.getCode() == KeyCode.TAB) {
                Widgets.moveFocus(event.isShiftDown() ? before : after, event.isShiftDown());
                event.consume();
            }
        });
    }

    /** Marks the lines, counted from 1, that have a note. */
    void markLines(Set<Integer> lines) {
        if (!lines.equals(noted)) {
            noted = lines;
            refreshSoon();
        }
    }

    void mark(Optional<RuleFault> found) {
        fault = found;
        colour();
    }

    /**
     * Refreshes a moment later, because styles cannot be set while the area is still notifying listeners of a change.
     */
    private void refreshSoon() {
        if (!waiting) {
            waiting = true;
            Platform.runLater(this::refresh);
        }
    }

    private void refresh() {
        if (waiting) {
            waiting = false;
            colour();
            completion.explain(words());
            if (edited && area.isFocused()) {
                completion.offer(words(), false);
            }
            edited = false;
        }
    }

    private List<Dialect.Word> words() {
        return vocabulary.apply(withinLimit());
    }

    private void colour() {
        area.setStyleSpans(0, Colouring.of(withinLimit(), area.getCaretPosition(), fault, noted));
    }

    private String withinLimit() {
        return area.getText(0, Math.min(area.getLength(), Limits.CHARACTERS + 1));
    }
}
