package org.swarmschool.ui.parts;

import static org.swarmschool.sim.Words.say;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.swarmschool.export.Composition;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SequenceFile;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;

/** Asks what should stand round a scene that is shown to others: a heading, some controls and some plots. */
public final class SlideForm extends VBox {
    private final TextField heading;
    private final Map<Parameter<?>, CheckBox> controls = new LinkedHashMap<>();
    private final Map<String, CheckBox> plots = new LinkedHashMap<>();
    private final Sequence.Slide first;

    /** Begins with the choices of {@code first}, whose runs are the {@code sides}. */
    public SlideForm(Sequence.Slide first, List<Frame.Side> sides) {
        this(first);
        offer(sides);
    }

    /** Asks only for the heading, until {@link #offer} says what else there is. Internal. */
    public SlideForm(Sequence.Slide first) {
        this.first = first;
        getStyleClass().add("stack");
        heading = headingField(first.question());
        getChildren().add(Widgets.field(say("slide.heading"), heading));
    }

    /** Lists the controls and plots of these runs. Internal. */
    public void offer(List<Frame.Side> sides) {
        first.controls().forEach(own -> controls.put(own, box(own.label(), true)));
        Settings settings = sides.get(0).settings();
        Set<Parameter<?>> gates = settings.parameters().stream()
                .flatMap(each -> each.gate().stream())
                .collect(Collectors.toSet());
        for (Parameter<?> parameter : settings.parameters()) {
            if (!(parameter instanceof Table || parameter instanceof RuleText)
                    && parameter.mattersUnder(settings)
                    && !gates.contains(parameter)) {
                controls.computeIfAbsent(parameter, any -> box(parameter.label(), false));
            }
        }
        Stream.concat(first.plots().stream(), Composition.plotKeys(sides).stream())
                .forEach(key -> plots.computeIfAbsent(
                        key, any -> box(Plots.label(key, sides), first.plots().contains(key))));
        plots.values().forEach(box -> box.setOnAction(event -> limitPlots()));
        limitPlots();
        getChildren()
                .addAll(
                        Widgets.field(say("slide.controls"), flow(controls.values())),
                        Widgets.field(say("slide.plots"), flow(plots.values())));
    }

    public static TextField headingField(String text) {
        TextField field = Widgets.named(new TextField(text), "slide-heading");
        field.setAccessibleText(say("slide.heading"));
        field.setTextFormatter(new TextFormatter<String>(
                change -> change.getControlNewText().length() <= SequenceFile.MAX_QUESTION ? change : null));
        return field;
    }

    public TextField heading() {
        return heading;
    }

    public Sequence.Slide slide() {
        boolean offered = getChildren().size() > 1;
        return new Sequence.Slide(
                heading.getText().strip(),
                first.setup(),
                offered ? ticked(controls) : first.controls(),
                offered ? ticked(plots) : first.plots(),
                first.speed());
    }

    private void limitPlots() {
        plots.values()
                .forEach(
                        box -> box.setDisable(!box.isSelected() && ticked(plots).size() >= SequenceFile.MAX_PLOTS));
    }

    private static CheckBox box(String label, boolean ticked) {
        CheckBox box = new CheckBox(label);
        box.setMnemonicParsing(false);
        box.setSelected(ticked);
        return box;
    }

    private static FlowPane flow(Collection<CheckBox> boxes) {
        return Widgets.styled(new FlowPane(boxes.toArray(Node[]::new)), "ticks");
    }

    private static <T> List<T> ticked(Map<T, CheckBox> boxes) {
        return boxes.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }
}
