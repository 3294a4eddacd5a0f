package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import org.swarmschool.lab.Frame;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.ui.parts.Widgets;

/** A metric's present value, or the name of a model's panel; pressing it shows or hides the plot. */
final class Readout extends ToggleButton {
    private final String key;
    private final String name;

    private final FlowPane line;

    /** One for each twin, so that a narrow line can wrap between them. */
    private final List<Label> values = List.of(valueLabel(), valueLabel());

    Readout(Metric metric, Runnable onPress) {
        this(metric.key(), metric.label(), metric.hue(), metric.help(), onPress);
    }

    /** For a plot that is not one metric's. */
    Readout(String key, String label, Runnable onPress) {
        this(key, label, Hue.INK, label, onPress);
    }

    private Readout(String key, String label, Hue hue, String help, Runnable onPress) {
        this.key = key;
        name = label;
        setId("readout-" + key);
        getStyleClass().setAll("readout", Widgets.hueClass(hue));

        line = new FlowPane(Widgets.row(Widgets.styled(new Region(), "dot"), Widgets.word(name, "muted")));
        line.getChildren().addAll(values);
        setGraphic(Widgets.styled(line, "line"));
        setTooltip(Widgets.tooltip(help + "\n" + say("readout.help")));
        setAccessibleText(name);
        setOnAction(event -> onPress.run());
    }

    private static Label valueLabel() {
        Label value = Widgets.word("", "value");
        // The width only grows, so that changing digits do not move the neighbouring readouts.
        value.widthProperty()
                .addListener((property, was, now) ->
                        value.setMinWidth(now.doubleValue() > 0 ? now.doubleValue() : USE_PREF_SIZE));
        return value;
    }

    /**
     * Overridden because a button's skin would ask for the line's height at a negative width, at which the line always
     * wraps.
     */
    @Override
    protected double computePrefHeight(double width) {
        return snappedTopInset() + line.prefHeight(-1) + snappedBottomInset();
    }

    /** Limits the width to {@code most}, putting the value under the name if necessary. Returns the width used. */
    double fit(double most) {
        double padding = snappedLeftInset() + snappedRightInset();
        double whole = 2 * line.getHgap()
                + 4
                + line.getChildren().stream()
                        .filter(Node::isManaged)
                        .mapToDouble(part -> Math.ceil(Math.max(part.minWidth(-1), part.prefWidth(-1))))
                        .sum();
        line.setPrefWrapLength(Math.min(whole, most - padding));
        return line.getPrefWrapLength() + padding;
    }

    /**
     * {@code besideMeans} is true if the plots also show values over many steps. The value is then marked as the
     * current one, so that the two are not confused.
     */
    void show(Frame frame, boolean plotted, boolean besideMeans) {
        setSelected(plotted);
        List<String> texts = new ArrayList<>(frame.readings(key));
        if (besideMeans && !texts.isEmpty()) {
            texts.set(0, say("readout.now", texts.get(0)));
        }
        for (int i = 0; i < values.size(); i++) {
            values.get(i).setText(i < texts.size() ? texts.get(i) : "");
            Widgets.show(values.get(i), i < texts.size());
        }
        setAccessibleText(name + " " + String.join(", ", texts));
    }
}
