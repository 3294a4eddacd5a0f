package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.swarmschool.sim.Names;

/** Finds what in one section of a lesson's text would not be shown as its writer meant, and names each line. */
final class TextFaults {
    private static final Pattern TAG = Pattern.compile("(?is)<(a|b|i|u|p|em|strong|su[bp]|span|div|img|table|[ou]l|h\\d"
            + "|hr|center|font|code|pre|kbd|mark|small|details|figure|iframe|video|script|style|blockquote)[\\s/>].*");

    /** Footnotes, call-outs, and the sizes of pictures, as other kinds of Markdown write them. */
    private static final Pattern FOREIGN =
            Pattern.compile("\\[\\^\\w+]|\\[![A-Za-z]+]|^(:::|!!! )|\\{:? ?(width|height)=");

    private static final Pattern LATEX = Pattern.compile("\\$\\$|\\\\([A-Za-z]+)");
    private static final Pattern TABLE_RULE = Pattern.compile("(?=.*\\|)(?=.*-)[-|: ]+");

    private final Prose section;
    private final Illustrations pictures;
    private final Set<String> faults = new LinkedHashSet<>();

    private TextFaults(Prose section, Illustrations pictures) {
        this.section = section;
        this.pictures = pictures;
    }

    static Stream<String> in(Prose section, Illustrations pictures) {
        TextFaults found = new TextFaults(section, pictures);
        Stream.of(section.heading(), section.body()).flatMap(Markup::nodes).forEach(found::look);
        found.lookAtLines();
        if (Markup.hasTooManyCells(MathSpans.marked(section.body()))) {
            found.add("|", tr("This table has more than the limit of {0} cells. Split it.", Markup.MAX_CELLS));
        }
        if (section.isTitle() && Markup.nodes(section.heading()).anyMatch(Markup.Maths.class::isInstance)) {
            found.add("", tr("A title is plain text. Move the equation into the text below it."));
        }
        return found.faults.stream();
    }

    private void look(Node node) {
        if (node instanceof Markup.Maths maths) {
            // Any number will do in the places of a calculation.
            Equation.fault(new Markup.Maths(maths.written.replaceAll("\\[\\[[\\w()]+]]", "1"), maths.display()))
                    .ifPresent(fault -> add(maths.written, fault));
        } else if (node instanceof FencedCodeBlock code && "math".equals(code.getInfo())) {
            look(new Markup.Maths(code.getLiteral(), true));
        } else if (node instanceof FencedCodeBlock code && code.getInfo().matches("mermaid|tikz|plantuml")) {
            add(code.getLiteral(), tr("A lesson cannot draw this diagram. Save it as a PNG."));
        } else if (node instanceof Image image) {
            (Illustrations.namesFile(image)
                            ? pictures.fault(image)
                            : Optional.of(tr("A lesson fetches nothing. Save the picture in the lesson's folder.")))
                    .ifPresent(fault -> add(image.getDestination(), fault));
        } else if (node instanceof Link link
                && !Markup.isOnTheWeb(link)
                && !link.getDestination().startsWith("#")) {
            add(link.getDestination(), tr("A link must begin with https:// or http://, or with # for a term."));
        } else if (node instanceof HtmlInline tag
                && TAG.matcher(tag.getLiteral()).matches()) {
            addUnknown(tag.getLiteral());
        } else if (node instanceof Text text) {
            FOREIGN.matcher(text.getLiteral()).results().forEach(found -> addUnknown(found.group()));
            LATEX.matcher(text.getLiteral())
                    .results()
                    .filter(found -> found.group(1) == null || Equation.ALLOWED.contains(found.group(1)))
                    .findFirst()
                    .ifPresent(found -> add(
                            text.getLiteral().substring(found.start()),
                            tr("{0} is not in an equation. Look for a missing $ sign.", Names.quote(found.group()))));
        }
    }

    /** Finds what the parser would drop or run together: cells beyond a table's columns, and indented code. */
    private void lookAtLines() {
        String[] lines = MathSpans.marked(section.body())
                .replaceAll("(?s)(```|~~~).*?\\1", "code")
                .split("\n", -1);
        int columns = 0;
        boolean inList = false;
        for (int i = 1; i < lines.length; i++) {
            String line = lines[i];
            boolean isRule = TABLE_RULE.matcher(line).matches();
            columns = line.isBlank() ? 0 : isRule ? cells(line) : columns;
            inList = lines[i - 1].matches(" *([-*+]|\\d+[.)])\\s.*")
                    || (inList && !line.matches("\\S.*"))
                    || (inList && !lines[i - 1].isBlank());
            if (isRule ? cells(lines[i - 1]) != columns : columns > 0 && cells(line) > columns) {
                add(line, tr("The rows of this table have different numbers of cells. Write \\| for a bar in a cell."));
            } else if (!inList && lines[i - 1].isBlank() && line.matches("( {4}|\t)\\s*[^\\s\uE001].*")) {
                add(line, tr("This line is indented. Put code between two lines of ```, or remove the spaces."));
            } else if (line.startsWith("[^")) {
                addUnknown(line.split(":", 2)[0]);
            }
        }
    }

    private static int cells(String row) {
        return row.strip().replaceAll("\\\\\\||^\\||\\|$", "").split("\\|", -1).length;
    }

    private void addUnknown(String written) {
        add(written, tr("{0} would be shown as it is written. Use plain Markdown or LaTeX.", Names.quote(written)));
    }

    private void add(String written, String problem) {
        // A line with marked equations is not in the file as it is, so its longest other part is looked for.
        String part = Stream.of(written.split("[\uE000-\uE002]"))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        faults.add(section.faultAt(part, problem));
    }
}
