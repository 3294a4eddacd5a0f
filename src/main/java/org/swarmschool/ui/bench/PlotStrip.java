package org.swarmschool.ui.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.swarmschool.drawing.Panel;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Metric;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** The readouts of the metrics, over a row of plots. A readout is also the switch for its plot. */
final class PlotStrip extends VBox {
    private static final int MOST_PLOTS = 3;

    private final Host host;
    private final Session session;
    private final FlowPane readouts = Widgets.styled(new FlowPane(), "readouts");
    private final HBox row = Widgets.styled(new HBox(), "plots");
    private final Map<String, Readout> chips = new LinkedHashMap<>();
    private final List<PlotView> views = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final Throttle throttle = new Throttle(8);
    private Offer offer = Offer.EVERYTHING;
    private List<Model<?>> models = List.of();

    PlotStrip(Host host, Session session) {
        this.host = host;
        this.session = session;
        getStyleClass().add("strip");
        getChildren().addAll(readouts, row);
        setMinHeight(USE_PREF_SIZE);
        readouts.setMinWidth(0);
        session.onAnimation(frame -> {
            boolean ofEarlierPage = models.isEmpty() && !session.isCurrent();
            if (!ofEarlierPage && throttle.allows(frame)) {
                show(frame);
            }
        });
    }

    void offer(Offer next) {
        offer = next;
        models = List.of();
    }

    void fit(double benchHeight) {
        row.setPrefHeight(Math.rint(Math.max(135, 0.235 * benchHeight)));
    }

    List<String> keys() {
        return List.copyOf(keys);
    }

    private void show(Frame frame) {
        List<Model<?>> present = frame.sides().stream()
                .<Model<?>>map(Frame.Side::model)
                .distinct()
                .toList();
        if (!present.equals(models)) {
            models = present;
            chips.clear();
            keys.clear();
            keys.addAll(offer.everything() ? standardKeys(frame) : offer.plots());
        }
        showReadouts(frame);
        List<Panel> panels = keys.stream()
                .flatMap(key -> Plots.named(key, frame.sides()).stream())
                .limit(MOST_PLOTS + 1)
                .toList();
        while (views.size() < panels.size()) {
            views.add(new PlotView(host, session, true));
            row.getChildren().add(views.get(views.size() - 1));
        }
        for (int i = 0; i < views.size(); i++) {
            Widgets.show(views.get(i), i < panels.size());
            if (i < panels.size()) {
                views.get(i).show(panels.get(i), frame);
            }
        }
        Widgets.show(row, !panels.isEmpty());
        Widgets.show(readouts, !chips.isEmpty());
        Widgets.show(this, !panels.isEmpty() || !chips.isEmpty());
    }

    /** The model's own panels, and its most telling metrics. */
    private static List<String> standardKeys(Frame frame) {
        List<String> own = Plots.panels(frame.sides()).stream()
                .map(Panel::key)
                .distinct()
                .limit(MOST_PLOTS - 1)
                .toList();
        Stream<String> metrics = Plots.metrics(frame.sides()).stream()
                .map(Metric::key)
                .filter(key -> !own.contains(key))
                .limit(own.isEmpty() ? 2 : 1);
        return Stream.concat(own.stream(), metrics).toList();
    }

    private void showReadouts(Frame frame) {
        Map<String, Supplier<Readout>> wanted = new LinkedHashMap<>();
        for (Metric metric : Plots.metrics(frame.sides())) {
            if (offer.everything()
                    || offer.readouts().contains(metric)
                    || offer.plots().contains(metric.key())) {
                wanted.put(metric.key(), () -> new Readout(metric, () -> toggle(metric.key())));
            }
        }
        if (offer.everything()) {
            frame.sides()
                    .forEach(side -> side.drawing()
                            .panels()
                            .forEach(panel -> wanted.putIfAbsent(
                                    panel.key(), () -> new Readout(panel, () -> toggle(panel.key())))));
        }
        if (!wanted.keySet().equals(chips.keySet()) || chips.isEmpty()) {
            chips.clear();
            wanted.forEach((key, readout) -> chips.put(key, readout.get()));
            readouts.getChildren().setAll(chips.values());
        }
        chips.forEach((key, chip) -> chip.show(frame, keys.contains(key)));
    }

    private void toggle(String key) {
        if (!keys.remove(key)) {
            keys.add(key);
            keys.subList(0, Math.max(0, keys.size() - MOST_PLOTS)).clear();
        }
        session.frame().ifPresent(this::show);
    }
}
