package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.drawing.Panel;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Measurement;
import org.swarmschool.lab.Plots;
import org.swarmschool.lesson.PageTools.Tool;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Script;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/**
 * The readouts of the metrics and the plots: in a row below the scene, or in a column beside it. A readout is also the
 * switch for its plot, and a plot can change places with the scene.
 */
final class PlotStrip extends BorderPane {
    /** What it has to show. */
    enum Content {
        NOTHING,
        READOUTS,
        PLOTS
    }

    private static final int MOST_PLOTS = PlotSpec.MOST_PLOTS;

    private final Host host;
    private final Session session;
    private final FlowPane readouts = Widgets.styled(new FlowPane(), "readouts");
    private final HBox row = Widgets.styled(new HBox(), "plots");
    private final VBox column = Widgets.styled(new VBox(), "plots", "beside");
    private final Button build = Widgets.named(
            Widgets.button(tr("New plot"), Material2AL.ADD, this::build, Styles.FLAT, Styles.ACCENT, Styles.SMALL),
            "new-plot");
    private final ScrollPane readoutPane = Widgets.scrolling(readouts);
    private final HBox largeRow = Widgets.styled(new HBox(), "plots", "large");
    private final StackPane stage;
    private final Region scenes;
    private final ObjectProperty<Content> content = new SimpleObjectProperty<>(Content.NOTHING);
    private final BooleanProperty suitsSide = new SimpleBooleanProperty();
    private final Map<String, Readout> chips = new LinkedHashMap<>();
    private final List<PlotView> views = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final Throttle throttle = new Throttle(8);
    private Offer offer = Offer.EVERYTHING;
    /** The labels of the metrics. For metrics in typed rules, they change with the rules' text. */
    private List<String> labels = List.of();

    private String large = "";
    private List<String> opened = List.of();
    private boolean maySwap = true;
    private boolean beside;
    private boolean exact;

    /** How many runs the last frame had. */
    private int runs;

    /** What the plots were chosen for: the models, and in a sandbox any preset that has metrics of its own. */
    private List<String> models = List.of();

    /** The {@code scenes} stand on the {@code stage}, unless a plot does. */
    PlotStrip(Host host, Session session, StackPane stage, Region scenes) {
        this.stage = stage;
        this.scenes = scenes;
        this.host = host;
        this.session = session;
        getStyleClass().add("strip");
        setLeft(readoutPane);
        setCenter(row);
        column.setMinSize(0, 0);
        column.setPrefHeight(0);
        row.setMinWidth(0);
        row.setPrefWidth(0);
        readoutPane.setMinHeight(0);

        readouts.setMinWidth(0);
        session.tools()
                .addListener((property, was, now) ->
                        session.frame().filter(frame -> !models.isEmpty()).ifPresent(this::show));
        widthProperty().addListener((property, was, now) -> fitReadouts());
        session.measurement()
                .addListener((property, was, now) ->
                        session.frame().filter(frame -> !models.isEmpty()).ifPresent(this::show));
        session.onAnimation(frame -> {
            boolean ofEarlierPage = models.isEmpty() && !session.isCurrent();
            if (!ofEarlierPage && throttle.allows(frame)) {
                show(frame);
            }
        });
    }

    /** {@code saved} are the plots that a sandbox begins with, or none for the usual ones. */
    void offer(Offer next, List<String> saved) {
        offer = next;
        exact = false;
        opened = next.everything() ? saved : next.plots();
        session.plot(opened);
        large = next.large();
        models = List.of();
    }

    /** Offers every metric, but begins with the page's plots even if it has none. */
    void offerAll() {
        offer = Offer.EVERYTHING;
        exact = true;
    }

    ReadOnlyObjectProperty<Content> content() {
        return content;
    }

    /** Whether the scene has a shape that loses little if the plots stand beside it. */
    ReadOnlyBooleanProperty suitsSide() {
        return suitsSide;
    }

    /** Stands below the scene. The height is for plots; readouts alone take one line. */
    void fitBelow(double height) {
        stand(false);
        double high = content.get() == Content.PLOTS
                ? height
                : 2.9 * host.look().get().fontSize();
        setMinSize(0, high);
        setPrefSize(0, high);
        fitReadouts();
    }

