package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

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
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.PageControls;
import org.swarmschool.lab.Plots;
import org.swarmschool.lesson.PageTools;
import org.swarmschool.lesson.PageTools.Tool;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;
import org.swarmschool.ui.controls.ParameterControl;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** The controls: which twin they work on, its preset and seed, and the parameters. */
final class ControlPanel extends VBox {
    private static final int MOST_UNPICKED = 3;

    /** Where it stands, which decides how much it shows. */
    enum Place {
        COLUMN,
        DRAWER,
        ROW
    }

    private final Host host;
    private final Session session;
    private final RunPicker picker;

    private final VBox list = Widgets.styled(new VBox(), "parameters");
    private final HBox row = Widgets.styled(new HBox(), "parameters");
    private final FlowPane buttons = Widgets.named(Widgets.styled(new FlowPane(), "tools"), "named-settings");
    private final Button more;
    private final HBox foot;
    private final ScrollPane scroller;
    private final List<ParameterControl> controls = new ArrayList<>();
    private final Map<Label, List<ParameterControl>> sections = new LinkedHashMap<>();
    private Offer offer = Offer.EVERYTHING;
    private Place place = Place.COLUMN;
    private double mostHeight;
    private Optional<List<Object>> builtFor = Optional.empty();
    private List<Object> shown = List.of();

    ControlPanel(Host host, Session session, Runnable showAll) {
        this.host = host;
        this.session = session;
        picker = new RunPicker(host, session);
        more = Widgets.named(
                Widgets.button(say("controls.more"), showAll, Styles.FLAT, Styles.ACCENT, Styles.SMALL), "more");
        Button reset =
                Widgets.named(Widgets.iconButton(say("controls.reset"), Material2MZ.RESTORE, session::reset), "reset");
        reset.setTooltip(Widgets.tooltip(say("controls.reset.help")));
        foot = Widgets.styled(Widgets.row(more, Widgets.gap(), picker.seed(), reset), "foot");
        scroller = Widgets.scrolling(Widgets.styled(new VBox(picker, buttons, list), "content"));
        scroller.setMinHeight(0);
        getStyleClass().add("controls");
        getChildren().addAll(scroller, row, foot);
        setMinSize(0, 0);
        Stream.of(picker, buttons, list, row, foot)
                .forEach(part -> part.disableProperty().bind(session.locked()));
        session.onFrame(this::show);
        session.tools().addListener((property, was, now) -> rebuild());
        host.watchLook(this, look -> rebuild());
    }

    void offer(Offer next) {
        offer = next;
        buttons.getChildren().setAll(next.buttons().stream().map(this::button).toList());
        Widgets.show(buttons, !next.buttons().isEmpty());
        builtFor = Optional.empty();
        scroller.setVvalue(0);
    }

    private ToggleButton button(PageTools.NamedSettings named) {
        ToggleButton button =
                Widgets.named(Widgets.styled(new ToggleButton(named.label()), Styles.SMALL), "set-" + named.id());
        button.setMnemonicParsing(false);
        button.setTooltip(named.help().isEmpty() ? null : Widgets.tooltip(named.help()));
        button.setOnAction(event -> {
            button.setSelected(true);
            session.change(session.side().get(), named.edit());
        });
        return button;
    }

    void stand(Place next) {
        if (next != place) {
            place = next;
            rebuild();
        }
    }

    /** The most height that a page's few controls may take from its text. */
    void limit(double height) {
        mostHeight = height;
        requestLayout();
    }

    /** The controls that the page has picked, or else the first few sliders. */
    List<Parameter<?>> main(Frame.Side side) {
        return offer.everything()
                ? side.model().parameters(side.settings()).stream()
                        .filter(each -> each instanceof Quantity
                                && !PageControls.isCoordinate(each)
                                && each.mattersUnder(side.settings()))
                        .limit(MOST_UNPICKED)
                        .toList()
                : PageControls.of(offer.controls(), side);
    }

