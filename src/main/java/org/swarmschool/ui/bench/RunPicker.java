package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.Subject;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Preset;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.NumberField;
import org.swarmschool.ui.parts.Widgets;

/** Chooses the run that the controls work on: which twin, its model and preset, and the seed. */
final class RunPicker extends VBox {
    private final Session session;
    private final HBox sides = Widgets.styled(new HBox(), "segments");
    private final ToggleGroup sideGroup = new ToggleGroup();
    private final ComboBox<Model<?>> models =
            Widgets.named(Widgets.dropDown(say("picker.model"), Catalogue.MODELS, Model::title), "model");
    private final ComboBox<Preset> presets =
            Widgets.named(Widgets.dropDown(say("picker.preset"), List.of(), Preset::label), "preset");
    private final Label presetHelp = Widgets.text("", "muted", "small");
    private final Label presetTitle = Widgets.named(Widgets.text("", "section"), "preset-title");
    private final VBox presetPart = Widgets.styled(new VBox(presetTitle, presets, presetHelp), "tight");
    private final VBox modelPart = Widgets.field(say("picker.model"), models);
    private final NumberField seed;
    private final HBox seedPart = Widgets.styled(new HBox(), "seed");
    private boolean showing;

    RunPicker(Host host, Session session) {
        this.session = session;
        getStyleClass().add("stack");
        seed = Widgets.named(new NumberField(host, say("picker.seed"), this::useSeed), "seed");
        for (String name : Plots.SIDE_NAMES) {
            int index = sides.getChildren().size();
            ToggleButton button =
                    Widgets.named(Widgets.growing(new ToggleButton(say("picker.side", name))), "side-" + index);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setToggleGroup(sideGroup);
            button.setOnAction(event -> {
                session.side().set(index);
                button.setSelected(true);
            });
            sides.getChildren().add(button);
        }
        models.valueProperty()
                .addListener((property, was, model) ->
                        pick(side -> model, model.presets().get(0)));
        presets.valueProperty().addListener((property, was, preset) -> pick(Frame.Side::model, preset));
        getChildren().addAll(sides, modelPart, presetPart);
        Widgets.show(this, false);
    }

    /** The seed's field, which stands apart from the rest. */
    Node seed() {
        Label label = Widgets.word(say("picker.seed"), "muted");
        label.setTooltip(Widgets.tooltip(say("picker.seed.help")));
        seedPart.getChildren()
                .setAll(
                        label,
                        seed,
                        Widgets.named(
                                Widgets.iconButton(
                                        say("picker.seed.next"),
                                        Material2AL.CASINO,
                                        () -> session.restart(present -> present + 1)),
                                "next-seed"));
        return seedPart;
    }

    void show(Frame frame, boolean withPresets) {
        Frame.Side side = session.edited(frame);
        boolean second = frame.twinned() && session.side().get() == 1;
        Preset preset = side.model().preset(side.run().preset());
        showing = true;
        sideGroup.selectToggle(sideGroup.getToggles().get(second ? 1 : 0));
        models.setValue(side.model());
        if (!presets.getItems().equals(side.model().presets())) {
            presets.getItems().setAll(side.model().presets());
        }
        presets.setValue(preset);
        showing = false;
        boolean changed = !side.settings().equals(side.model().run(preset).start());
        presetTitle.setText(say(changed ? "picker.preset.changed" : "picker.preset"));
        presetHelp.setText(preset.help());
        seed.showValue(Long.toString(side.run().seed()));
        Widgets.show(seedPart, Catalogue.MODELS.contains(side.model())); // a recording has no seed
        Widgets.show(sides, frame.twinned());
        Widgets.show(modelPart, second && withPresets);
        Widgets.show(presetPart, withPresets);
        Widgets.show(this, frame.twinned() || withPresets);
    }

    /** Twins keep the seed that they share. */
    private void pick(Function<Frame.Side, Model<?>> choice, Preset preset) {
        session.frame().filter(frame -> !showing).ifPresent(frame -> {
            Model<?> model = choice.apply(session.edited(frame));
            session.replace(new Subject(
                    model,
                    model.run(preset.id(), frame.twinned() ? frame.first().run().seed() : preset.seed())));
        });
    }

    private void useSeed(String text) {
        try {
            long value = Long.parseLong(text.strip());
            session.restart(present -> value);
        } catch (NumberFormatException e) {
            throw new BadInput(say("picker.seed.bad", Names.quote(text)), e);
        }
    }
}