    void fitBeside(double width) {
        stand(true);
        setMinSize(width, 0);
        setPrefSize(width, 0);
        views.forEach(view -> view.setMaxHeight(width));
        fitReadouts();
    }

    private void stand(boolean atSide) {
        if (atSide != beside) {
            beside = atSide;
            getChildren().clear();
            views.forEach(view -> view.setMaxHeight(Double.MAX_VALUE));
            (beside ? topProperty() : leftProperty()).set(readoutPane);
            setCenter(beside ? column : row);
            session.frame().filter(frame -> !models.isEmpty()).ifPresent(this::show);
        }
    }

    /** Makes the column of readouts as wide as the widest readout plus a scroll bar. */
    private void fitReadouts() {
        double em = host.look().get().fontSize();
        boolean plotted = content.get() == Content.PLOTS;
        double most =
                beside ? getPrefWidth() - 2 * em : plotted ? Math.max(12 * em, 0.22 * getWidth()) : Double.MAX_VALUE;
        readouts.applyCss();
        double widest = chips.values().stream()
                .mapToDouble(chip -> chip.fit(most))
                .max()
                .orElse(0);
        readoutPane.setPrefWidth(plotted ? Math.ceil(widest + em) : getWidth() - em);
        readoutPane.setPrefHeight(
                beside ? Math.min(7.5 * em, readouts.prefHeight(getPrefWidth() - 2 * em) + 2) : USE_COMPUTED_SIZE);
    }

    void allowSwap(boolean allowed) {
        if (allowed != maySwap) {
            maySwap = allowed;
            session.frame().ifPresent(this::show);
        }
    }

    List<String> keys() {
        return List.copyOf(keys);
    }

    private void show(Frame frame) {
        List<String> present = frame.sides().stream()
                .map(side -> side.model().id()
                        + (offer.everything() && hasOwnMetrics(side)
                                ? side.run().preset()
                                : ""))
                .distinct()
                .toList();
        if (!present.equals(models)) {
            models = present;
            chips.clear();
            keys.clear();
            keys.addAll(offer.everything() && opened.isEmpty() && !exact ? standardKeys(frame) : opened);
            exact = false;
            opened = offer.everything() ? List.of() : opened; // another model has other metrics
            session.plot(keys);
            runs = 0;
        }
        if (runs != frame.sides().size()) { // decided only then, or a swarm that changes shape would move the plots
            runs = frame.sides().size();
            suitsSide.set(Plots.standBeside(frame.sides()));
        }
        Optional<Measurement> measured = session.measurement().get().filter(each -> each.isOf(frame.sides()));
        Optional<Measurement> span = measured.filter(Measurement::hasSpan);

        showReadouts(frame, measured);
        List<Panel> panels = Plots.named(keys, frame.sides(), span).stream()
                .limit(MOST_PLOTS + 1)
                .toList();
        while (views.size() < panels.size()) {
            views.add(new PlotView(host, session, this::swap));
            views.get(views.size() - 1).setMaxHeight(beside ? getPrefWidth() : Double.MAX_VALUE);
        }
        List<Node> small = new ArrayList<>();
        List<Node> big = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            views.get(i).show(panels.get(i), frame);
            boolean swapped = maySwap && panels.get(i).key().equals(large);
            if (swapped && big.isEmpty()) {
                small.add(scenes);
            }
            (swapped ? big : small).add(views.get(i));
        }
        fill(beside ? row : column, List.of());
        fill(beside ? column : row, small);
        fill(largeRow, big);
        fill(stage, List.of(big.isEmpty() ? scenes : largeRow));
        Widgets.show(row, !panels.isEmpty());
        Widgets.show(readoutPane, !chips.isEmpty());

