package org.swarmschool.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.swarmschool.drawing.Annotations;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.TwinView;
import org.swarmschool.lab.Wording;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.Metric;

/**
 * One exported picture, laid out: its scenes and all its 2D parts. It can be written as pixels or as vector graphics.
 */
public final class Composition {
    /** The room that a plot is laid out in, before it is scaled to the picture. */
    private static final double PLOT_WIDTH = 560;

    private static final double PLOT_HEIGHT = 330;
    private static final double PLOT_MARGIN = 8;

    /** The same for a whole figure. On a slide, its smallest words are then a fortieth of the height. */
    private static final double FIGURE_WIDTH = 780;

    private static final double FIGURE_HEIGHT = 420;

    private final PictureStyle style;
    private final List<Placed> scenes = new ArrayList<>();
    private final Pen over = new Pen();

    private record Placed(Drawing drawing, Lens lens, int x) {}

    /** The sides are drawn in the style's theme; {@code seconds} is the time of a picture that moves between steps. */
    public Composition(Motif motif, List<Frame.Side> sides, double seconds, PictureStyle style) {
        this.style = style;
        int height = style.size().height();
        if (style.caption()) {
            Sketch band = motif instanceof Motif.Fixed fixed
                    ? Caption.band(fixed.caption(), "", style)
                    : Caption.band(
                            Caption.of(sides),
                            sides.get(0).clock().describe(sides.get(0).step()),
                            style);
            height -= (int) band.height();
            over.place(band, 0, height, 1);
        }
        if (motif instanceof Motif.Scene scene) {
            placeScenes(scene.camera(), sides, seconds, style.size().width(), height, style.scale());
        } else if (motif instanceof Motif.Figure figure) {
            placeFigure(figure, sides, seconds, height);
        } else if (motif instanceof Motif.Plot plot) {
            placePlots(named(plot.key(), sides), height);
        } else if (motif instanceof Motif.Fixed fixed) {
            placePlots(List.of(fixed.panel()), height);
        }
    }

    public BufferedImage image() {
        BufferedImage image = SceneImage.blank(style.size(), style.background());
        for (Placed scene : scenes) {
            SceneImage.draw(scene.drawing(), scene.lens(), style.background(), image, scene.x(), 0);
            SceneImage.overlaid(
                    image,
                    page(new Pen()
                            .place(Annotations.of(scene.drawing(), scene.lens(), style.legend()), scene.x(), 0, 1)));
        }
        return SceneImage.overlaid(image, page(over));
    }

    /** The same with its scenes drawn by another renderer, whose pictures include their labels. */
    public BufferedImage image(BiFunction<Drawing, Lens, BufferedImage> renderer) {
        BufferedImage image = SceneImage.blank(style.size(), style.background());
        scenes.forEach(scene -> SceneImage.paste(renderer.apply(scene.drawing(), scene.lens()), image, scene.x(), 0));
        return SceneImage.overlaid(image, page(over));
    }

    /** Saves it as PNG, with its setup if it has one, or as SVG. */
    public void write(PictureFormat format, Optional<Setup> setup, OutputStream out) throws IOException {
        if (format == PictureFormat.PNG) {
            Png.write(image(), setup, out);
        } else {
            Pen pen = new Pen();
            scenes.forEach(
                    scene -> pen.place(SceneSketch.of(scene.drawing(), scene.lens(), style.legend()), scene.x(), 0, 1));
            Svg.write(page(pen.place(page(over), 0, 0, 1)), style.background(), out);
        }
    }

    /** One scene has its plots beside it, one above the other. Twins have theirs in a row below. */
    private void placeFigure(Motif.Figure figure, List<Frame.Side> sides, double seconds, int height) {
        List<Panel> panels = figure.plots().stream()
                .flatMap(key -> Plots.named(key, sides).stream())
                .toList();
        int width = style.size().width();
        double scale = Math.min(width / FIGURE_WIDTH, height / FIGURE_HEIGHT);
        boolean beside = sides.size() == 1;
        int wide = beside && !panels.isEmpty() ? (int) (0.54 * width) : width;
        int high = !beside && !panels.isEmpty() ? (int) (0.54 * height) : height;
        placeScenes(figure.camera(), sides, seconds, wide, high, 0.85 * scale);
        for (int i = 0; i < panels.size(); i++) {
            double across = beside ? width - wide : (double) width / panels.size();
            double down = beside ? (double) height / panels.size() : height - high;
            placePlot(panels.get(i), beside ? wide : i * across, beside ? i * down : high, across, down, scale);
        }
    }

    private void placeScenes(
            Camera camera, List<Frame.Side> sides, double seconds, int width, int height, double scale) {
        List<Drawing> pictures = TwinView.matched(
                sides,
                sides.stream()
                        .map(side -> side.drawing().after(seconds))
                        .map(scenic -> style.backdrop() == Backdrop.THEME ? scenic : scenic.diagram())
                        .toList());
        for (int i = 0; i < sides.size(); i++) {
            int left = i * width / sides.size();
            int wide = (i + 1) * width / sides.size() - left;
            Drawing drawing = pictures.get(i);
            if (wide > 0) {
                scenes.add(new Placed(drawing, camera.lens(drawing, wide, height, scale), left));
            }
            if (sides.size() > 1) {
                placeBadge(Wording.twin(sides, i), left, wide, scale);
            }
            if (i > 0) {
                over.line(left, 0, left, height, Sketch.Ink.line(style.theme().stone(), 2 * scale));
            }
        }
    }

    private void placeBadge(String words, int left, int room, double scale) {
        Sketch.Lettering type = Sketch.Lettering.of(14, style.theme().ink()).bolded();
        double wide = type.width(words) + 16;
        Sketch badge = new Pen()
                .plate(
                        10,
                        10,
                        wide,
                        26,
                        6,
                        Sketch.Ink.filled(Colours.fade(style.theme().background(), 0.88)))
                .text(18, 28, words, type)
                .sketch(wide + 20, 46);
        over.place(badge, left, 0, Math.min(scale, room / badge.width()));
    }

    private void placePlots(List<Panel> panels, int height) {
        double width = (double) style.size().width() / panels.size();
        double scale = Math.min(width / (panels.size() > 1 ? PLOT_HEIGHT : PLOT_WIDTH), height / PLOT_HEIGHT);
        for (int i = 0; i < panels.size(); i++) {
            placePlot(panels.get(i), i * width, 0, width, height, scale);
        }
    }

    private void placePlot(Panel plot, double x, double y, double width, double height, double scale) {
        Panel panel = !style.legend() && plot instanceof Chart chart ? unlabelled(chart) : plot;
        Sketch sketch = panel.sketch(width / scale - 2 * PLOT_MARGIN, height / scale - 2 * PLOT_MARGIN, style.theme());
        over.place(sketch, x + PLOT_MARGIN * scale, y + PLOT_MARGIN * scale, scale);
    }

    private static Chart unlabelled(Chart chart) {
        return chart.showing(chart.series().stream()
                .map(each -> new Chart.Series("", each.hue(), each.style(), each.points()))
                .toList());
    }

    /** The keys of all plots that these sides have: their own panels, then their metrics. */
    public static List<String> plotKeys(List<Frame.Side> sides) {
        return Stream.concat(
                        Plots.panels(sides).stream().map(Panel::key),
                        Plots.metrics(sides).stream().map(Metric::key))
                .distinct()
                .toList();
    }

    private static List<Panel> named(String key, List<Frame.Side> sides) {
        return Plots.named(Plots.checked(key, sides), sides);
    }

    private Sketch page(Pen pen) {
        return pen.sketch(style.size().width(), style.size().height());
    }
}
