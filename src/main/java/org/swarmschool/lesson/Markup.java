package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.autolink.AutolinkType;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/** The Markdown of lessons: CommonMark with tables and LaTeX, and without HTML. */
public final class Markup {
    /** Deeper nesting than this is not shown. */
    public static final int MAX_DEPTH = 12;

    static final int MAX_CELLS = 1000;

    private static final Parser PARSER = Parser.builder()
            .enabledBlockTypes(Set.of(
                    ListBlock.class, FencedCodeBlock.class, BlockQuote.class, Heading.class, ThematicBreak.class))
            .postProcessor(text -> pruned(text, 0)) // first, because the extensions walk the whole tree
            .extensions(List.of(
                    TablesExtension.create(),
                    StrikethroughExtension.builder().requireTwoTildes(true).build(),
                    AutolinkExtension.builder().linkTypes(AutolinkType.URL).build()))
            .customInlineContentParserFactory(new MathSpans())
            .build();

    private static final Map<Class<?>, Part> PARTS = Map.of(
            Paragraph.class, Part.PARAGRAPH,
            BulletList.class, Part.BULLETS,
            ListItem.class, Part.ITEM,
            Emphasis.class, Part.EMPHASIS,
            StrongEmphasis.class, Part.STRONG,
            Strikethrough.class, Part.STRUCK,
            BlockQuote.class, Part.QUOTE,
            Heading.class, Part.HEADING,
            TableBlock.class, Part.TABLE,
            TableRow.class, Part.ROW);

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
        STRONG,
        STRUCK,
        QUOTE,
        HEADING,
        TABLE,
        ROW
    }

    /** How words are set. */
    public enum Type {
        TEXT,
        CODE,
        /** A key of the keyboard. */
        KEY,
        CODE_BLOCK,
        /** The end of a line. It has no words. */
        BREAK,
        /** A line across the text. It has no words. */
        RULE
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

        /** A list whose items are numbered from {@code first}. */
        default void numbers(int first, Runnable content) {
            part(Part.NUMBERS, content);
        }

        /** A cell of a table. {@code side} is "left", "center" or "right". */
        default void cell(boolean heads, String side, Runnable content) {
            part(Part.PARAGRAPH, content);
        }

        /** A link to an http or https address. */
        default void link(String address, Runnable content) {
            content.run();
        }
    }

    /** An equation within a text. */
    public static final class Maths extends CustomNode {
        /** As it stands in the text. */
        final String written;

        private final String latex;
        private final boolean display;

        Maths(String latex, boolean display) {
            this.written = latex;
            this.latex = CommonLatex.of(latex);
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
        // An answer such as "> 0.5" is a comparison, not a quotation.
        String marked = MathSpans.marked(markdown.matches("> ?[=\\d$].*") ? "\\" + markdown : markdown);
        return PARSER.parse(hasTooManyCells(marked) ? marked.replaceAll("(?m)^[-|:> \t]++$", "…") : marked);
    }

    private static Node pruned(Node node, int depth) {
        children(node).forEach(depth < MAX_DEPTH ? child -> pruned(child, depth + 1) : Node::unlink);
        return node;
    }

    /** The parser fills every row of a table up to the full width, so a short text can ask for millions of cells. */
    static boolean hasTooManyCells(String markdown) {
        return Stream.of(markdown.split("\n\n")).anyMatch(block -> {
            String[] rows = block.split("\n");
            return Stream.of(rows)
                    .anyMatch(row -> row.contains("|") && rows.length * row.split("\\|").length > MAX_CELLS);
        });
    }

    /** What {@link TextFaults} names is shown as its words. Internal. */
    public static void write(String markdown, Painter painter) {
        write(parse(markdown), painter);
    }

    private static void write(Node node, Painter painter) {
        Runnable content = () -> children(node).forEach(child -> write(child, painter));
        Part part = PARTS.get(node.getClass());
        if (part != null) {
            painter.part(part, content);
        } else if (node instanceof OrderedList list) {
            painter.numbers(list.getMarkerStartNumber(), content);
        } else if (node instanceof TableCell cell) {
            TableCell.Alignment side = Objects.requireNonNullElse(cell.getAlignment(), TableCell.Alignment.LEFT);
            painter.cell(cell.isHeader(), side.name().toLowerCase(Locale.ROOT), content);
        } else if (node instanceof ThematicBreak || isBreak(node)) {
            painter.words("", isBreak(node) ? Type.BREAK : Type.RULE);
        } else if (node instanceof Link link && isOnTheWeb(link)) {
            painter.link(link.getDestination(), content);
        } else if (node instanceof FencedCodeBlock code && "math".equals(code.getInfo())) {
            painter.maths(new Maths(code.getLiteral(), true));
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

    static boolean isOnTheWeb(Link link) {
        return link.getDestination().matches("(?i)https?://\\S+");
    }

    static boolean isBreak(Node node) {
        return node instanceof HardLineBreak
                || (node instanceof HtmlInline tag && tag.getLiteral().matches("(?i)<br ?/?>"));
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
        return below(parse(markdown));
    }

    /** The words alone, for screen readers and reports. */
    public static String plain(String markdown) {
        return plain(parse(markdown));
    }

    static String plain(Node node) {
        return below(node).map(Markup::words).collect(Collectors.joining()).strip();
    }

    /** The node's own text, without that of its children. Empty for a node that is only a container. */
    public static String words(Node node) {
        if (node instanceof org.commonmark.node.Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        } else if (node instanceof HtmlInline html) {
            return isBreak(html) ? " " : html.getLiteral();
        } else if (node instanceof Maths maths) {
            return maths.plain();
        }
        return node instanceof org.commonmark.node.SoftLineBreak
                        || node instanceof HardLineBreak
                        || node instanceof TableCell
                        || node instanceof Heading
                        || node instanceof Paragraph
                ? " "
                : "";
    }

    private static Stream<Node> below(Node node) {
        return Stream.concat(Stream.of(node), children(node).stream().flatMap(Markup::below));
    }
}
