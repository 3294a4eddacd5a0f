package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Typeface;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Names;

/** An SVG of shapes and text. It fetches nothing and runs nothing, and the work of drawing it has a limit. */
final class SvgIllustration implements Illustration {
    /** Elements that are refused, because they would fetch or run something, or could take unlimited time to draw. */
    private static final Set<String> REFUSED = Set.of("script", "image", "filter", "pattern", "mask");

    private static final int MAX_DEPTH = 30;
    private static final int MAX_USE_DEPTH = 8;
    private static final int MAX_SHAPES = 5000;
    private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}\\b");
    private static final Map<String, String> IN_DARK = Stream.concat(
                    Stream.<ToIntFunction<Theme>>of(Theme::background, Theme::ground, Theme::grid, Theme::muted),
                    Stream.of(Hue.values()).<ToIntFunction<Theme>>map(hue -> theme -> theme.of(hue)))
            .collect(Collectors.toMap(
                    colour -> hex(colour.applyAsInt(Theme.LIGHT)), colour -> hex(colour.applyAsInt(Theme.DARK))));

    /**
     * Used to silence the library, which would print a stack trace beside our own message. A logger keeps its level
     * only while something refers to it.
     */
    private static final Logger LIBRARY_LOG = Logger.getLogger("com.github.weisj.jsvg");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);

        for (Typeface face : Typeface.values()) {
            try (InputStream in = face.open()) {
                GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(Font.createFont(Font.TRUETYPE_FONT, in));
            } catch (IOException | FontFormatException e) {
                break; // the system's own font will do
            }
        }
    }

    private final String name;
    private final String text;
    private final FloatSize size;
    private final Optional<String> difference;

    SvgIllustration(String name, String text) {
        this.name = name;
        this.text = SvgDialect.simplified(text);
        difference = inspect();
        size = load(this.text).size();
        if (!(size.width > 0 && size.height > 0 && Float.isFinite(size.width + size.height))) {
            throw new BadInput(tr("{0}: the picture has no size. Give it a viewBox.", name));
        }
    }

    /** Where it is drawn otherwise than in a browser. It is still shown, as far as it can be. */
    Optional<String> difference() {
        return difference;
    }

    @Override
    public double width() {
        return size.width;
    }

    @Override
    public double height() {
        return size.height;
    }

    @Override
    public boolean followsTheme() {
        return text.toLowerCase(Locale.ROOT).contains(hex(Theme.LIGHT.ink()));
    }

    @Override
    public void paint(Graphics2D graphics, int width, int height, Theme theme) {
        SVGDocument document = load(svg(theme).orElseThrow());
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(width / width(), height / height());
        try {
            document.renderWithPlatform(
                    NullPlatformSupport.INSTANCE,
                    new SvgWorkLimit().around(Output.createForGraphics(graphics)),
                    new ViewBox(size));
        } catch (RuntimeException | StackOverflowError e) {
            throw new BadInput(tr("{0}: the picture is too complex to draw. Save it as a PNG.", name), e);
        }
    }

    @Override
    public Optional<String> svg(Theme theme) {
        return Optional.of(
                theme == Theme.DARK && followsTheme()
                        ? COLOUR.matcher(text)
                                .replaceAll(colour ->
                                        IN_DARK.getOrDefault(colour.group().toLowerCase(Locale.ROOT), colour.group()))
                        : text);
    }

    private static XMLInputFactory parser() {
        XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return xml;
    }

    private Optional<String> inspect() {
        try {
            return requirePlain(parser().createXMLStreamReader(new StringReader(text)));
        } catch (XMLStreamException e) {
            throw new BadInput(
                    tr(
                            "{0}{1}: the file is damaged, or is not an SVG. Save the picture again.",
                            name,
                            e.getLocation() == null
                                    ? ""
                                    : tr(", line {0}", e.getLocation().getLineNumber())),
                    e);
        }
    }

    private SVGDocument load(String svg) {
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_ALL)
                .documentLimits(new DocumentLimits(MAX_DEPTH, MAX_USE_DEPTH, MAX_SHAPES))
                .build();
        String refusal = tr("{0}: the picture is too complex to draw. Save it as a PNG.", name);
        try {
            return Optional.ofNullable(new SVGLoader()
                            .load(() -> parser().createXMLEventReader(new StringReader(svg)), null, context))
                    .orElseThrow();
        } catch (RuntimeException | StackOverflowError e) {
            throw new BadInput(refusal, e);
        }
    }

    /** Gives the first {@link #difference}. */
    private Optional<String> requirePlain(XMLStreamReader reader) throws XMLStreamException {
        Optional<String> found = Optional.empty();
        boolean first = true;
        while (reader.hasNext()) {
            if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                String element = reader.getLocalName().toLowerCase(Locale.ROOT);
                if (first && !element.equals("svg")) {
                    throw new XMLStreamException("not an SVG", reader.getLocation());
                } else if (REFUSED.contains(element)) {
                    throw new BadInput(tr(
                            "{0}, line {1}: a lesson's SVG cannot hold <{2}>. Remove it, or save the picture as a PNG.",
                            name, reader.getLocation().getLineNumber(), element));
                }
                first = false;
                int line = reader.getLocation().getLineNumber();
                found = found.isPresent()
                        ? found
                        : SvgDialect.difference(reader)
                                .map(part -> tr(
                                        "{0}, line {1}: {2} cannot be drawn as a"
                                                + " browser draws it. Save the picture as a PNG.",
                                        name, line, Names.quote(part)));
            }
        }
        return found;
    }

    private static String hex(int colour) {
        return Colours.hex(colour).toLowerCase(Locale.ROOT);
    }
}
