package org.swarmschool.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Sketch;

/** Writes a {@link Sketch} as SVG. Text stays text, so it can be edited and searched. */
final class Svg {
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;

    private Svg(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** The background may be {@link Colours#CLEAR}. */
    static void write(Sketch sketch, int background, OutputStream out) throws IOException {
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            new Svg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(sketch, background);
            text.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private void document(Sketch sketch, int background) throws XMLStreamException {
        String width = number(sketch.width());
        String height = number(sketch.height());
        xml.writeStartElement("svg");
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        set("width", width, "height", height, "viewBox", "0 0 " + width + " " + height);
        set("font-family", Sketch.TYPEFACE + ", Helvetica, Arial, sans-serif");
        set("stroke-linecap", "round", "stroke-linejoin", "round");
        if (background != Colours.CLEAR) {
            begin("rect");
            set("width", width, "height", height);
            paint("fill", background);
        }
        for (Sketch.Mark mark : sketch.marks()) {
            mark(mark);
        }
        xml.writeCharacters("\n");
        xml.writeEndElement();
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void mark(Sketch.Mark mark) throws XMLStreamException {
        if (mark instanceof Sketch.Outline outline) {
            begin(outline.closed() ? "polygon" : "polyline");
            set(
                    "points",
                    outline.points().stream()
                            .filter(point -> Double.isFinite(point.x() + point.y()))
                            .map(point -> number(point.x()) + "," + number(point.y()))
                            .collect(Collectors.joining(" ")));
            ink(outline.ink());
        } else if (mark instanceof Sketch.Oval oval && Double.isFinite(oval.x() + oval.y())) {
            begin("ellipse");
            set("cx", number(oval.x()), "cy", number(oval.y()));
            set("rx", number(oval.radiusX()), "ry", number(oval.radiusY()));
            ink(oval.ink());
        } else if (mark instanceof Sketch.Words words) {
            words(words);
        }
    }

    private void words(Sketch.Words words) throws XMLStreamException {
        Sketch.Lettering type = words.type();
        xml.writeCharacters("\n");
        xml.writeStartElement("text");
        set("x", number(words.x()), "y", number(words.y()), "font-size", number(type.size()));
        set("text-anchor", type.anchor().name().toLowerCase(Locale.ROOT));
        if (type.bold()) {
            set("font-weight", "bold");
        }
        paint("fill", type.colour());
        xml.writeCharacters(NOT_XML.matcher(words.text()).replaceAll(" "));
        xml.writeEndElement();
    }

    private void ink(Sketch.Ink ink) throws XMLStreamException {
        paint("fill", ink.fill());
        if (ink.stroke() != Colours.CLEAR && ink.width() > 0) {
            paint("stroke", ink.stroke());
            set("stroke-width", number(ink.width()));
            if (ink.dashed()) {
                set("stroke-dasharray", number(4 * ink.width()) + " " + number(3 * ink.width()));
            }
        }
    }

    private void paint(String part, int colour) throws XMLStreamException {
        int alpha = Colours.alpha(colour);
        set(part, alpha == 0 ? "none" : Colours.hex(colour));
        if (alpha > 0 && alpha < 255) {
            set(part + "-opacity", number(alpha / 255.0));
        }
    }

    private void begin(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeEmptyElement(element);
    }

    private void set(String... namesAndValues) throws XMLStreamException {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            xml.writeAttribute(namesAndValues[i], namesAndValues[i + 1]);
        }
    }

    /** To a hundredth of a pixel. */
    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
