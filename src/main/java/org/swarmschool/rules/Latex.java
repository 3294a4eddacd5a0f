package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.swarmschool.drawing.Explanation;

/** Writes rules as mathematics. If a formula exceeds the typesetter's limits, its innermost parts are left out. */
final class Latex {
    private static final int LONGEST = 900;
    private static final int DEEPEST = 7;
    private static final int LONGEST_SUBSCRIPT = 60;
    private static final List<String> GREEK =
            List.of(("alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu"
                            + " xi pi rho sigma tau phi chi psi omega")
                    .split(" "));

    private Latex() {}

    /** One line, or one for each case of an {@code if}. */
    static List<String> of(Program.Line line) {
        String left =
                switch (line.kind()) {
                    case NEXT -> name(line.name()) + " \\leftarrow ";
                    case LAY -> name(line.name()) + " \\leftarrow " + name(line.name()) + " + ";
                    case BIRTH, DIE -> "\\text{" + line.name() + " if }";
                    case METRIC -> name(line.name()) + " = \\text{" + tr("mean of all") + " }";
                    default -> name(line.name()) + " = ";
                };
        Formula formula = line.statement().formula();
        List<String> lines = new ArrayList<>();
        while (formula.kind() == Formula.Kind.IF) {
            lines.add(fitted(left, formula.part(1), 1));
            lines.add(fitted("\\quad\\text{if }", formula.part(0), 0));
            left = "\\quad\\text{" + tr("otherwise") + " }";
            formula = formula.part(2);
        }
        lines.add(fitted(left, formula, 0));
        return lines.stream()
                .map(each -> Explanation.coloured(line.hue(), each))
                .toList();
    }

    /** How a ground spreads and fades. */
    static List<String> ofGround(Program.Line ground) {
        String name = name(ground.name());
        List<String> terms = new ArrayList<>();
        Optional.ofNullable(ground.statement().options().get("spreads"))
                .ifPresent(rate -> terms.add(fitted("", rate, Formula.PRODUCT) + "\\,\\nabla^2 " + name));
        Optional.ofNullable(ground.statement().options().get("fades"))
                .ifPresent(rate -> terms.add(fitted(" - ", rate, Formula.PRODUCT) + " \\cdot " + name));
        return terms.isEmpty()
                ? List.of()
                : List.of(Explanation.coloured(ground.hue(), "\\partial_t " + name + " = " + String.join("", terms)));
    }

    /** The letter that a name such as "eta" spells, or nothing. */
    static String greekLetter(String name) {
        return GREEK.contains(name) ? String.valueOf("αβγδεζηθκλμνξπρστφχψω".charAt(GREEK.indexOf(name))) : "";
    }

    static String name(String name) {
        if (GREEK.contains(name)) {
            return "\\" + name + " ";
        }
        return switch (name) {
            case "position" -> "\\vec p";
            case "velocity" -> "\\vec v";
            case "offset" -> "\\vec r_j";
            case "distance" -> "d_j";
            default ->
                name.length() == 1 && Character.isLetter(name.charAt(0)) && name.charAt(0) < 128
                        ? name
                        : "\\text{"
                                + name.substring(0, Math.min(40, name.length())).replace("_", "\\_") + "}";
        };
    }

    private static String fitted(String lead, Formula formula, int least) {
        for (int levels = Math.min(formula.height(), 24); ; levels--) {
            String latex = lead + write(formula, least, levels);
            if (latex.length() <= LONGEST && depth(latex) < DEEPEST) {
                return latex;
            }
        }
    }

    private static int depth(String latex) {
        int deepest = 0;
        int depth = 0;
        for (int at = 0; at < latex.length(); at++) {
            depth += latex.charAt(at) == '{' || latex.startsWith("\\left(", at) || latex.startsWith("\\left|", at)
                    ? 1
                    : 0;
            depth -= latex.charAt(at) == '}' || latex.startsWith("\\right", at) ? 1 : 0;
            deepest = Math.max(deepest, depth);
        }
        return deepest;
    }

