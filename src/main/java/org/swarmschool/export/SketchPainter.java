package org.swarmschool.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Typeface;

/** Paints a {@link Sketch} onto an image with Java 2D, which needs no display. */
final class SketchPainter {
    private static final Font REGULAR = load(Typeface.REGULAR);
    private static final Font BOLD = load(Typeface.BOLD);

    private SketchPainter() {}

    static void paint(Sketch sketch, BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        for (Sketch.Mark mark : sketch.marks()) {
            if (mark instanceof Sketch.Outline outline) {
                paint(graphics, path(outline), outline.ink());
            } else if (mark instanceof Sketch.Oval oval) {
                paint(
                        graphics,
                        new Ellipse2D.Double(
                                oval.x() - oval.radiusX(),
                                oval.y() - oval.radiusY(),
                                2 * oval.radiusX(),
                                2 * oval.radiusY()),
                        oval.ink());
            } else if (mark instanceof Sketch.Words words) {
                write(graphics, words);
            }
        }
        graphics.dispose();
    }

    private static Shape path(Sketch.Outline outline) {
        Path2D path = new Path2D.Double();
        outline.points().stream().limit(1).forEach(point -> path.moveTo(point.x(), point.y()));
        outline.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        if (outline.closed() && !outline.points().isEmpty()) {
            path.closePath();
        }
        return path;
    }

    private static void paint(Graphics2D graphics, Shape shape, Sketch.Ink ink) {
        if (ink.fill() != Colours.CLEAR) {
            graphics.setColor(new Color(ink.fill(), true));
            graphics.fill(shape);
        }
        if (ink.stroke() != Colours.CLEAR && ink.width() > 0) {
            float width = (float) ink.width();
            float[] dashes = ink.dashed() ? new float[] {4 * width, 3 * width} : null;
            graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            graphics.setColor(new Color(ink.stroke(), true));
            graphics.draw(shape);
        }
    }

    private static void write(Graphics2D graphics, Sketch.Words words) {
        Sketch.Lettering type = words.type();
        graphics.setFont((type.bold() ? BOLD : REGULAR).deriveFont((float) type.size()));
        graphics.setColor(new Color(type.colour(), true));
        double width = graphics.getFontMetrics()
                .getStringBounds(words.text(), graphics)
                .getWidth();
        double lead =
                switch (type.anchor()) {
                    case START -> 0;
                    case MIDDLE -> width / 2;
                    case END -> width;
                };
        graphics.drawString(words.text(), (float) (words.x() - lead), (float) words.y());
    }

    private static Font load(Typeface face) {
        try (InputStream in = face.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            return new Font(
                    Font.SANS_SERIF,
                    face == Typeface.BOLD ? Font.BOLD : Font.PLAIN,
                    1); // no room for its temporary file
        }
    }
}
