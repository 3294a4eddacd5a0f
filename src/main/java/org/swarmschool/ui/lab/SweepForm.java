package org.swarmschool.ui.lab;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Sweep;
import org.swarmschool.lab.Wording;
import org.swarmschool.lesson.SweepPlan;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Ranges;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Switch;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.NumberField;
import org.swarmschool.ui.parts.Widgets;

/** The controls that say which sweep to make of a run, and which metric to plot. */
final class SweepForm extends VBox {
    private final Count seedRange = Parameter.named(say("sweep.seeds"), "").count(1, Sweep.MAX_SEEDS, 3);
    private final Count meanRange = Parameter.named(say("sweep.meanFrom"), "").count(0, Run.MAX_STEPS, 0);
    private final Count stepRange = Parameter.named(say("sweep.steps"), "").count(0, Run.MAX_STEPS, 0);

    private final ComboBox<Parameter<?>> parameter;
    private final ComboBox<Metric> metric;
    private final TextField values = Widgets.named(new TextField(), "sweep-values");
    private final ComboBox<Optional<Parameter<?>>> second;
    private final TextField secondValues = Widgets.named(new TextField(), "sweep-second-values");
    private final TextField meanFrom = Widgets.named(new TextField(), "sweep-mean-from");
    private final NumberField seeds;
    private final NumberField steps;

    /** {@code onView} is called when another parameter or metric is chosen. */
    SweepForm(Host host, Subject base, SweepPlan plan, Runnable onView, Button run) {

        getStyleClass().add("stack");
        Settings settings = base.run().start();
        List<Parameter<?>> varied = base.model().parameters(settings).stream()
                .filter(each -> Sweep.canVary(each) && (each.mattersUnder(settings) || each.equals(plan.parameter())))
                .toList();
        parameter = Widgets.named(Widgets.dropDown(say("sweep.vary"), varied, SweepForm::name), "sweep-parameter");
        metric = Widgets.named(
                Widgets.dropDown(say("sweep.metric"), base.model().metrics(settings), Metric::label), "sweep-metric");
        seeds = Widgets.named(new NumberField(host, say("sweep.seeds"), seedRange::parse), "sweep-seeds");
        steps = Widgets.named(new NumberField(host, say("sweep.steps"), stepRange::parse), "sweep-steps");
        List<Optional<Parameter<?>>> others = new ArrayList<>(List.of(Optional.empty()));
        varied.forEach(each -> others.add(Optional.of(each)));
        second = Widgets.named(
                Widgets.dropDown(
                        say("sweep.second"),
                        others,
                        each -> each.map(SweepForm::name).orElse(say("sweep.alone"))),
                "sweep-second");
        second.setValue(plan.second().map(SweepPlan.Varied::parameter));
        secondValues.setText(plan.second()
                .map(other -> shown(other.parameter(), other.values()))
                .orElse(""));
        secondValues.setAccessibleText(say("sweep.secondValues"));
        Widgets.show(secondValues, plan.second().isPresent());
        second.valueProperty().addListener((property, was, now) -> {
            secondValues.setText(now.map(other -> shown(other, Sweep.suggestedValues(other, settings)))
                    .orElse(""));
            Widgets.show(secondValues, now.isPresent());
            onView.run();
        });
        plan.meanFrom().ifPresent(step -> meanFrom.setText(meanRange.format(step)));
        meanFrom.setPromptText(say("sweep.last"));
        meanFrom.setAccessibleText(say("sweep.meanFrom"));
        meanFrom.setPrefColumnCount(5);
        Stream.of(secondValues, meanFrom).forEach(field -> field.setOnAction(event -> run.fire()));
        parameter.setValue(plan.parameter());
        metric.setValue(plan.metric());
        values.setText(shown(plan.parameter(), plan.values()));
        values.setAccessibleText(say("sweep.values"));
        values.setTooltip(Widgets.tooltip(say("sweep.values.help")));
        values.setOnAction(event -> run.fire());
        seeds.showValue(seedRange.format(plan.seeds()));
        steps.showValue(stepRange.format(plan.steps()));
        parameter.valueProperty().addListener((property, was, now) -> {
            values.setText(shown(now, Sweep.suggestedValues(now, settings)));
            onView.run();
        });
        metric.valueProperty().addListener((property, was, now) -> onView.run());
        getChildren()
                .addAll(
                        Widgets.row(Widgets.word(say("sweep.vary"), "section"), Widgets.growing(parameter)),
                        Widgets.row(Widgets.word(say("sweep.metric"), "section"), Widgets.growing(metric)),
                        Widgets.row(Widgets.word(say("sweep.values"), "section"), Widgets.growing(values)),
                        Widgets.row(
                                Widgets.word(say("sweep.second"), "section"),
                                Widgets.growing(second),
                                Widgets.growing(secondValues)),
                        Widgets.row(
                                Widgets.word(say("sweep.seeds"), "section"),
                                seeds,
                                Widgets.word(say("sweep.steps"), "section"),
                                steps),
                        Widgets.row(Widgets.word(say("sweep.meanFrom"), "section"), meanFrom, Widgets.gap(), run));
        secondValues.setPrefWidth(0);
        Stream.of(parameter, metric, second).forEach(box -> {
            box.setMinWidth(0);
            box.setPrefWidth(0);
        });
    }

