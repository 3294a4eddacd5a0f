package org.swarmschool.web;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarmschool.drawing.Panel;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Measurement;
import org.swarmschool.lab.PlotPointer;
import org.swarmschool.lab.Plots;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.sim.Metric;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** The readouts and the plots below a scene. */
final class PlotStrip {
    private final Bench bench;
    private final Offer offer;
    private final HTMLElement readouts;
    private final HTMLElement row;
    private final List<Plot> plots = new ArrayList<>();
    private int runs;
    private Optional<Measurement> measurement = Optional.empty();

    PlotStrip(Bench bench, HTMLElement parent, Offer offer) {
        this.bench = bench;
        this.offer = offer;
        readouts = Dom.add(parent, "div#readouts");
        row = Dom.add(parent, "div#plots");
    }

    void measure(Measurement next) {
        measurement = Optional.of(next);
    }

    void show(Frame frame) {
        Optional<Measurement> measured = measurement.filter(each -> each.isOf(frame.sides()));
        Optional<Measurement> span = measured.filter(Measurement::hasSpan);
        List<Panel> panels = Plots.named(bench.plotted(), frame.sides(), span);
        List<String> keys = PlotSpec.metricsIn(bench.plotted());
        if (runs != frame.sides().size()) { // decided only then, or a swarm that changes shape would move the plots
            runs = frame.sides().size();
            Dom.toggle(row, "data-beside", offer.large().isEmpty() && Plots.standBeside(frame.sides()));
        }
        while (plots.size() < panels.size()) {
            plots.add(new Plot());
        }
        while (plots.size() > panels.size()) {
            plots.remove(plots.size() - 1).box.delete();
        }
        for (int i = 0; i < panels.size(); i++) {
            plots.get(i).show(panels.get(i), frame);
        }
        readouts.clear();
        for (Metric metric : Plots.metrics(frame.sides())) {
            if (keys.contains(metric.key())
                    || Stream.concat(offer.readouts().stream(), measured.map(Measurement::metric).stream())
                            .anyMatch(each -> each.key().equals(metric.key()))) {
                HTMLElement readout = Dom.add(readouts, "span.readout", metric.label() + " ");
                Dom.tint(readout, metric.hue());
                Dom.add(readout, "b", String.join(" · ", frame.readings(metric.key())));
            }
        }
    }

    private final class Plot {
        final HTMLElement box = Dom.role(Dom.add(row, "div.plot"), "img");
        private final SketchCanvas canvas = new SketchCanvas(box);
        private final PlotPointer pointer = new PlotPointer(step -> bench.seek(from -> step), bench::change);

        Plot() {
            Dom.onResize(box, any -> paint());
            Dom.<MouseEvent>hear(box, "pointerdown", event -> {
                Dom.capture(event);
                if (pointer.draws()) {
                    point(event);
                }
            });
            Dom.<MouseEvent>hear(box, "pointermove", event -> {
                if (event.getButtons() == 1 && pointer.draws()) {
                    point(event);
                }
            });
            Dom.on(box, "pointerup", pointer::release);
            // A finger that only scrolls past a metric's chart must not move the time.
            Dom.<MouseEvent>hear(box, "click", event -> {
                if (!pointer.draws()) {
                    point(event);
                }
            });
        }

        void show(Panel panel, Frame frame) {
            pointer.show(panel, frame);
            Dom.named(box, say("plot.name", panel.title())).setAttribute("data-key", panel.key());
            Dom.toggle(box, "data-large", panel.key().equals(offer.large()));
            box.setAttribute("data-pointer", pointer.draws() ? "draws" : pointer.seeks() ? "seeks" : "");
            paint();
        }

        private void point(MouseEvent event) {
            pointer.point(Dom.place(event, box), canvas.width(), canvas.height());
            paint();
        }

        private void paint() {
            pointer.panel()
                    .ifPresent(panel -> canvas.paint(panel.sketch(canvas.width(), canvas.height(), bench.theme())));
        }
    }
}
