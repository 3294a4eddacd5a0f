package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.swarmschool.sim.Names;

/** Guesses what a beginner meant by something that the language does not have. */
final class Advice {
    private Advice() {}

    static RuleFault stray(Token token) {
        String sign = Names.quote(token.text());
        return token.fault(
                switch (token.text()) {
                    case "−", "–", "—", "‐", "‑" ->
                        tr("{0} is a dash or a printed minus, perhaps pasted from a slide. Type - in its place.", sign);
                    case "“", "”", "‘", "’", "„", "«", "»", "\"", "'", "`" ->
                        tr(
                                "Formulas have no quotes, curly or straight. Remove {0} and write the name alone.",
                                token.text());
                    case "×", "·", "⋅", "∗" -> instead(sign, "*");
                    case "÷", ":" -> instead(sign, "/");
                    case "≤", "=<" -> instead(sign, "<=");
                    case "≥", "=>" -> instead(sign, ">=");
                    case "≠", "<>" -> instead(sign, "!=");
                    case "²" -> instead(sign, "^2");
                    case "³" -> instead(sign, "^3");
                    case "**" -> instead(sign, "^");
                    case ":=" -> instead(sign, "=");
                    case "&&", "&" -> instead(sign, "and");
                    case "||" -> instead(sign, "or");
                    case "!" -> instead(sign, "not");
                    case "%" -> instead(sign, "mod(a, b)");
                    case "√" -> instead(sign, "sqrt(a)");
                    case "|" -> instead(sign, tr("length(v) or abs(a)"));
                    case "[", "]", "{", "}", "（", "）" -> instead(sign, tr("round brackets, ( and ),"));
                    case "//" -> tr("A comment starts with #.");
                    case ";" ->
                        tr("Rules need no semicolon. Put each on a line of its own, and commas between values.");
                    case "+=", "-=" -> tr("A name keeps its value. To count up, use a memory: next age = age + 1.");
                    default -> tr("{0} has no meaning in a rule. Remove it.", sign);
                });
    }

    private static String instead(String sign, String right) {
        return tr("Write {0} in place of {1}.", right, sign);
    }

    /** The error for a token that follows a complete formula, where {@code wanted} was expected. */
    static RuleFault unexpected(String text, Token before, Token token, String wanted) {
        if (token.kind() == Token.Kind.END) {
            return token.fault(tr("The line ends too soon: {0} is missing.", wanted));
        } else if (token.is(",") && isDecimalComma(text, token.start())) {
            return decimalComma(token.start());
        } else if (text.substring(before.end(), token.start()).contains("\n")) {
            return token.fault(tr("This line is indented, so it continues the one above. For a new rule, remove"
                    + " the space before it."));
        } else if (token.is("=")) {
            return token.fault(tr("To ask whether two values are equal, write ==. A single = gives a name its value."));
        } else if (token.is(")")) {
            return token.fault(
                    wanted.isEmpty()
                            ? tr("This bracket closes nothing. Remove it, or add a ( before it.")
                            : tr("Before this bracket, {0} is missing.", wanted));
        } else if (token.is("where")) {
            return token.fault(
                    tr("'where' belongs inside sum, mean, nearest or count: mean(offset where distance < 2)."));
        } else if (token.is(",")) {
            return token.fault(tr("A comma belongs between a function's values. For a vector, write vec(1, 2, 3)."));
        } else if (Builtin.named(before.text()).isPresent() && token.kind() != Token.Kind.SIGN) {
            return before.fault(tr(
                    "{0} is a function, and needs brackets: {1}.",
                    before.text(), Builtin.named(before.text()).get().signature()));
        } else if (text.startsWith("random-float", before.end() - "random-float".length())) {
            return before.fault(tr("Write {0} * random().", token.text()));
        } else if (token.is("(") || (token.kind() != Token.Kind.SIGN && !Parser.RESERVED.contains(token.text()))) {
            return new RuleFault(
                    tr(
                            "Something is missing between {0} and {1}. To multiply, write {2} * {3}.",
                            Names.quote(before.text()), Names.quote(token.text()), before.text(), token.text()),
                    before.start(),
                    token.end());
        }
        return token.fault(
                wanted.isEmpty()
                        ? tr("{0} does not belong here.", Names.quote(token.text()))
                        : tr("{0} does not belong here: {1} should come first.", Names.quote(token.text()), wanted));
    }

    static boolean isDecimalComma(String text, int at) {
        return text.charAt(at) == ',' && Token.isDigit(text, at - 1) && Token.isDigit(text, at + 1);
    }

    static RuleFault decimalComma(int at) {
        return new RuleFault(tr("Write decimals with a point, not a comma: 0.5."), at - 1, at + 2);
    }

    /**
     * The message for an unknown name or function. {@code kind} is what the message calls it, and {@code names} are
     * those known there.
     */
    static String unknown(String kind, String name, Collection<String> names, Dialect dialect) {
        Stream<String> functions = dialect.functions().stream().map(Builtin::word);
        List<String> known = (kind.equals("name") ? Stream.concat(names.stream(), functions) : functions).toList();
        return ForeignWords.meaning(name, names, dialect)
                .map(meaning -> tr("Unknown {0} {1}.", tr(kind), Names.quote(name)) + " " + meaning)
                .orElseGet(() -> misspelt(kind, name, known)
                        + (Names.close(name, known).isPresent()
                                ? ""
                                : kind.equals("name")
                                        ? " " + tr("Give it a value on a line above: {0} = 1", name)
                                        : " " + tr("The functions are: {0}.", String.join(", ", known))));
    }

    /** Offers a known name only if it is really close. */
    static String misspelt(String kind, String name, Collection<String> known) {
        return tr("Unknown {0} {1}.", tr(kind), Names.quote(name))
                + Names.close(name, known)
                        .map(meant -> " " + tr("Did you mean '{0}'?", meant))
                        .orElse("");
    }

    /** The message for a line that begins with two words. */
    static String unknownKind(String word) {
        if (List.of("let", "var", "const", "float", "double", "int", "PVector").contains(word)) {
            return tr("Leave out {0}: a name needs no word before it.", Names.quote(word));
        }
        List<String> kinds = Stream.of(Statement.Kind.values())
                .filter(each -> each.named() || each.asksIf())
                .map(each -> each.word)
                .toList();
        return misspelt("kind of rule", word, kinds)
                + (Names.close(word, kinds).isPresent()
                        ? ""
                        : " " + tr("A line is NAME = formula, or begins with one of: {0}.", String.join(", ", kinds)));
    }

    /** The error for a dot that is followed by something other than an axis, as in np.sqrt or v.mag. */
    static RuleFault afterDot(Token before, Token after) {
        if (List.of("math", "Math", "np", "numpy", "random", "PVector", "p5", "self", "this")
                .contains(before.text())) {
            return new RuleFault(
                    tr(
                            "Leave out '{0}.'. {1}",
                            before.text(), ForeignWords.anywhere(after.text()).orElse(tr("Names stand alone here."))),
                    before.start(),
                    after.end());
        }
        return after.fault(tr(
                "After the dot comes x, y or z. {0}",
                ForeignWords.anywhere(after.text())
                        .orElse(tr("A function stands before its value, as in length(v)."))));
    }

    static String noGround(String name, List<String> grounds) {
        return tr("{0} A ground is declared above its use: ground {1} = 0", misspelt("ground", name, grounds), name);
    }
}
