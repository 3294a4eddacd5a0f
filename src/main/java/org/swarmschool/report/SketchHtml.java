package org.swarmschool.report;

import java.util.Locale;
import java.util.stream.Collectors;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Sketch;

/** Writes a {@link Sketch} as SVG within a page. It uses no XML library, because a browser writes reports too. */
final class SketchHtml {
    private SketchHtml() {}

    static void write(Html html, Sketch sketch, String description) {
        html.markup("<svg role=\"img\" viewBox=\"0 0 " + number(sketch.width()) + " " + number(sketch.height())
                        + "\" style=\"display:block;width:100%;max-width:" + number(1.25 * sketch.width())
                        + "px\" font-family=\"" + Sketch.TYPEFACE + ",Helvetica,Arial,sans-serif\" aria-label=\"")
                .text(description)
                .markup("\">");
        for (Sketch.Mark mark : sketch.marks()) {
            if (mark instanceof Sketch.Outline outline) {
                String points = outline.points().stream()
                        .map(point -> number(point.x()) + "," + number(point.y()))
                        .collect(Collectors.joining(" "));
                html.markup((outline.closed() ? "<polygon" : "<polyline") + " points=\"" + points + "\""
                        + ink(outline.ink()));
            } else if (mark instanceof Sketch.Oval oval) {
                html.markup("<ellipse" + set("cx", oval.x()) + set("cy", oval.y()) + set("rx", oval.radiusX())
                        + set("ry", oval.radiusY()) + ink(oval.ink()));
            } else if (mark instanceof Sketch.Words words) {
                Sketch.Lettering type = words.type();
                html.markup("<text" + set("x", words.x()) + set("y", words.y()) + set("font-size", type.size())
                                + set("font-weight", type.bold() ? 700 : 400) + paint("fill", type.colour())
                                + " text-anchor=\"" + type.anchor().name().toLowerCase(Locale.ROOT) + "\">")
                        .text(words.text())
                        .markup("</text>");
            }
        }
        html.markup("</svg>\n");
    }

    private static String ink(Sketch.Ink ink) {
        return paint("fill", ink.fill()) + paint("stroke", ink.stroke()) + set("stroke-width", ink.width())
                + (ink.dashed() ? set("stroke-dasharray", 4 * ink.width()) : "") + " stroke-linejoin=\"round\"/>";
    }

    private static String paint(String part, int colour) {
        return " " + part + "=\"" + Colours.hex(colour) + "\"" + set(part + "-opacity", Colours.alpha(colour) / 255.0);
    }

    private static String set(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String number(double value) {
        return Double.toString(Math.round(100 * value) / 100.0);
    }
}
