package org.swarmschool.ui.controls;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Option;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.SliderScale;
import org.swarmschool.sim.Switch;
import org.swarmschool.sim.Table;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** The control of one parameter: its switch, name, unit and help, over an editor for its kind of value. */
public final class ParameterControl extends VBox {
    private static final PseudoClass DIFFERS = PseudoClass.getPseudoClass("differs");
    private static final PseudoClass OFF = PseudoClass.getPseudoClass("off");

    private final Parameter<?> parameter;
    private final List<Editor> editors = new ArrayList<>();
    private final Label driven = Widgets.text("", "twin-value");
    private final Label twinValue = Widgets.text("", "twin-value");

    /** {@code onEdit} is called with every change that the user makes. */
    public ParameterControl(Host host, Parameter<?> parameter, Consumer<Settings> onEdit) {
        this.parameter = parameter;
        setId("control-" + parameter.key());
        getStyleClass().addAll("parameter", Widgets.hueClass(parameter.hue()));
        TextFlow caption = Widgets.growing(Widgets.caption(parameter.label(), parameter.symbol(), parameter.unit()));
        Button help = Widgets.styled(
                Widgets.iconButton(say("control.help", parameter.label()), Material2AL.HELP_OUTLINE, () -> {}), "help");
        help.setOnAction(event -> Widgets.popUp(help, helpText()));
        help.setFocusTraversable(false);
        help.setTooltip(Widgets.tooltip(parameter.help()));
        HBox head = Widgets.row(caption, help);
        if (parameter.isOurs()) {
            Label mark = Widgets.word(say("control.ours"), "ours");
            mark.setTooltip(Widgets.tooltip(say("control.ours.help")));
            head.getChildren().add(1, mark);
        }
        getChildren().add(head);
        Optional<Switch> toggle = parameter instanceof Switch own ? Optional.of(own) : parameter.gate();
        toggle.map(on -> new SwitchEditor(on, onEdit))
                .ifPresent(editor -> add(editor, node -> head.getChildren().add(0, node)));
        if (parameter instanceof Quantity quantity) {
            add(new SliderEditor<>(host, quantity, SliderScale.of(quantity), onEdit), getChildren()::add);
        } else if (parameter instanceof Count count) {
            add(new SliderEditor<>(host, count, SliderScale.of(count), onEdit), getChildren()::add);
        } else if (parameter instanceof Choice<?> choice) {
            add(new ChoiceEditor<>(choice, onEdit), getChildren()::add);
        } else if (parameter instanceof Table table) {
            add(new TableEditor(host, table, onEdit), getChildren()::add);
        }
        getChildren().addAll(driven, twinValue);
        Widgets.show(driven, false);
        Widgets.show(twinValue, false);
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.F1) {
                help.fire();
                event.consume();
            }
        });
    }

    /** Shows this parameter's value among some settings. */
    public void show(Settings settings) {
        editors.forEach(editor -> editor.show(settings));
        pseudoClassStateChanged(
                OFF, parameter.gate().map(on -> !settings.get(on)).orElse(false));
        OptionalInt line =
                settings.script().map(rules -> rules.lineSetting(parameter)).orElse(OptionalInt.empty());
        line.ifPresent(number -> driven.setText(say("control.driven", number)));
        Widgets.show(driven, line.isPresent());
        Widgets.show(this, parameter.mattersUnder(settings));
    }

    /**
     * Highlights the control and shows the twin's value, if that differs. {@code other} is empty if there is no
     * comparable twin.
     */
    public void compare(Settings own, Optional<Settings> other, String otherName) {
        Optional<Settings> unlike = other.filter(twin ->
                !inWords(twin).equals(inWords(own)) || !twin.get(parameter).equals(own.get(parameter)));
        pseudoClassStateChanged(DIFFERS, unlike.isPresent());
        Widgets.show(twinValue, unlike.isPresent());
        unlike.ifPresent(twin -> {
            boolean switchAlone = twin.get(parameter).equals(own.get(parameter));
            twinValue.setText(say(
                    "control.twin",
                    otherName,
                    switchAlone ? inWords(parameter.gate().orElseThrow(), twin) : inWords(twin)));
        });
    }

    /** A parameter's value, formatted as its control shows it. */
    public static String inWords(Parameter<?> parameter, Settings settings) {
        Object value = settings.get(parameter);
        if (value instanceof Boolean on) {
            return say(on ? "on" : "off");
        } else if (value instanceof Option option) {
            return option.label();
        } else if (value instanceof List<?> rows) {
            return say("table.rows", rows.size());
        }
        return value instanceof Double number ? Numbers.brief(number) : value.toString();
    }

    private String inWords(Settings settings) {
        return parameter.gate().map(settings::get).orElse(true) ? inWords(parameter, settings) : say("off");
    }

    private void add(Editor editor, Consumer<Node> place) {
        editors.add(editor);
        place.accept(editor.node());
    }

    private Region helpText() {
        VBox text = Widgets.column(Widgets.text(parameter.label(), "strong"), Widgets.text(parameter.help()));
        if (parameter.isOurs()) {
            text.getChildren().add(Widgets.text(say("control.ours.help"), "muted"));
        }
        if (parameter.effect() == Effect.RESTART) {
            text.getChildren().add(Widgets.text(say("control.restarts"), "muted"));
        }
        return text;
    }
}