    /**
     * A parameter's name in the list. A switch is marked as one, because a rule's switch has the same label as the
     * rule's strength.
     */
    private static String name(Parameter<?> parameter) {
        return parameter instanceof Switch ? say("sweep.switch", parameter.label()) : parameter.label();
    }

    Parameter<?> parameter() {
        return parameter.getValue();
    }

    Optional<Parameter<?>> second() {
        return second.getValue();
    }

    Metric metric() {
        return metric.getValue();
    }

    /** Builds the sweep from the form, or throws {@link BadInput} if the form is invalid. */
    Sweep sweep(Subject base) {
        return new Sweep(
                base,
                parameter(),
                typed(parameter(), values),
                seedRange.parse(seeds.getText()),
                stepRange.parse(steps.getText()),
                second().map(other -> new SweepPlan.Varied(other, typed(other, secondValues))),
                meanFrom.getText().isBlank()
                        ? OptionalInt.empty()
                        : OptionalInt.of(meanRange.parse(meanFrom.getText())));
    }

    List<String> notes(Sweep sweep) {
        return sweep.notes(Stream.concat(
                        typed(parameter(), values).stream(),
                        second().stream().flatMap(other -> typed(other, secondValues).stream()))
                .toList());
    }

    /** Numbers have the language's decimal sign, and options their labels. */
    private static String shown(Parameter<?> parameter, List<String> values) {
        return hasOptions(parameter)
                ? values.stream().map(key -> label(parameter, key)).collect(Collectors.joining("; "))
                : Numbers.local(String.join("  ", values));
    }

    /** An option may be typed by its label or by its key. */
    private static List<String> typed(Parameter<?> parameter, TextField field) {
        if (!hasOptions(parameter)) {
            return Ranges.typed(field.getText());
        }
        return Stream.of(field.getText().split(";"))
                .flatMap(part -> Sweep.suggestedValues(parameter, Settings.NONE).stream()
                        .filter(key -> label(parameter, key).equalsIgnoreCase(part.strip()))
                        .findFirst()
                        .map(List::of)
                        .orElseGet(() -> Ranges.typed(part))
                        .stream())
                .toList();
    }

    private static boolean hasOptions(Parameter<?> parameter) {
        return parameter instanceof Switch || parameter instanceof Choice;
    }

    private static String label(Parameter<?> parameter, String key) {
        return Wording.value(parameter, Settings.NONE.withText(parameter, key));
    }
}
