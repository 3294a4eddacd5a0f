package org.swarmschool.lesson;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/**
 * Finds the equations in Markdown. They are marked before the text is cut into blocks, because a line of an equation
 * may look like an item of a list, and its bars like the borders of a table.
 */
final class MathSpans implements InlineContentParserFactory, InlineContentParser {
    /** Characters for private use. One of the first two stands at both ends of a marked equation. */
    private static final char INLINE = '\uE000';

    private static final char DISPLAY = '\uE001';
    private static final char BAR = '\uE002';

    /** Groups: 1 and 2 open code, 3 is a comment of HTML, 4 to 6 are equations on their own lines, and 8 is inline. */
    private static final Pattern SPAN = Pattern.compile("(?s)(~~~).*?~~~|(`++).*?\\2|https?://[^\\s)]+|(<!--).*?-->"
            + "|\\$\\$(.+?)\\$\\$|\\\\\\[(.+?)\\\\]|(\\\\begin\\{([a-zA-Z*]+)\\}.*?\\\\end\\{\\7\\})"
            + "|\\\\\\((.+?)\\\\\\)|\\\\.|\\$");

    /** Gives the text with its equations marked, each on one line, and without its comments. */
    static String marked(String markdown) {
        String text = markdown.replace(INLINE, ' ').replace(DISPLAY, ' ');
        StringBuilder marked = new StringBuilder();
        int done = 0;
        for (Matcher span = SPAN.matcher(text); span.find(done); ) {
            marked.append(text, done, span.start());
            done = span.end();
            String before = text.substring(text.lastIndexOf('\n', span.start() - 1) + 1, span.start());
            int close = span.group().equals("$") ? closingDollar(text, done) : -1;
            if (close > done && !isPrices(before, text.substring(done, close), text.substring(close + 1))) {
                marked.append(mark(INLINE, text.substring(done, close), before));
                done = close + 1;
            } else if (span.group(8) != null) {
                marked.append(mark(INLINE, span.group(8), before));
            } else if (span.group(4) != null || span.group(6) != null) {
                marked.append(mark(DISPLAY, span.group(span.group(4) != null ? 4 : 6), before));
            } else if (span.group(5) != null && (before.isBlank() || hasSigns(span.group(5)))) {
                marked.append(mark(DISPLAY, span.group(5), before)); // else they are plain brackets, as in \[1\]
            } else if (span.group(3) == null) {
                marked.append(span.group());
            }
        }
        return marked.append(text.substring(done)).toString();
    }

    /** The place of the next $ in the same paragraph, or -1. */
    private static int closingDollar(String text, int from) {
        for (int at = from; at < text.length() && !text.startsWith("\n\n", at); at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == '$') {
                return at;
            }
        }
        return -1;
    }

    /** Whether two $ signs are money, as in "$40 or $90", "$40, if $n$ is 1" and "40 $ or 90 $". */
    private static boolean isPrices(String before, String between, String after) {
        boolean opensAnother = between.matches("(?s).*[\\s(]") && after.matches("(?s)([^\\s.,;:!?)]| \\d).*");
        return between.matches("(?s) ?\\d.*")
                ? opensAnother || after.matches("(?s)\\d.*")
                : before.matches(".*\\d[ \u00A0]?") && between.matches("(?s)\\W.*[\\d\\s]") && !hasSigns(between);
    }

    private static boolean hasSigns(String latex) {
        return latex.matches("(?s).*[\\\\=^_+<>].*");
    }

    private static String mark(char end, String latex, String before) {
        String bare = before.strip().startsWith(">") ? latex.replaceAll("\n *>", "\n") : latex;
        return end + bare.replace('\n', ' ').replace('|', BAR) + end;
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of(INLINE, DISPLAY);
    }

    @Override
    public InlineContentParser create() {
        return this;
    }

    @Override
    public ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        char end = scanner.peek();
        scanner.next();
        Position start = scanner.position();
        if (scanner.find(end) < 0) {
            return ParsedInline.none();
        }
        String latex = scanner.getSource(start, scanner.position()).getContent().replace(BAR, '|');
        scanner.next();
        return ParsedInline.of(new Markup.Maths(latex, end == DISPLAY), scanner.position());
    }
}
