package org.swarmschool.lesson;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds mistakes that the window's typesetter passes over, but at which the browser's stops. */
final class StrictLatex {
    /** Commands that take one argument, and those that take two. */
    private static final String ONE =
            "\\\\(?:sqrt|vec|hat|bar|d?dot|tilde|wide\\w+|(?:over|under)(?:line|brace|\\w+arrow)|boxed"
                    + "|check|breve|acute|grave|x\\w+arrow|[hv]?phantom|substack"
                    + "|operatorname|math[a-z]+|boldsymbol|text(?:bf|it|sf|tt)?)(?![A-Za-z])";

    private static final String TWO = "\\\\(?:[tdc]?frac|[td]?binom|(?:over|under)set|stackrel)(?![A-Za-z])";

    /** Operators, which can have limits. */
    private static final String OPERATOR =
            "\\\\(?:sum|(?:co)?prod|[io]*int|big[a-z]{3,}|lim(?:inf|sup)?|min|max|inf|sup|arg"
                    + "|(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|exp|log|l[ng]|de[tg]|dim|gcd|hom|ker|Pr)(?![A-Za-z])";

    /** A letter, a command, or a group whose inside has been checked and taken out. */
    private static final String ATOM = " *+(?:\\\\[A-Za-z]++|\\\\.|[^\\\\^_&]) *+";

    private static final Pattern INNERMOST = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern IN_WORDS = Pattern.compile("\\^|\\\\(?!text|q?quad|l?dots)[A-Za-z]+");
    private static final Pattern MISTAKE = Pattern.compile(String.join(
            "|",
            "[#$]",
            "\\\\[^A-Za-z,;:! |>]|\\\\$",
            "(?:[_^]|" + ONE + "|" + TWO + "(?:" + ATOM + ")?) *+(?:$|[_^&]|\\\\(?:right|end)\\b)", // no argument
            "\\^" + ATOM + "(?:_" + ATOM + ")?[\\^']|_" + ATOM + "(?:\\^" + ATOM + ")?_", // two scripts
            // an argument that needs braces
            "(?:[_^]|\\\\sqrt) *+(?!\\\\(?:math|text|[io]*int))(?:" + OPERATOR + "|" + ONE
                    + "|\\\\(?:left\\b|[bB]ig|(?:over|under)set|[,;:!]))",
            "(?!\\\\sqrt)(?:" + ONE + "|" + TWO + ") *+(?:" + ONE + "|" + TWO + "|\\\\begin)",
            "\\\\text(?:bf|it|sf|tt)? *+\\\\",
            "\\\\(?:left|right|middle|[bB]igg?[lr]?)(?![A-Za-z]) *+(?![()\\[\\]|./<>]"
                    + "|\\\\(?:\\||[lr]?(?:angle|floor|ceil|[vV]ert|brace|brack)|backslash|\\w+arrow))"));

    private StrictLatex() {}

    /** The part that is wrong, if there is one. */
    static Optional<String> fault(String latex) {
        String rest = latex.replaceAll("\\\\[\\\\{}_&#%$]", "\\\\|");
        for (Matcher prose = CommonLatex.PROSE.matcher(rest); prose.find(); ) {
            Matcher wrong = IN_WORDS.matcher(prose.group(1).replaceAll("\\$[^$]*\\$", ""));
            if (wrong.find()) {
                return Optional.of(wrong.group());
            }
        }
        rest = CommonLatex.PROSE.matcher(rest).replaceAll("\\\\text{}");
        if (rest.replaceAll("\\\\begin.*\\\\end", "").contains("&")) {
            return Optional.of("&");
        }
        for (rest = "{" + rest + "}"; ; ) {
            Matcher group = INNERMOST.matcher(rest);
            if (!group.find()) {
                return Optional.empty();
            }
            Matcher wrong = MISTAKE.matcher(group.group(1));
            if (wrong.find()) {
                return Optional.of(wrong.group().replace("…", "{…}"));
            } else if (count("left", group.group(1)) != count("right", group.group(1))) {
                return Optional.of("\\left … \\right");
            } else if (group.group(1).contains("\\middle") && !group.group(1).contains("\\left")) {
                return Optional.of("\\middle");
            } else if (group.group(1)
                    .replaceAll("(" + OPERATOR + "|…)[^\\\\]*\\\\(no)?limits", "")
                    .matches(".*\\\\(no)?limits.*")) {
                return Optional.of("\\limits");
            }
            rest = group.replaceFirst("…");
        }
    }

    private static int count(String command, String latex) {
        return latex.split("\\\\" + command + "(?![A-Za-z])", -1).length;
    }
}
