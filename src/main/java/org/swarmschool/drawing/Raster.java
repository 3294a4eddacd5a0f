package org.swarmschool.drawing;

import java.util.List;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.sim.Numbers;

/**
 * A row for each agent, coloured by its value as time goes on. Internal.
 *
 * @param axes time along x, and the rows up y, counted in agents
 * @param scale the values at the two ends of the ramp, and its name
 * @param columns in the order of time
 */
public record Raster(Chart axes, Chart.Axis scale, Ramp ramp, List<Column> columns) implements Panel {
    /** Few shades let neighbouring cells be drawn as one rectangle. */
    private static final int SHADES = 6;

    private static final double LEGEND = 16;

    /** The values of all rows, from one time until another. NaN leaves a cell blank. */
    public record Column(double from, double to, List<Double> values) {}

    @Override
    public String key() {
        return axes.key();
    }

    @Override
    public String title() {
        return axes.title();
    }

    @Override
    public Panel titled(String other) {
        return new Raster(axes.titled(other), scale, ramp, columns);
    }

    /** The place of the axes in a sketch of this size. */
    public ChartLayout layout(double width, double height) {
        return new ChartLayout(axes, width, height - LEGEND);
    }

    @Override
    public Sketch sketch(double width, double height, Theme theme) {
        ChartLayout layout = layout(width, height);
        Pen pen = new Pen().place(layout.sketch(theme), 0, 0, 1);
        int rows = columns.isEmpty() ? 0 : columns.get(0).values.size();
        for (int row = 0; row < rows; row++) {
            int first = 0;
            for (int next = 1; next <= columns.size(); next++) {
                int shade = shade(first, row);
                if (next == columns.size() || shade(next, row) != shade) {
                    Point low = layout.pixelOf(
                            new Point(columns.get(first).from, axes.y().high() * row / rows));
                    Point high = layout.pixelOf(
                            new Point(columns.get(next - 1).to, axes.y().high() * (row + 1) / rows));
                    if (shade >= 0) { // each overlaps its neighbours a little, or seams would show
                        pen.rectangle(
                                low.x() - 0.6,
                                high.y(),
                                high.x() - low.x() + 0.6,
                                low.y() - high.y() + 0.6,
                                ink(shade));
                    }
                    first = next;
                }
            }
        }
        pen.place(layout.marks(theme), 0, 0, 1);
        Sketch.Lettering type = Sketch.Lettering.of(11, theme.ink());
        String lead = scale.name() + ": " + Numbers.brief(scale.low());
        double x = 10 + type.width(lead);
        for (int shade = 0; shade < SHADES; shade++) {
            pen.rectangle(x + 12 * shade, height - 13, 12.5, 10, ink(shade));
        }
        return pen.text(4, height - 4, lead, type)
                .text(x + 12 * SHADES + 6, height - 4, Numbers.brief(scale.high()), type)
                .sketch(width, height);
    }

    private int shade(int column, int row) {
        double share = (columns.get(column).values.get(row) - scale.low()) / (scale.high() - scale.low());
        return Double.isNaN(share) ? -1 : (int) Math.max(0, Math.min(SHADES - 1, share * SHADES));
    }

    private Sketch.Ink ink(int shade) {
        return Sketch.Ink.filled(ramp.at(shade / (SHADES - 1.0)));
    }
}
