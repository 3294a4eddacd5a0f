package org.swarmschool.ui.controls;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.SliderScale;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.NumberField;
import org.swarmschool.ui.parts.Widgets;

/** A slider, with a field for typing the value. */
final class SliderEditor<T extends Number> implements Editor {
    private final Parameter<T> parameter;
    private final SliderScale travel;
    private final Slider slider = Widgets.growing(Widgets.styled(new Slider(0, 1, 0), Styles.SMALL));
    private final NumberField field;
    private final HBox row;
    private boolean showing;

    SliderEditor(Host host, Parameter<T> parameter, SliderScale travel, Consumer<Settings> onEdit) {
        this.parameter = parameter;
        this.travel = travel;
        Consumer<String> accept = text -> {
            Settings edit = Settings.NONE.withText(parameter, text);
            show(edit);
            onEdit.accept(edit);
        };
        field = new NumberField(host, say("control.value", parameter.label()), accept);
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setBlockIncrement(travel.keyStep());
        slider.setMinWidth(40);
        slider.setAccessibleHelp(parameter.help());
        slider.valueProperty().addListener((property, was, position) -> {
            if (!showing) {
                accept.accept(Numbers.exact(travel.value(position.doubleValue())));
            }
        });
        row = Widgets.row(slider, field);
    }

    @Override
    public Node node() {
        return row;
    }

    @Override
    public void show(Settings settings) {
        double value = settings.get(parameter).doubleValue();
        String text = travel.whole()
                ? Numbers.exact(value)
                : Numbers.local(
                        Numbers.rounded(value, Math.abs(value) < 0.1 ? 3 : 4).toPlainString());
        field.showValue(text);
        slider.setAccessibleText(parameter.label() + " " + Numbers.withUnit(text, parameter.unit()));
        if (travel.value(slider.getValue()) != value && !slider.isValueChanging()) {
            showing = true;
            slider.setValue(travel.position(value));
            showing = false;
        }
    }
}
