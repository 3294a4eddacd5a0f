package org.swarmschool.lesson;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The gap between the SVG that drawing programs write and the SVG that our library draws as a browser would. */
final class SvgDialect {
    private static final int MAX_ENTITIES = 200;
    private static final int MAX_LENGTH = 10 << 20;
    private static final Pattern DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[>]*+\\[([^\\]]*+)]\\s*+>");
    private static final Pattern ENTITY = Pattern.compile("<!ENTITY\\s++(\\w++)\\s++([\"'])([^<&]{0,1000}?)\\2");
    private static final Pattern ROOT = Pattern.compile("<svg\\s[^<>]*+>");
    /** Without a viewBox, the library does not let an arrowhead grow with the width of its line. */
    private static final Pattern MARKER = Pattern.compile("<marker(?![^<>]*viewBox)(\\s[^<>]*+>)");

    private static final Pattern FONT =
            Pattern.compile("(?<![\\w-])font:\\s*+(italic )?(bold |[1-9]00 )?([\\d.]++p[xt]) ");

    /** Elements that the library leaves out. */
    private static final Set<String> ELEMENTS = Set.of("foreignObject", "switch", "flowPara", "animate", "set");

    /** Styles that it passes over, as "name:value". */
    private static final Pattern STYLE = Pattern.compile("(?i)@media|@import|!important|rebeccapurple|\\drem\\b"
            + "|\\b(var|calc|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|circle|inset|polygon)\\(|rgba?\\([^()/]*+/"
            + "|(?<![\\w-])(font|filter|mix-blend-mode|baseline-shift|text-(transform|decoration(-line)?)|writing-mode"
            + "|transform|background(-color)?)\\s*+:\\s*+"
            + "(?!none|normal|baseline|0|lr|horizontal|inherit|initial|transparent|white|#fff|rgb\\(255, ?255, ?255)");

    /** It follows only selectors that are one name, one class or one id. */
    private static final Pattern SELECTOR = Pattern.compile("[.#]?[\\w-]*+|@.*|.*:(hover|focus|active).*|[\\d.]+%");

    private SvgDialect() {}

    /** Rewrites what can be said in a way that the library knows. Each line keeps its number. */
    static String simplified(String written) {
        String svg = withoutEntities(written)
                .replaceAll(
                        "light-dark\\(\\s*+((?:[^(),]|\\([^()]*+\\)){1,50}+),(?:[^()]|\\([^()]*+\\)){1,50}+\\)", "$1")
                .replaceAll("\\* ?\\{(?: ?stroke-line(?:join|cap): ?\\w++;?){1,2} ?}", ""); // Matplotlib's
        svg = FONT.matcher(svg)
                .replaceAll(font -> (font.group(1) == null ? "" : "font-style:italic;")
                        + (font.group(2) == null ? "" : "font-weight:$2;") + "font-size:$3;font-family:");
        svg = MARKER.matcher(svg.replaceAll("(:[^:;&<>]*+);;", "$1;"))
                .replaceAll(marker -> "<marker viewBox='0 0 " + side(marker.group(1), "Width") + " "
                        + side(marker.group(1), "Height") + "'$1");
        if (svg.contains("requiredExtensions")) { // Illustrator offers its own data first, which a browser skips
            svg = svg.replaceAll("(</?)switch\\b", "$1g");
        }
        // A size that is not given in full, or only as a share of a web page, follows from the viewBox.
        return ROOT.matcher(svg)
                .replaceFirst(root -> Matcher.quoteReplacement(
                        root.group().contains("viewBox")
                                        && root.group()
                                                        .split(
                                                                "\\s(width|height)=[\"'][\\d.]++(p[xt]|[cm]m|in)?[\"']",
                                                                -1)
                                                        .length
                                                < 3
                                ? root.group().replaceAll("(\\s)(width|height)=[\"'][^\"']*+[\"']", "$1")
                                : root.group()));
    }

    private static String side(String marker, String name) {
        Matcher size = Pattern.compile("marker" + name + "=[\"']([\\d.]++)").matcher(marker);
        return size.find() ? size.group(1) : "3";
    }

    /** Fills in entities that are plain words, as Illustrator's are. The XML parser itself expands none. */
    private static String withoutEntities(String svg) {
        Matcher doctype = DOCTYPE.matcher(svg);
        if (!doctype.region(Math.max(0, svg.indexOf("<!DOCTYPE")), svg.length()).lookingAt()) {
            return svg;
        }
        Map<String, String> entities = new HashMap<>();
        ENTITY.matcher(doctype.group(1))
                .results()
                .limit(MAX_ENTITIES)
                .forEach(entity -> entities.put(entity.group(1), entity.group(3)));
        Matcher use = Pattern.compile("&(\\w++);")
                .matcher(doctype.replaceFirst(doctype.group().replaceAll("[^\n]", "")));
        StringBuilder filled = new StringBuilder();
        while (filled.length() < MAX_LENGTH && use.find()) {
            use.appendReplacement(filled, Matcher.quoteReplacement(entities.getOrDefault(use.group(1), use.group())));
        }
        return use.appendTail(filled).toString();
    }

    /** What of the element at the reader's place would be drawn otherwise than in a browser. Reads a style sheet. */
    static Optional<String> difference(XMLStreamReader reader) throws XMLStreamException {
        String element = reader.getLocalName();
        if (ELEMENTS.contains(element) && reader.getAttributeValue(null, "requiredExtensions") == null) {
            return Optional.of("<" + element + ">");
        }
        String styles = element.equals("style")
                ? reader.getElementText().replaceAll("/\\*[^*]*+\\*/", "")
                : IntStream.range(0, reader.getAttributeCount())
                        .filter(i ->
                                !reader.getAttributeLocalName(i).matches("transform|id|label|content|(data|aria)-.*"))
                        .mapToObj(i -> reader.getAttributeLocalName(i) + ":" + reader.getAttributeValue(i))
                        .collect(Collectors.joining(";"));
        return Stream.of(styles.split("}"))
                .filter(rule -> element.equals("style") && rule.contains("{"))
                .flatMap(rule -> Stream.of(rule.substring(0, rule.indexOf('{')).split(",")))
                .map(String::strip)
                .filter(selector -> !SELECTOR.matcher(selector).matches())
                .findFirst()
                .or(() ->
                        STYLE.matcher(styles).results().map(MatchResult::group).findFirst());
    }
}
