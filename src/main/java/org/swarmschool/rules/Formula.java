package org.swarmschool.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A formula as it was written, from the index {@code start} to just before {@code end}.
 *
 * @param word the number, name, operator or function
 * @param height how many formulas lie within one another here
 */
record Formula(Kind kind, String word, List<Formula> parts, int start, int end, int height) {
    enum Kind {
        NUMBER,
        NAME,
        /** {@code other.word}. */
        OTHER,
        /** {@code .x}, {@code .y} or {@code .z} of its one part. */
        COMPONENT,
        PREFIX,
        INFIX,
        IF,
        CALL,
        /** The condition that ends the parts of a call such as {@code sum}. */
        WHERE,
        /** The score in a call of {@code best}. */
        BY
    }

    static final int CONDITIONAL = 0;
    static final int NOT = 3;
    static final int COMPARISON = 4;
    static final int SUM = 5;
    static final int PRODUCT = 6;
    static final int NEGATION = 7;
    static final int POWER = 8;
    static final int ATOM = 9;

    /** How tightly an operator between two values binds; −1 for any other word. */
    static int binding(String operator) {
        return switch (operator) {
            case "or" -> 1;
            case "and" -> 2;
            case "<", "<=", ">", ">=", "==", "!=" -> COMPARISON;
            case "+", "-" -> SUM;
            case "*", "/" -> PRODUCT;
            case "^" -> POWER;
            default -> -1;
        };
    }

    int binding() {
        return switch (kind) {
            case IF, WHERE, BY -> CONDITIONAL;
            case PREFIX -> word.equals("not") ? NOT : NEGATION;
            case INFIX -> binding(word);
            default -> ATOM;
        };
    }

    /** How tightly a part of an operator must bind to need no brackets. */
    int bindingOfPart(int index) {
        int own = binding();
        if (kind == Kind.PREFIX) {
            return own;
        }
        return own == POWER ? (index == 0 ? ATOM : NEGATION) : own == COMPARISON || index == 1 ? own + 1 : own;
    }

    Formula part(int index) {
        return parts.get(index);
    }

    /** The parts of a call, without its score and its condition. */
    List<Formula> arguments() {
        return parts.stream()
                .filter(part -> part.kind != Kind.WHERE && part.kind != Kind.BY)
                .toList();
    }

    Optional<Formula> condition() {
        return clause(Kind.WHERE);
    }

    Optional<Formula> clause(Kind wanted) {
        return parts.stream().filter(part -> part.kind == wanted).findFirst().map(clause -> clause.part(0));
    }

    boolean mentions(String name) {
        return (kind == Kind.NAME && word.equals(name)) || parts.stream().anyMatch(part -> part.mentions(name));
    }

    /** This formula, and all those within it. */
    Stream<Formula> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Formula::all));
    }

    boolean isCallOf(String function) {
        return kind == Kind.CALL && word.equals(function);
    }

    /** Whether it is one of the usual ways to write how far away a neighbour is. */
    boolean isDistance() {
        return (kind == Kind.NAME && word.equals("distance"))
                || (isCallOf("length")
                        && List.of("offset", "other.position - position", "position - other.position")
                                .contains(part(0).print()));
    }

    RuleFault fault(String problem) {
        return new RuleFault(problem, start, end);
    }

    /** In the standard spelling, which reads back as the same formula. */
    String print() {
        return switch (kind) {
            case NUMBER, NAME -> word;
            case OTHER -> "other." + word;
            case COMPONENT -> print(0, part(0).kind == Kind.NUMBER ? ATOM + 1 : ATOM) + "." + word;
            case PREFIX -> word + (word.equals("not") ? " " : "") + print(0, bindingOfPart(0));
            case INFIX -> print(0, bindingOfPart(0)) + " " + word + " " + print(1, bindingOfPart(1));
            case IF -> "if " + part(0).print() + " then " + part(1).print() + " else " + part(2).print();
            case WHERE, BY -> word + " " + part(0).print();
            case CALL -> {
                String values = arguments().stream().map(Formula::print).collect(Collectors.joining(", "));
                String clauses = parts.stream()
                        .skip(arguments().size())
                        .map(each -> " " + each.print())
                        .collect(Collectors.joining());
                yield word + "(" + (values + clauses).strip() + ")";
            }
        };
    }

    private String print(int index, int least) {
        return part(index).binding() < least
                ? "(" + part(index).print() + ")"
                : part(index).print();
    }
}
