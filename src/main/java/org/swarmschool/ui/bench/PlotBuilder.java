package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** Lets a student make a plot: pick its kind, and then what it shows. */
final class PlotBuilder extends VBox {
    private final List<Frame.Side> sides;
    private final ComboBox<PlotSpec.Kind> kind = Widgets.named(
            Widgets.dropDown(tr("Kind of plot"), List.of(PlotSpec.Kind.values()).subList(1, 5), PlotSpec.Kind::label),
            "plot-kind");
    private final FlowPane ticks = Widgets.styled(new FlowPane(), "ticks");
    private final Label advice = Widgets.text("", "muted");
    private final Button add = Widgets.named(new Button(tr("Add the plot")), "plot-add");

    /** In the order in which they were ticked. */
    private final List<String> picked = new ArrayList<>();

    private PlotBuilder(List<Frame.Side> sides) {
        this.sides = sides;
        getStyleClass().addAll("stack", "reading");
        getChildren().addAll(Widgets.field(tr("Kind of plot"), kind), advice, ticks);
        kind.valueProperty().addListener((property, was, now) -> list(now));
        kind.setValue(PlotSpec.Kind.LINES);
    }

    /** {@code then} is given the new plot's key. */
    static void show(Host host, List<Frame.Side> sides, Consumer<String> then) {
        PlotBuilder form = new PlotBuilder(sides);
        form.add.getStyleClass().add(Styles.ACCENT);
        form.add.setOnAction(event -> {
            host.overlays().closeDialog();
            then.accept(new PlotSpec(form.kind.getValue(), List.copyOf(form.picked), List.of()).key());
        });
        host.overlays().dialog(tr("New plot"), form, form.add);
        form.kind.requestFocus();
    }

    private void list(PlotSpec.Kind chosen) {
        picked.clear();
        ticks.getChildren().clear();
        Plots.choices(chosen, sides).forEach(this::offer);
        advice.setText(chosen.advice());
        add.setDisable(true);
    }

    private void offer(String name, String label) {
        CheckBox tick = Widgets.named(new CheckBox(label), "tick-" + name);
        tick.setMnemonicParsing(false);
        tick.setOnAction(event -> {
            if (!picked.remove(name)) {
                picked.add(name);
            }
            add.setDisable(!kind.getValue().takes(picked.size()));
        });
        ticks.getChildren().add(tick);
    }
}
