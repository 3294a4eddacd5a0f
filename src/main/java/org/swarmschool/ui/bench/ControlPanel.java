package org.swarmschool.ui.bench;

import static org.swarmschool.ui.parts.Phrases.say;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Settings;
import org.swarmschool.ui.controls.ParameterControl;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Phrases;
import org.swarmschool.ui.parts.Widgets;

/** The column of controls: which twin they work on, its preset and seed, the inspector, and the parameters. */
final class ControlPanel extends VBox {
    /** Below this many ems of width, Reset shows only its icon. */
    private static final double ROOMY = 16.8;

    private final Host host;
    private final Session session;
    private final RunPicker picker;
    private final Inspector inspector;
    private final VBox list = Widgets.styled(new VBox(), "parameters");
    private final Button more = Widgets.named(Widgets.button("", this::toggleMore, Styles.FLAT, Styles.ACCENT), "more");
    private final Label hint = Widgets.text(say("inspector.hint"), "muted", "small", "tight");
    private final HBox foot;
    private final ScrollPane scroller;
    private final List<ParameterControl> controls = new ArrayList<>();
    private final Map<Label, List<ParameterControl>> sections = new LinkedHashMap<>();
    private Offer offer = Offer.EVERYTHING;
    private boolean expanded;
    private Optional<Model<?>> builtFor = Optional.empty();
    private List<Object> shown = List.of();

    ControlPanel(Host host, Session session) {
        this.host = host;
        this.session = session;
        picker = new RunPicker(host, session);
        inspector = new Inspector(host, session);
        Button reset = Widgets.named(
                Widgets.button(say("controls.reset"), Material2MZ.RESTORE, session::reset, Styles.SMALL), "reset");
        reset.setTooltip(Widgets.tooltip(say("controls.reset.help")));
        foot = Widgets.styled(Widgets.row(picker.seed(), Widgets.gap(), reset), "foot");
        widthProperty().addListener((property, was, now) -> fitReset(reset));
        scroller = Widgets.scrolling(Widgets.styled(new VBox(picker, inspector, list, more, hint), "content"));
        getStyleClass().addAll("side-panel", "controls");
        getChildren().addAll(scroller, foot);
        Stream.of(picker, list, foot).forEach(part -> part.disableProperty().bind(session.locked()));
        session.onFrame(this::show);
        host.watchLook(this, look -> {
            fitReset(reset);
            rebuild();
        });
    }

    void offer(Offer next) {
        offer = next;
        expanded = false;
        builtFor = Optional.empty();
        scroller.setVvalue(0);
    }

    private void fitReset(Button reset) {
        reset.setContentDisplay(
                getWidth() >= ROOMY * host.look().get().fontSize() ? ContentDisplay.LEFT : ContentDisplay.GRAPHIC_ONLY);
    }

    private void toggleMore() {
        expanded = !expanded;
        rebuild();
    }

    private void rebuild() {
        builtFor = Optional.empty();
        session.frame().ifPresent(this::show);
    }

    /** A frame that lags behind the user is passed over, or it would pull a slider back under the hand. */
    private void show(Frame frame) {
        Frame.Side side = session.edited(frame);
        if (!session.isCurrent()) {
            shown = List.of();
            return;
        }
        if (!builtFor.equals(Optional.of(side.model()))) {
            build(side.model());
        }
        Widgets.show(
                hint,
                !inspector.isVisible()
                        && !host.look().get().presenting()
                        && side.drawing().agents().findAny().isPresent());
        Widgets.show(
                this,
                !host.look().get().presenting()
                        || !controls.isEmpty()
                        || side.drawing().explanation().isPresent());
        int index = frame.twinned() ? session.side().get() : 0;
        List<Object> state = List.of(
                frame.subjects(),
                frame.sides().stream().map(Frame.Side::settings).toList(),
                index);
        if (!state.equals(shown)) {
            shown = state;
            Optional<Settings> other = frame.twinned()
                    ? Optional.of(frame.sides().get(1 - index))
                            .filter(twin -> twin.model().equals(side.model()))
                            .map(Frame.Side::settings)
                    : Optional.empty();
            picker.show(frame, showsAll());
            for (ParameterControl control : controls) {
                control.show(side.settings());
                control.compare(side.settings(), other, Plots.SIDE_NAMES.get(1 - index));
            }
            sections.forEach(
                    (heading, members) -> Widgets.show(heading, members.stream().anyMatch(Node::isVisible)));
        }
    }

    private boolean showsAll() {
        return offer.everything() || (expanded && !host.look().get().presenting());
    }

    private void build(Model<?> model) {
        builtFor = Optional.of(model);
        shown = List.of();
        controls.clear();
        sections.clear();
        list.getChildren().clear();
        List<Parameter<?>> own = offer.controls().stream()
                .flatMap(control ->
                        model.parameters().stream().filter(each -> each.key().equals(control.key())))
                .toList();
        withoutGates(own).forEach(this::add);
        if (showsAll()) {
            Set<Parameter<?>> taken = own.stream()
                    .flatMap(each -> Stream.concat(Stream.of(each), each.gate().stream()))
                    .collect(Collectors.toSet());
            withoutGates(model.parameters().stream()
                            .filter(each -> !taken.contains(each))
                            .toList())
                    .stream()
                    .collect(Collectors.groupingBy(Parameter::section, LinkedHashMap::new, Collectors.toList()))
                    .forEach(this::addSection);
        }
        boolean presenting = host.look().get().presenting();
        more.setText(say(expanded ? "controls.fewer" : "controls.more"));
        Widgets.show(more, !offer.everything() && offer.more() && !presenting);
        Widgets.show(foot, !presenting);
    }

    private void addSection(String title, List<Parameter<?>> parameters) {
        Label heading = Widgets.text(Phrases.translated(title), "section");
        if (!title.isEmpty()) {
            list.getChildren().add(heading);
        }
        sections.put(heading, parameters.stream().map(this::add).toList());
    }

    private ParameterControl add(Parameter<?> parameter) {
        ParameterControl control = new ParameterControl(
                host, parameter, edit -> session.change(session.side().get(), edit));
        controls.add(control);
        list.getChildren().add(control);
        return control;
    }

    /** A switch that stands on another parameter's control needs none of its own. */
    private static List<Parameter<?>> withoutGates(List<Parameter<?>> parameters) {
        List<Parameter<?>> kept = new ArrayList<>(parameters);
        parameters.forEach(parameter -> parameter.gate().ifPresent(kept::remove));
        return kept;
    }
}
