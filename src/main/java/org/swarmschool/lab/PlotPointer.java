package org.swarmschool.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.ChartLayout;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Raster;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Settings;

/**
 * The pointer on one plot, in the window or a web page. On a metric's chart it goes to a time. On a chart that can be
 * drawn on, it draws. Internal.
 */
public final class PlotPointer {
    private final IntConsumer seek;
    private final BiConsumer<Integer, Settings> change;
    private final List<Sketch.Point> stroke = new ArrayList<>();
    private Optional<Panel> panel = Optional.empty();
    private Optional<Clock> clock = Optional.empty();
    private int side;

    /** {@code seek} is given a step; {@code change} is given a twin's index and an edit. */
    public PlotPointer(IntConsumer seek, BiConsumer<Integer, Settings> change) {
        this.seek = seek;
        this.change = change;
    }

    public void show(Panel next, Frame frame) {
        panel = Optional.of(next);
        boolean own =
                Plots.panels(frame.sides()).stream().anyMatch(each -> each.key().equals(next.key()));
        PlotSpec.Kind kind = PlotSpec.parse(next.key()).kind();
        boolean timed = kind != PlotSpec.Kind.PHASE && kind != PlotSpec.Kind.HISTOGRAM;
        clock = own || !timed ? Optional.empty() : Optional.of(frame.first().clock());
        side = frame.twinned() && next.title().startsWith(Plots.SIDE_NAMES.get(1)) ? 1 : 0;
    }

    /** With the stroke that is being drawn. */
    public Optional<Panel> panel() {
        return chart().filter(chart -> !stroke.isEmpty())
                .<Panel>map(chart ->
                        chart.with(List.of(new Chart.Series("", Hue.VERMILION, Chart.Style.LINE, List.copyOf(stroke)))))
                .or(() -> panel);
    }

    public boolean draws() {
        return chart().flatMap(Chart::drawn).isPresent();
    }

    public boolean seeks() {
        return clock.isPresent();
    }

    /** A press or a drag, on a plot of this size. */
    public void point(Sketch.Point at, double width, double height) {
        Optional<ChartLayout> axes = panel.filter(Raster.class::isInstance)
                .map(raster -> ((Raster) raster).layout(width, height))
                .or(() -> chart().map(chart -> new ChartLayout(chart, width, height)));
        axes.ifPresent(layout -> {
            Sketch.Point value = layout.valueAt(at.x(), at.y());
            if (draws()) {
                stroke.add(value);
            } else {
                clock.ifPresent(time -> seek.accept((int) Math.round(value.x() / time.stepTime())));
            }
        });
    }

    public void release() {
        if (!stroke.isEmpty()) {
            chart().flatMap(Chart::drawn).ifPresent(edit -> change.accept(side, edit.apply(List.copyOf(stroke))));
        }
        stroke.clear();
    }

    private Optional<Chart> chart() {
        return panel.filter(Chart.class::isInstance).map(Chart.class::cast);
    }
}