        content.set(!panels.isEmpty() ? Content.PLOTS : chips.isEmpty() ? Content.NOTHING : Content.READOUTS);
        fitReadouts();
    }

    private static boolean hasOwnMetrics(Frame.Side side) {
        return side.model()
                .preset(side.run().preset())
                .edit()
                .script()
                .filter(rules -> !rules.metrics().isEmpty())
                .isPresent();
    }

    private static void fill(Pane pane, List<Node> nodes) {
        if (!pane.getChildren().equals(nodes)) {
            pane.getChildren().setAll(nodes);
        }
    }

    private void swap(String key) {
        large = large.equals(key) ? "" : key;
        session.frame().ifPresent(this::show);
    }

    /** The model's own panels, and its main metrics. Typed metrics come first, and typed shares go on one axis. */
    private static List<String> standardKeys(Frame frame) {
        List<String> own = Plots.panels(frame.sides()).stream()
                .map(Panel::key)
                .distinct()
                .limit(MOST_PLOTS - 1)
                .toList();
        List<String> shares = Plots.metrics(frame.sides()).stream()
                .filter(metric -> metric.typed() && metric.scale() == Metric.Scale.SHARE)
                .limit(PlotSpec.MOST_LINES)
                .map(Metric::key)
                .toList();
        if (shares.size() > 1) {
            return List.of(new PlotSpec(PlotSpec.Kind.LINES, shares, List.of()).key());
        }
        Optional<Metric> main = frame.first().settings().script().flatMap(Script::mainMetric);
        Stream<String> metrics = Stream.concat(
                        main.stream(),
                        Plots.metrics(frame.sides()).stream().sorted(Comparator.comparing(metric -> !metric.typed())))
                .map(Metric::key)
                .distinct()
                .filter(key -> !own.contains(key))
                .limit(own.isEmpty() ? 2 : 1);
        return Stream.concat(own.stream(), metrics).toList();
    }

    /** The metric that a prediction measures always has a readout. */
    private void showReadouts(Frame frame, Optional<Measurement> measured) {
        Map<String, Supplier<Readout>> wanted = new LinkedHashMap<>();
        List<String> plotted = PlotSpec.metricsIn(offer.plots());
        for (Metric metric : Plots.metrics(frame.sides())) {
            if (offer.everything()
                    || offer.readouts().contains(metric)
                    || plotted.contains(metric.key())
                    || measured.filter(each -> each.metric().key().equals(metric.key()))
                            .isPresent()) {
                wanted.put(metric.key(), () -> new Readout(metric, () -> toggle(metric.key())));
            }
        }
        if (offer.everything()) {
            Stream.concat(Plots.panels(frame.sides()).stream().map(Panel::key), keys.stream())
                    .forEach(key ->
                            wanted.putIfAbsent(key, () -> new Readout(key, shortLabel(key, frame), () -> toggle(key))));
        }
        List<String> present = Plots.metrics(frame.sides()).stream()
                .map(metric -> metric.label() + metric.help())
                .toList();
        if (!wanted.keySet().equals(chips.keySet()) || chips.isEmpty() || !present.equals(labels)) {
            labels = present;
            chips.clear();
            wanted.forEach((key, readout) -> chips.put(key, readout.get()));
            readouts.getChildren().setAll(chips.values());
            if (offer.everything()) {
                readouts.getChildren().add(0, build);
            }
        }
        boolean switches = session.tools().get().contains(Tool.RUN);
        readouts.setMouseTransparent(!switches);
        chips.values().forEach(chip -> chip.setFocusTraversable(switches));
        chips.forEach((key, chip) -> chip.show(
                frame,
                keys.contains(key)
                        || (!offer.everything() && PlotSpec.metricsIn(keys).contains(key)),
                measured.filter(Measurement::hasSpan).isPresent()));
    }

    /** A plot of several metrics is known by its kind, for their names would not fit. */
    private static String shortLabel(String key, Frame frame) {
        PlotSpec plot = PlotSpec.parse(key);
        return plot.names().size() > 1 ? plot.kind().label() : Plots.label(key, frame.sides());
    }

    private void build() {
        session.frame()
                .ifPresent(frame -> PlotBuilder.show(host, frame.sides(), key -> {
                    keys.remove(key);
                    toggle(key);
                }));
    }

    /** On a page, a metric's readout switches the plot that the page shows it in. */
    private void toggle(String name) {
        String key = offer.plots().stream()
                .filter(plot -> PlotSpec.metricsIn(List.of(plot)).contains(name))
                .findFirst()
                .orElse(name);
        if (!keys.remove(key)) {
            keys.add(key);
            keys.subList(0, Math.max(0, keys.size() - MOST_PLOTS)).clear();
        }
        session.plot(keys);
        session.frame().ifPresent(this::show);
    }
}
