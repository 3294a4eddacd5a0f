package org.swarmschool.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Sketch.Anchor;
import org.swarmschool.drawing.Sketch.Ink;
import org.swarmschool.drawing.Sketch.Lettering;
import org.swarmschool.sim.Numbers;

/** Lays a drawing's notes over its scene: labels, the ring round the chosen agent, the banner and the legend. */
public final class Annotations {
    private static final double TEXT = 12;
    private static final double LINE = 18;
    private static final double MARGIN = 10;
    private static final double SHORTEST_BAR = 40;
    /** Below this many pixels of height or width, a legend would hide the scene. */
    private static final double LEAST_FOR_LEGEND = 240;

    private final Drawing drawing;
    private final Lens lens;
    private final Theme theme;
    private final Lettering plain;
    private final double width;
    private final double height;
    private final Pen pen = new Pen();
    private final List<Box> taken = new ArrayList<>();

    private record Box(double x, double y, double width, double height) {
        boolean meets(Box other) {
            return x < other.x + other.width
                    && other.x < x + width
                    && y < other.y + other.height
                    && other.y < y + height;
        }
    }

    /**
     * The notes for the screen, with the name of the handle under the pointer, and with the legend if there is room.
     * Internal.
     */
    public static Sketch onScreen(Drawing drawing, Optional<Action.Handle> marked, Lens lens) {
        return of(
                marked.map(handle -> drawing.noting(new Note.Label(
                                handle.at(), handle.label(), drawing.theme().ink())))
                        .orElse(drawing),
                lens,
                Math.min(lens.width(), lens.height()) >= LEAST_FOR_LEGEND);
    }

    private Annotations(Drawing drawing, Lens lens) {
        this.drawing = drawing;
        this.lens = lens;
        theme = drawing.theme();
        plain = Lettering.of(TEXT, theme.ink());
        width = lens.width() / lens.scale();
        height = lens.height() / lens.scale();
    }

    /** A sketch of the lens's size. */
    public static Sketch of(Drawing drawing, Lens lens, boolean withLegend) {
        Annotations notes = new Annotations(drawing, lens);
        drawing.selectedAgent().ifPresent(notes::ring);
        if (withLegend) {
            notes.legend();
            drawing.notes(Note.ScaleBar.class).forEach(notes::scaleBar);
        }
        drawing.notes(Note.Banner.class).forEach(notes::banner);
        drawing.notes(Note.Label.class).forEach(notes::label);
        return new Pen()
                .place(notes.pen.sketch(notes.width, notes.height), 0, 0, lens.scale())
                .sketch(lens.width(), lens.height());
    }

    private void ring(Glyphs.Glyph agent) {
        lens.project(agent.middle())
                .filter(at -> at.x() >= 0 && at.x() <= lens.width() && at.y() >= 0 && at.y() <= lens.height())
                .ifPresent(at -> {
                    double radius =
                            Math.max(9, Math.min(28, 1.2 * agent.reach() * lens.focal() / at.depth() / lens.scale()));
                    pen.circle(
                            at.x() / lens.scale(),
                            at.y() / lens.scale(),
                            radius,
                            Ink.line(Colours.fade(theme.ink(), 0.8), 1.2).inDashes());
                });
    }

    /**
     * Places a label at its best position, or else above or below that. The label is left out if all three are taken.
     */
    private void label(Note.Label label) {
        Lettering type = Lettering.of(TEXT, label.colour()).bolded().at(Anchor.MIDDLE);
        double wide = type.width(label.text()) + 10;
        lens.project(label.at())
                .filter(at -> at.x() >= 0 && at.x() <= lens.width())
                .flatMap(at -> {
                    Vec3 away = away(label.at(), at);
                    double x = at.x() / lens.scale() + away.x() * (wide / 2 + 3) - wide / 2;
                    double y = at.y() / lens.scale() + (0.8 * away.y() - 0.5) * LINE;
                    double onwards = away.y() > 0 ? LINE : -LINE;
                    return DoubleStream.of(0, 1.1, -1.6)
                            .mapToObj(lines -> new Box(
                                    Math.max(2, Math.min(width - wide - 2, x)), y + lines * onwards, wide, LINE))
                            .filter(box -> box.y >= 0
                                    && box.y + LINE <= height
                                    && taken.stream().noneMatch(box::meets))
                            .findFirst();
                })
                .ifPresent(box -> plate(box, 0.8).text(box.x + wide / 2, box.y + 13, label.text(), type));
    }

    /**
     * The direction in the picture from a point to its label: along the arrow if the point is an arrow's tip, otherwise
     * upwards.
     */
    private Vec3 away(Vec3 point, Lens.Projected at) {
        return drawing.shapes(Arrow.class).stream()
                .filter(arrow -> arrow.from().plus(arrow.vector()).minus(point).length() < arrow.radius())
                .findFirst()
                .flatMap(arrow -> lens.project(arrow.from()))
                .map(tail -> new Vec3(at.x() - tail.x(), at.y() - tail.y(), 0).unit())
                .orElse(new Vec3(0, -1, 0));
    }