    @Override
    protected double computePrefHeight(double width) {
        double wanted = scroller.getContent().prefHeight(getWidth()) + (foot.isManaged() ? foot.prefHeight(-1) : 0) + 2;
        return place == Place.ROW ? super.computePrefHeight(width) : Math.min(mostHeight, wanted);
    }

    private void rebuild() {
        builtFor = Optional.empty();
        session.frame().ifPresent(this::show);
    }

    /**
     * Updates the controls. A frame that is older than the user's last change is ignored, because it would move a
     * slider back while the user drags it.
     */
    private void show(Frame frame) {
        Frame.Side side = session.edited(frame);
        if (!session.isCurrent()) {
            shown = List.of();
            return;
        }
        if (!builtFor.equals(Optional.of(PageControls.layout(side)))) {
            build(side);
        }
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
            picker.show(frame, showsAll() && offer.more());
            for (int i = 0; i < offer.buttons().size(); i++) {
                ((ToggleButton) buttons.getChildren().get(i))
                        .setSelected(offer.buttons().get(i).isInForce(side.settings()));
            }
            for (ParameterControl control : controls) {
                control.show(side.settings());
                control.compare(side.settings(), other, Plots.SIDE_NAMES.get(1 - index));
            }
            sections.forEach(
                    (heading, members) -> Widgets.show(heading, members.stream().anyMatch(Node::isVisible)));
            requestLayout();
        }
    }

    private boolean showsAll() {
        return place == Place.DRAWER || (offer.everything() && place == Place.COLUMN);
    }

    private void build(Frame.Side side) {
        Model<?> model = side.model();
        builtFor = Optional.of(PageControls.layout(side));
        shown = List.of();
        controls.clear();
        sections.clear();
        list.getChildren().clear();
        row.getChildren().clear();
        List<Parameter<?>> own = offer.everything() && showsAll() ? List.of() : main(side);
        if (showsAll() && offer.more()) {
            own = withGated(own, model.parameters(side.settings()));
        }
        PageControls.withoutGates(own).stream()
                .filter(each -> place != Place.ROW || !(each instanceof Table))
                .forEach(this::add);
        if (showsAll() && offer.more()) {
            Set<Parameter<?>> taken = own.stream()
                    .flatMap(each -> Stream.concat(Stream.of(each), each.gate().stream()))
                    .collect(Collectors.toSet());
            PageControls.withoutGates(model.parameters(side.settings()).stream()
                            .filter(each -> !taken.contains(each))
                            .toList())
                    .stream()
                    .collect(Collectors.groupingBy(Parameter::section, LinkedHashMap::new, Collectors.toList()))
                    .forEach(this::addSection);
        }
        boolean presenting = host.look().get().presenting();
        Widgets.show(more, !showsAll() && offer.more());
        Widgets.show(
                foot, !presenting && place != Place.ROW && session.tools().get().contains(Tool.RUN));
        Widgets.show(scroller, place != Place.ROW);
        Widgets.show(row, place == Place.ROW);
    }

    private void addSection(String title, List<Parameter<?>> parameters) {
        Label heading = Widgets.text(title, "section");
        if (!title.isEmpty()) {
            list.getChildren().add(heading);
        }
        sections.put(heading, parameters.stream().map(this::add).toList());
    }

    private ParameterControl add(Parameter<?> parameter) {
        ParameterControl control = new ParameterControl(
                host, parameter, edit -> session.change(session.side().get(), edit));
        controls.add(control);
        if (place == Place.ROW) {
            control.setPrefWidth(0);
            control.setMinWidth(0);
            row.getChildren().add(Widgets.growing(control));
        } else {
            list.getChildren().add(control);
        }
        return control;
    }

    /**
     * Adds after each switch the sliders that it turns on and off. Otherwise the switch would appear a second time, on
     * those sliders.
     */
    private static List<Parameter<?>> withGated(List<Parameter<?>> picked, List<Parameter<?>> all) {
        return picked.stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(each),
                        all.stream().filter(other -> other.gate().equals(Optional.of(each)))))
                .distinct()
                .toList();
    }
}
