package org.swarmschool.drawing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.swarmschool.drawing.Chart.Series;
import org.swarmschool.drawing.Sketch.Anchor;
import org.swarmschool.drawing.Sketch.Ink;
import org.swarmschool.drawing.Sketch.Lettering;
import org.swarmschool.drawing.Sketch.Point;

/** A chart at one size: draws it, and turns pixels into its values and back. */
public final class ChartLayout {
    private static final Lettering SMALL = Lettering.of(11, Colours.BLACK);
    private static final Lettering TITLE = Lettering.of(12.5, Colours.BLACK).bolded();
    private static final double LINE = 15;
    /** Below this height in pixels, text gets less room so that the curves get more. */
    private static final double LOW = 200;

    private final Chart chart;
    private final double width;
    private final double height;
    private final IdentityHashMap<Series, Point> legend = new IdentityHashMap<>();
    private final Ruler across;
    private final Ruler upright;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;
    /** Whether the name of the x axis stands at its end, and not on a line of its own. */
    private final boolean nameBeside;

    public ChartLayout(Chart chart, double width, double height) {
        this.chart = chart;
        this.width = width;
        this.height = height;
        boolean low = height < LOW;
        nameBeside = low && SMALL.width(chart.x().name()) < 0.3 * width;
        top = layOutLegend() + (low ? 9 : 12);
        bottom = Math.max(top + 1, height - (nameBeside ? 18 : 32));
        upright = Ruler.fit(chart.y(), values(Point::y), (int) Math.max(2, (bottom - top) / (low ? 24 : 40)), true);
        left = 10
                + upright.ticks().stream()
                        .map(upright::name)
                        .mapToDouble(SMALL::width)
                        .max()
                        .orElse(0);
        right = Math.max(left + 1, width - (nameBeside ? SMALL.width(chart.x().name()) + 10 : 16));
        across = Ruler.fit(
                chart.x(), values(Point::x), (int) Math.max(2, (right - left) / (nameBeside ? 42 : 50)), false);
    }

    public Point valueAt(double x, double y) {
        return new Point(across.value((x - left) / (right - left)), upright.value((bottom - y) / (bottom - top)));
    }

    public Point pixelOf(Point value) {
        return new Point(x(value.x()), y(value.y()));
    }

    public Sketch sketch(Theme theme) {
        Pen pen = new Pen();
        double fit = Math.min(1, (width - 8) / TITLE.width(chart.title()));
        pen.text(
                4,
                LINE,
                chart.title(),
                Lettering.of(TITLE.size() * fit, theme.ink()).bolded());
        drawAxes(pen, theme);

        for (Series series : chart.series()) {
            draw(pen, series, pixels(series), theme);
            Point at = legend.get(series);
            if (at != null) {
                drawKey(pen, series, at, theme);
            }
        }
        return pen.place(marks(theme), 0, 0, 1).sketch(width, height);
    }

    /** What lies over the data: the changes, with their labels, and the present time. */
    Sketch marks(Theme theme) {
        Pen pen = new Pen();
        for (double mark : chart.marks()) {
            double at = x(mark);
            pen.line(at, top, at, bottom, Ink.line(theme.muted(), 1).inDashes())
                    .polygon(
                            List.of(new Point(at - 3.5, top - 5), new Point(at + 3.5, top - 5), new Point(at, top)),
                            Ink.filled(theme.muted()));
        }
        drawMarkLabels(pen, theme);
        if (!Double.isNaN(chart.cursor())) {
            pen.line(x(chart.cursor()), top, x(chart.cursor()), bottom, Ink.line(Colours.fade(theme.ink(), 0.7), 1));
        }
        return pen.sketch(width, height);
    }

    /** The latest come first. Each takes the highest of two lines that has room, or is left out. */
    private void drawMarkLabels(Pen pen, Theme theme) {
        double[] free = {right, right};
        for (int i = chart.markLabels().size() - 1; i >= 0; i--) {
            String label = chart.markLabels().get(i);
            double at = x(chart.marks().get(i));
            double wide = SMALL.width(label) + 6;
            for (int line = 0; line < free.length; line++) {
                double from = at + wide < free[line] ? at + 1 : Math.max(left, at - wide - 1);
                if (from + wide <= free[line]) {
                    double y = top + 1 + line * LINE;
                    pen.plate(from, y, wide, LINE - 1, 3, Ink.filled(Colours.fade(theme.background(), 0.85)))
                            .text(from + 3, y + 11, label, Lettering.of(SMALL.size(), theme.ink()));
                    free[line] = Math.min(from, at) - 2;
                    break;
                }
            }
        }
    }

    private List<Point> pixels(Series series) {
        if (series.style() == Chart.Style.SPAN) {
            double from = x(series.points().get(0).x());
            double to = x(series.points().get(1).x());
            return List.of(new Point(from, top), new Point(to, top), new Point(to, bottom), new Point(from, bottom));
        }
        return series.points().stream()
                .filter(p -> Double.isFinite(p.x() + p.y()))
                .map(this::pixelOf)
                .toList();
    }