    /** A banner that is wider than the picture takes more lines. */
    private void banner(Note.Banner banner) {
        Lettering type = Lettering.of(13, theme.ink()).bolded().at(Anchor.MIDDLE);
        List<String> lines = new ArrayList<>();
        for (String word : banner.text().split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && type.width(lines.get(last) + " " + word) <= width - 4 * MARGIN) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        double wide = lines.stream().mapToDouble(type::width).max().orElse(0) + 2 * MARGIN;
        Box box = inCorner(wide, lines.size());
        plate(box, 0.88);
        for (int i = 0; i < lines.size(); i++) {
            pen.text(box.x + wide / 2, box.y + 17.5 + i * LINE, lines.get(i), type);
        }
    }

    /** Draws the scale bar. Its length is correct at the distance of the point that the camera looks at. */
    private void scaleBar(Note.ScaleBar bar) {
        double pixelsPerUnit = lens.focal() / lens.distance() / lens.scale();
        double length = Numbers.roundStep(SHORTEST_BAR / pixelsPerUnit);
        double pixels = Math.rint(length * pixelsPerUnit); // so that a slow zoom seldom alters the sketch
        String words = Numbers.withUnit(Numbers.brief(length), bar.unit());
        Box box = inCorner(pixels + plain.width(words) + 22, 1);
        double left = box.x + 8;
        double y = box.y + 16;
        plate(box, 0.85)
                .path(
                        List.of(
                                new Sketch.Point(left, y - 6),
                                new Sketch.Point(left, y),
                                new Sketch.Point(left + pixels, y),
                                new Sketch.Point(left + pixels, y - 6)),
                        Ink.line(theme.ink(), 1.6))
                .text(left + pixels + 6, box.y + 17.3, words, plain);
    }

    /** A free place for some lines: in the bottom right corner, or above what is already there. */
    private Box inCorner(double wide, int lines) {
        double tall = lines * LINE + 8;
        Box box = new Box(width - MARGIN - wide, height - MARGIN - tall, wide, tall);
        while (taken.stream().anyMatch(box::meets)) {
            box = new Box(box.x, box.y - 30, wide, box.height);
        }
        return box;
    }

    /** Draws the legend along the bottom of the picture, on more lines if needed. */
    private void legend() {
        List<Sketch> entries = Stream.concat(
                        drawing.notes(Note.Key.class).stream().distinct().map(this::key),
                        drawing.notes(Note.Scale.class).stream().distinct().map(this::scale))
                .toList();
        Pen lines = new Pen();
        double x = 0;
        double y = 0;
        double widest = 0;
        for (Sketch entry : entries) {
            if (x > 0 && x + entry.width() > width - 4 * MARGIN) {
                x = 0;
                y += LINE;
            }
            lines.place(entry, x, y, 1);
            widest = Math.max(widest, x + entry.width());
            x += entry.width() + 14;
        }
        if (!entries.isEmpty()) {
            Box box = new Box(MARGIN, height - MARGIN - y - LINE - 8, widest + 16, y + LINE + 8);
            plate(box, 0.85).place(lines.sketch(widest, y + LINE), box.x + 8, box.y + 4, 1);
        }
    }

    private Sketch key(Note.Key key) {
        Pen entry =
                switch (key.swatch()) {
                    case DOT -> new Pen().circle(7, 9, 4.5, Ink.filled(key.colour()));
                    case SQUARE ->
                        new Pen()
                                .plate(2, 4, 10, 10, 2, Ink.filled(key.colour()).outlined(theme.grid(), 1));
                    case LINE -> new Pen().line(1, 9, 13, 9, Ink.line(key.colour(), 2.5));
                    case RING -> new Pen().circle(7, 9, 4.5, Ink.line(key.colour(), 1.8));
                };
        return entry.text(19, 13.3, key.text(), plain).sketch(19 + plain.width(key.text()), LINE);
    }

    private Sketch scale(Note.Scale scale) {
        String lead = scale.title() + ": " + scale.low();
        double left = plain.width(lead) + 6;
        int shades = 24;
        Pen entry = new Pen().text(0, 13.3, lead, plain);
        for (int i = 0; i < shades; i++) {
            entry.rectangle(
                    left + 3 * i,
                    4,
                    3 * (shades - i),
                    10,
                    Ink.filled(scale.ramp().at(i / (shades - 1.0))));
        }
        double right = left + 3 * shades + 6;
        return entry.text(right, 13.3, scale.high(), plain).sketch(right + plain.width(scale.high()), LINE);
    }

    private Pen plate(Box box, double opacity) {
        taken.add(box);
        return pen.plate(box.x, box.y, box.width, box.height, 6, Ink.filled(Colours.fade(theme.background(), opacity)));
    }
}