    /** Writes a formula to a depth of {@code levels}, in brackets if it binds less tightly than {@code least}. */
    private static String write(Formula formula, int least, int levels) {
        if (levels == 0) {
            return "\\ldots ";
        }
        int inner = levels - 1;
        String word = formula.word();
        String latex =
                switch (formula.kind()) {
                    case NUMBER -> number(word);
                    case NAME -> name(word);
                    case OTHER -> name(word) + "_j";
                    case COMPONENT -> "{" + write(formula.part(0), Formula.ATOM, inner) + "}_" + word + " ";
                    case PREFIX ->
                        (word.equals("-") ? "-" : "\\text{not }") + write(formula.part(0), formula.binding(), inner);
                    case INFIX -> infix(formula, inner);
                    case IF ->
                        write(formula.part(1), 1, inner) + "\\text{ if }" + write(formula.part(0), 1, inner)
                                + "\\text{, else }" + write(formula.part(2), 0, inner);
                    case CALL -> call(formula, inner);
                    case WHERE, BY -> write(formula.part(0), 0, inner);
                };
        boolean open = formula.kind() == Formula.Kind.CALL && word.equals("sum") && least >= Formula.POWER;
        boolean fraction = word.equals("/") && least < Formula.ATOM;
        return (formula.binding() < least && !fraction) || open ? bracketed(latex) : latex;
    }

    private static String number(String word) {
        String[] parts = word.toLowerCase(Locale.ROOT).split("e", -1);
        return parts.length == 1 ? word : parts[0] + "\\cdot 10^{" + parts[1] + "}";
    }

    private static String infix(Formula formula, int levels) {
        String word = formula.word();
        String left = write(formula.part(0), word.equals("/") ? 0 : formula.bindingOfPart(0), levels);
        String right =
                write(formula.part(1), word.equals("/") || word.equals("^") ? 0 : formula.bindingOfPart(1), levels);
        return switch (word) {
            case "/" -> "\\frac{" + left + "}{" + right + "}";
            case "^" -> "{" + left + "}^{" + right + "}";
            case "*" -> left + " \\cdot " + right;
            case "<=" -> left + " \\le " + right;
            case ">=" -> left + " \\ge " + right;
            case "!=" -> left + " \\ne " + right;
            case "==" -> left + " = " + right;
            case "and", "or" -> left + "\\text{ " + word + " }" + right;
            default -> left + " " + word + " " + right;
        };
    }

    private static String call(Formula call, int levels) {
        int least = call.word().equals("sum") ? Formula.PRODUCT : 0;
        String all = call.arguments().stream()
                .map(part -> write(part, least, levels))
                .collect(Collectors.joining(",\\,"));
        String over = "_{j"
                + call.condition()
                        .map(where -> ":\\," + write(where, 0, levels))
                        .orElse("") + "}";
        return switch (call.word()) {
            case "vec" -> bracketed(all);
            case "length", "abs" -> "\\left|" + all + "\\right|";
            case "sqrt" -> "\\sqrt{" + all + "}";
            case "floor" -> "\\lfloor " + all + "\\rfloor ";
            case "sum" -> "\\textstyle\\sum" + over + all;
            case "count" ->
                call.condition()
                        .filter(any -> over.length() > LONGEST_SUBSCRIPT)
                        .map(where -> "\\mathrm{count}_j" + bracketed(write(where, 0, levels)))
                        .orElse("{N" + over + "}");
            case "mean", "nearest" -> "\\mathrm{" + call.word() + "}" + over + bracketed(all);
            case "dot", "cross" ->
                bracketed(write(call.part(0), Formula.POWER, levels)
                        + (call.word().equals("dot") ? " \\cdot " : " \\times ")
                        + write(call.part(1), Formula.POWER, levels));
            case "slope" -> "\\nabla " + all;
            default -> {
                String clauses = call.parts().stream()
                        .skip(call.arguments().size())
                        .map(each -> "\\text{ " + each.word() + " }" + write(each, 0, levels))
                        .collect(Collectors.joining());
                yield (Builtin.named(call.word()).isPresent() ? "\\mathrm{" + call.word() + "}" : name(call.word()))
                        + bracketed(all + clauses);
            }
        };
    }

    private static String bracketed(String latex) {
        return latex.contains("\\frac") || latex.contains("\\sum") ? "\\left(" + latex + "\\right)" : "(" + latex + ")";
    }
}
