package org.swarmschool.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Breaks long LaTeX into lines that fit the inspector. Each line is whole LaTeX, and keeps its colour. Internal. */
public final class EquationLines {
    /** The widths of a line, in letters. */
    private static final int LONGEST = 30;

    private static final int SHORTEST = 8;

    private static final Pattern TOKEN =
            Pattern.compile("\\\\hue\\{\\w+\\}\\{|\\\\text\\{[^{}]*\\}|\\\\[A-Za-z]+|\\\\.|\\S");

    /** A line may begin with one of these. The best come first. */
    private static final List<List<String>> BREAKS = List.of(
            List.of("\\quad", "\\qquad", "\\text{ else }"),
            List.of("\\text{ if }", "\\text{ or }", "\\text{ and }"),
            List.of("+", "-"),
            List.of("=", "<", ">", "\\le", "\\ge", "\\ne", "\\leftarrow"),
            List.of("\\cdot", "\\times", "\\,"));

    private EquationLines() {}

    /** A part that cannot be broken, such as a fraction, stays on one line however long it is. */
    public static List<String> of(String latex) {
        if (width(latex) <= LONGEST) {
            return List.of(latex);
        }
        // Brackets that grow with their contents must close on the line on which they open.
        String text =
                latex.replaceAll("\\\\(left|right)(?![a-z])", "\\\\big").replace("\\text{, else }", ",\\text{ else }");
        List<String> groups = new ArrayList<>();
        List<String> halves = List.of();
        int brackets = 0;
        int leastCost = Integer.MAX_VALUE;
        for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
            String token = tokens.group();
            if (token.equals("{") || token.startsWith("\\hue{")) {
                groups.add(token);
            } else if (token.equals("}") && !groups.isEmpty()) {
                groups.remove(groups.size() - 1);
            } else if (token.equals("(") || token.equals(")")) {
                brackets += token.equals("(") ? 1 : -1;
            } else if (rank(token) >= 0 && !groups.contains("{")) {
                String head = text.substring(0, tokens.start());
                int cost = rank(token) + 2 * brackets;
                boolean isSign = token.equals("-") && head.matches(".*([(=<>,]|\\\\cdot) *");
                if (width(head) > LONGEST && !halves.isEmpty()) {
                    break;
                }
                if (width(head) >= SHORTEST && cost <= leastCost && !isSign) {
                    leastCost = cost;
                    String tail = token.endsWith("quad")
                            ? text.substring(tokens.end())
                            : "\\qquad{}" + text.substring(tokens.start());
                    halves = List.of(head + "}".repeat(groups.size()), String.join("", groups) + tail);
                }
            }
        }
        return halves.isEmpty()
                ? List.of(latex)
                : Stream.concat(Stream.of(halves.get(0)), of(halves.get(1)).stream())
                        .toList();
    }

    private static int rank(String token) {
        return BREAKS.stream().map(each -> each.contains(token)).toList().indexOf(true);
    }

    /** A rough width in letters. An operator with the space round it counts as two. */
    private static int width(String latex) {
        return latex.replaceAll("\\\\(hue\\{\\w+\\}|text(style)?|mathrm|vec|hat|frac|big|left\\b|right\\b|,)", "")
                .replace("\\qquad", "....")
                .replaceAll("[-+=<>]|\\\\(quad|cdot|times|leftarrow)|\\{ \\w", "..")
                .replaceAll("\\\\[A-Za-z]+", ".")
                .replaceAll("[{}_^ ]", "")
                .length();
    }
}
