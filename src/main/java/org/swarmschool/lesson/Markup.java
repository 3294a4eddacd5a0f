package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** The Markdown of lessons: CommonMark without HTML, with LaTeX between $ signs, or $$ for a line of its own. */
public final class Markup {
    /** Deeper nesting than this is not shown. */
    public static final int MAX_DEPTH = 12;

    private static final Parser PARSER = Parser.builder()
            .enabledBlockTypes(Set.of(org.commonmark.node.ListBlock.class, FencedCodeBlock.class))
            .customInlineContentParserFactory(new Dollars())
            .build();

    private static final Map<Class<?>, Part> PARTS = Map.of(
            Paragraph.class, Part.PARAGRAPH,
            BulletList.class, Part.BULLETS,
            OrderedList.class, Part.NUMBERS,
            ListItem.class, Part.ITEM,
            Emphasis.class, Part.EMPHASIS,
            StrongEmphasis.class, Part.STRONG);

    /** A line must not break between a number and its unit. */
    private static final Pattern BEFORE_UNIT = Pattern.compile("([0-9]) (?=(s|m|px|cm|kg|N|rad)\\b)");

    private Markup() {}

    /** What can hold other parts of a text. */
    public enum Part {
        PARAGRAPH,
        BULLETS,
        NUMBERS,
        ITEM,
        EMPHASIS,
        STRONG
    }

    /** How words are set. */
    public enum Type {
        TEXT,
        CODE,
        /** A key of the keyboard. */
        KEY,
        CODE_BLOCK
    }

    /** Shows a text. {@link #write} decides what each part of it is, so a painter only draws. Internal. */
    public interface Painter {
        /** Running {@code content} paints what the part holds. */
        void part(Part part, Runnable content);

        void words(String words, Type type);

        void maths(Maths maths);

        void picture(Image image);

        /** Words that link to a term of the glossary. */
        void term(String id, String words);
    }

    /** An equation within a text. */
    public static final class Maths extends CustomNode {
        private final String latex;
        private final boolean display;

        Maths(String latex, boolean display) {
            this.latex = latex;
            this.display = display;
        }

        public String latex() {
            return latex;
        }

        /** The equation as plain text, roughly as it would be read aloud. Internal. */
        public String plain() {
            return PlainLatex.of(latex);
        }

        /** Whether it stands on a line of its own. */
        public boolean display() {
            return display;
        }
    }

    public static Node parse(String markdown) {
        return PARSER.parse(markdown);
    }

    /** Any other link, and any tag of HTML, is shown as its words. Internal. */
    public static void write(String markdown, Painter painter) {
        write(parse(markdown), painter, 0);
    }

    private static void write(Node node, Painter painter, int depth) {
        Runnable content = () -> children(node).stream()
                .filter(child -> depth < MAX_DEPTH)
                .forEach(child -> write(child, painter, depth + 1));
        Part part = PARTS.get(node.getClass());
        if (part != null) {
            painter.part(part, content);
        } else if (node instanceof Maths maths) {
            painter.maths(maths);
        } else if (node instanceof Image image && Illustrations.namesFile(image)) {
            painter.picture(image);
        } else if (node instanceof Link link && link.getDestination().startsWith("#")) {
            painter.term(link.getDestination().substring(1), plain(link));
        } else if (node instanceof FencedCodeBlock code) {
            painter.words(code.getLiteral().stripTrailing(), Type.CODE_BLOCK);
        } else if (node instanceof Code code) {
            painter.words(code.getLiteral(), isKey(code) ? Type.KEY : Type.CODE);
        } else if (node.getFirstChild() != null) {
            content.run();
        } else {
            painter.words(BEFORE_UNIT.matcher(words(node)).replaceAll("$1\u00A0"), Type.TEXT);
        }
    }

    /** Code is a key of the keyboard if the word "key", or its translation, stands next to it. */
    private static boolean isKey(Code code) {
        String word = say("lesson.key");
        return (code.getNext() != null && words(code.getNext()).matches(" (key|" + Pattern.quote(word) + ")\\b.*"))
                || (code.getPrevious() != null && words(code.getPrevious()).endsWith(" " + word + " "));
    }

    public static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** Every node of a text, in reading order. */
    static Stream<Node> nodes(String markdown) {
        return below(parse(markdown), 0);
    }

    /** The words alone, for screen readers and reports. */
    public static String plain(String markdown) {
        return plain(parse(markdown));
    }

    static String plain(Node node) {
        return below(node, 0).map(Markup::words).collect(Collectors.joining()).strip();
    }

    /** The node's own text, without that of its children. Empty for a node that is only a container. */
    public static String words(Node node) {
        if (node instanceof org.commonmark.node.Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        } else if (node instanceof org.commonmark.node.HtmlInline html) {
            return html.getLiteral();
        } else if (node instanceof Maths maths) {
            return maths.plain();
        }
        return node instanceof org.commonmark.node.SoftLineBreak
                        || node instanceof org.commonmark.node.HardLineBreak
                        || node instanceof Paragraph
                ? " "
                : "";
    }

    private static Stream<Node> below(Node node, int depth) {
        return depth > MAX_DEPTH
                ? Stream.empty()
                : Stream.concat(Stream.of(node), children(node).stream().flatMap(child -> below(child, depth + 1)));
    }

    private static final class Dollars implements InlineContentParserFactory, InlineContentParser {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return this;
        }

        @Override
        public ParsedInline tryParse(InlineParserState state) {
            Scanner scanner = state.scanner();
            int opening = scanner.matchMultiple('$');
            Position start = scanner.position();
            if (scanner.find('$') <= 0) {
                return ParsedInline.none();
            }
            String latex = scanner.getSource(start, scanner.position()).getContent();
            return scanner.matchMultiple('$') == opening
                    ? ParsedInline.of(new Maths(latex, opening > 1), scanner.position())
                    : ParsedInline.none();
        }
    }
}