    private void drawAxes(Pen pen, Theme theme) {
        Lettering type = Lettering.of(SMALL.size(), theme.muted());
        double lastNamed = Double.MAX_VALUE;
        for (double tick : upright.ticks()) {
            pen.line(left, y(tick), right, y(tick), Ink.line(Colours.fade(theme.grid(), 0.7), 1));
            if (lastNamed - y(tick) >= SMALL.size() - 1) {
                pen.text(left - 6, y(tick) + 4, upright.name(tick), type.at(Anchor.END));
                lastNamed = y(tick);
            }
        }
        pen.line(left, bottom, right, bottom, Ink.line(theme.muted(), 1));
        for (double tick : across.ticks()) {
            pen.line(x(tick), bottom, x(tick), bottom + 3, Ink.line(theme.muted(), 1));
            pen.text(x(tick), bottom + 15, across.name(tick), type.at(Anchor.MIDDLE));
        }
        if (nameBeside) {
            pen.text(right + 6, bottom - 4, chart.x().name(), type);
        } else {
            pen.text((left + right) / 2, bottom + 29, chart.x().name(), type.at(Anchor.MIDDLE));
        }
    }

    private void drawKey(Pen pen, Series series, Point at, Theme theme) {
        List<Point> sample =
                switch (series.style()) {
                    case LINE, DASHES, LEVEL ->
                        List.of(new Point(at.x(), at.y() - 4), new Point(at.x() + 16, at.y() - 4));
                    case DOTS, RINGS, CLOUD -> List.of(new Point(at.x() + 10, at.y() - 4));
                    case BAND, SPAN, BARS ->
                        List.of(
                                at,
                                new Point(at.x() + 16, at.y()),
                                new Point(at.x() + 16, at.y() - 8),
                                new Point(at.x(), at.y() - 8));
                };
        draw(pen, series, sample, theme);
        List<String> lines = lines(series.label());
        for (int i = 0; i < lines.size(); i++) {
            pen.text(at.x() + 20, at.y() + i * LINE, lines.get(i), Lettering.of(SMALL.size(), theme.ink()));
        }
    }

    /** A legend's entry that is wider than the chart breaks between words. */
    private List<String> lines(String label) {
        int end = label.length();
        while (24 + SMALL.width(label.substring(0, end)) > width && label.lastIndexOf(' ', end - 1) > 0) {
            end = label.lastIndexOf(' ', end - 1);
        }
        List<String> lines = new ArrayList<>(List.of(label.substring(0, end)));
        if (end < label.length()) {
            lines.addAll(lines(label.substring(end + 1)));
        }
        return lines;
    }

    private static void draw(Pen pen, Series series, List<Point> pixels, Theme theme) {
        int colour = theme.of(series.hue());
        boolean lone = pixels.size() == 1 && series.style() == Chart.Style.LINE; // it would not show as a line
        switch (lone ? Chart.Style.DOTS : series.style()) {
            case LINE -> pen.path(thinned(pixels), Ink.line(colour, 2));
            case DASHES -> pen.path(thinned(pixels), Ink.line(colour, 1.8).inDashes());
            case DOTS -> pixels.forEach(at -> pen.circle(at.x(), at.y(), 3.5, Ink.filled(colour)));
            case RINGS -> pixels.forEach(at -> pen.circle(at.x(), at.y(), 3.5, Ink.line(colour, 1.6)));
            case CLOUD -> pixels.forEach(at -> pen.circle(at.x(), at.y(), 1.8, Ink.filled(Colours.fade(colour, 0.45))));
            case BAND, SPAN -> pen.polygon(pixels, Ink.filled(Colours.fade(colour, 0.2)));
            case BARS ->
                pen.polygon(pixels, Ink.filled(Colours.fade(colour, 0.4)).outlined(colour, 1.4));
            case LEVEL -> pen.path(pixels, Ink.line(theme.background(), 4.5)).path(pixels, Ink.line(colour, 2.5));
        }
    }

    /** Drops points for drawing: of those in one column of pixels, only the highest and the lowest are kept. */
    private static List<Point> thinned(List<Point> pixels) {
        List<Point> kept = new ArrayList<>();
        int next = 0;
        while (next < pixels.size()) {
            int column = (int) pixels.get(next).x();
            int highest = next;
            int lowest = next;
            for (; next < pixels.size() && (int) pixels.get(next).x() == column; next++) {
                highest = pixels.get(next).y() < pixels.get(highest).y() ? next : highest;
                lowest = pixels.get(next).y() >= pixels.get(lowest).y() ? next : lowest;
            }
            kept.add(pixels.get(Math.min(highest, lowest)));
            if (highest != lowest) {
                kept.add(pixels.get(Math.max(highest, lowest)));
            }
        }
        return kept;
    }

    /** Places the legend's entries after the title, on more lines if needed. Returns the last baseline. */
    private double layOutLegend() {
        double x = TITLE.width(chart.title()) + 18;
        double y = LINE;
        for (Series series : chart.series()) {
            double wide = 20 + SMALL.width(series.label());
            if (!series.label().isEmpty()) {
                if (x + wide > width) {
                    x = 4;
                    y += LINE;
                }
                legend.put(series, new Point(x, y));
                x += wide + 10;
                y += (lines(series.label()).size() - 1) * LINE;
            }
        }
        return y;
    }

    private DoubleStream values(ToDoubleFunction<Point> coordinate) {
        return chart.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(coordinate);
    }

    private double x(double value) {
        return left + across.share(value) * (right - left);
    }

    private double y(double value) {
        return bottom - upright.share(value) * (bottom - top);
    }
}
