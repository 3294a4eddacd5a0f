package org.swarmschool.drawing;

import java.util.ArrayList;
import java.util.List;
import org.swarmschool.drawing.Sketch.Ink;
import org.swarmschool.drawing.Sketch.Lettering;
import org.swarmschool.drawing.Sketch.Mark;
import org.swarmschool.drawing.Sketch.Outline;
import org.swarmschool.drawing.Sketch.Oval;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.drawing.Sketch.Words;

/** Makes a {@link Sketch}. Later marks cover earlier ones. */
public final class Pen {
    private final List<Mark> marks = new ArrayList<>();

    public Pen line(double x0, double y0, double x1, double y1, Ink ink) {
        return path(List.of(new Point(x0, y0), new Point(x1, y1)), ink);
    }

    public Pen path(List<Point> points, Ink ink) {
        return add(new Outline(List.copyOf(points), false, ink));
    }

    public Pen polygon(List<Point> points, Ink ink) {
        return add(new Outline(List.copyOf(points), true, ink));
    }

    public Pen rectangle(double x, double y, double width, double height, Ink ink) {
        return polygon(
                List.of(
                        new Point(x, y),
                        new Point(x + width, y),
                        new Point(x + width, y + height),
                        new Point(x, y + height)),
                ink);
    }

    /** A rectangle with round corners. */
    public Pen plate(double x, double y, double width, double height, double corner, Ink ink) {
        List<Point> points = new ArrayList<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            double centreX = quarter == 0 || quarter == 3 ? x + width - corner : x + corner;
            double centreY = quarter < 2 ? y + height - corner : y + corner;
            for (int i = 0; i <= 4; i++) {
                double angle = (quarter + i / 4.0) * Math.PI / 2;
                points.add(new Point(centreX + corner * Math.cos(angle), centreY + corner * Math.sin(angle)));
            }
        }
        return polygon(points, ink);
    }

    public Pen circle(double x, double y, double radius, Ink ink) {
        return add(new Oval(x, y, radius, radius, ink));
    }

    public Pen text(double x, double y, String text, Lettering type) {
        return add(new Words(x, y, text, type));
    }

    public Pen add(Mark mark) {
        marks.add(mark);
        return this;
    }

    /** Another sketch, scaled, with its top left corner at a point. */
    public Pen place(Sketch sketch, double x, double y, double scale) {
        for (Mark mark : sketch.marks()) {
            if (mark instanceof Outline outline) {
                List<Point> points = outline.points().stream()
                        .map(p -> new Point(x + scale * p.x(), y + scale * p.y()))
                        .toList();
                add(new Outline(points, outline.closed(), scaled(outline.ink(), scale)));
            } else if (mark instanceof Oval oval) {
                add(new Oval(
                        x + scale * oval.x(),
                        y + scale * oval.y(),
                        scale * oval.radiusX(),
                        scale * oval.radiusY(),
                        scaled(oval.ink(), scale)));
            } else if (mark instanceof Words words) {
                Lettering type = words.type();
                text(
                        x + scale * words.x(),
                        y + scale * words.y(),
                        words.text(),
                        new Lettering(scale * type.size(), type.colour(), type.anchor(), type.bold()));
            }
        }
        return this;
    }

    public Sketch sketch(double width, double height) {
        return new Sketch(width, height, List.copyOf(marks));
    }

    private static Ink scaled(Ink ink, double scale) {
        return ink.outlined(ink.stroke(), scale * ink.width());
    }
}
