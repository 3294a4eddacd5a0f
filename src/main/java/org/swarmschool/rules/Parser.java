package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarmschool.rules.Formula.Kind;
import org.swarmschool.sim.Names;

/** Reads a text into statements, by precedence climbing. Refuses with a {@link RuleFault}. */
final class Parser {
    static final List<String> RESERVED = List.of("if", "then", "else", "and", "or", "not", "where", "from", "to");

    /** The statements that may give a range for their plot or their colours. */
    private static final List<Statement.Kind> RANGED =
            List.of(Statement.Kind.METRIC, Statement.Kind.SHARED, Statement.Kind.HISTOGRAM, Statement.Kind.GROUND);

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int next;
    private int nesting;

    private Parser(String text) {
        this.text = text;
        for (Token token : withOneSpelling(Token.split(text))) {
            if (token.kind() != Token.Kind.COMMENT) {
                if (token.start() > 0 && text.charAt(token.start() - 1) == '\n') {
                    endStatement();
                }
                tokens.add(token);
            }
        }
        endStatement();
    }

    static List<Statement> statements(String text) {
        if (text.length() > Limits.CHARACTERS) {
            throw new RuleFault(
                    tr("The rules pass the limit of {0} characters here.", Limits.CHARACTERS),
                    Limits.CHARACTERS,
                    text.length());
        }
        Parser parser = new Parser(text);
        List<Statement> statements = new ArrayList<>();
        while (parser.next < parser.tokens.size()) {
            statements.add(parser.statement());
        }
        return statements;
    }

    /**
     * Gives each use of a name the spelling of its declaration. An accent may be a separate character or a part of its
     * letter.
     */
    private static List<Token> withOneSpelling(List<Token> all) {
        Map<String, String> spellings = new HashMap<>();
        for (int i = 0; i + 1 < all.size(); i++) {
            String name = all.get(i).text();
            if (all.get(i + 1).is("=")
                    && (i == 0
                            || !List.of("next", "lay").contains(all.get(i - 1).text()))) {
                spellings.put(name, name);
                spellings.putIfAbsent(Names.composed(name), name);
            }
        }
        return all.stream()
                .map(token -> new Token(
                        token.kind(),
                        spellings.getOrDefault(
                                token.text(), spellings.getOrDefault(Names.composed(token.text()), token.text())),
                        token.start(),
                        token.end()))
                .toList();
    }

    private void endStatement() {
        if (!tokens.isEmpty()) {
            int end = tokens.get(tokens.size() - 1).end();
            tokens.add(new Token(Token.Kind.END, "", end, end));
        }
    }

    private Statement statement() {
        Token first = take();
        ForeignWords.statement(text, first).ifPresent(advice -> {
            throw first.fault(advice);
        });
        Statement.Kind kind = Stream.of(Statement.Kind.values())
                .filter(each -> first.is(each.word) && (!each.sharesItsWord() || !peek().is("=")))
                .findFirst()
                .orElse(Statement.Kind.VALUE);
        Token name = name(kind, first);
        List<Formula> formulas = new ArrayList<>(List.of(formula(0)));
        Map<String, Formula> options = new HashMap<>();
        readOptions(kind, options);
        if (kind == Statement.Kind.SLIDER) {
            expect("from", tr("a range, such as 'from 0 to 6',"));
            formulas.add(formula(0));
            expect("to", tr("'to' with the largest value"));
            formulas.add(formula(0));
        } else if (RANGED.contains(kind) && accept("from")) {
            formulas.add(formula(0));
            expect("to", tr("'to' with the largest value"));
            formulas.add(formula(0));
            List<Double> range = Statement.range(formulas);
            if (!(range.get(0) < range.get(1))) {
                throw formulas.get(1).fault(tr("A range is two plain numbers, the smaller first: from 0 to 1."));
            }
        }
        readOptions(kind, options);
        Map<String, String> description = description(kind);
        expect("", "");
        return new Statement(kind, name, formulas, RuleFault.lineAt(text, first.start()), description, options);
    }

    /** Reads up to the statement's formula. */
    private Token name(Statement.Kind kind, Token first) {
        Token name = kind.named() ? take() : first;
        if (name.kind() != Token.Kind.WORD || RESERVED.contains(name.text())) {
            throw name.fault(
                    kind.named()
                            ? tr("A name must follow '{0}', as in: {1}", kind.word, kind.example)
                            : tr("A rule starts with a name, as in: strength = 2. To continue the line"
                                    + " above, indent this one."));
        } else if (first.is("color") && peek().is("=")) {
            throw first.fault(tr("Write colour, with a u."));
        } else if (kind == Statement.Kind.VALUE && peek().kind() == Token.Kind.WORD) {
            throw first.fault(Advice.unknownKind(first.text()));
        } else if (kind.asksIf() && !accept("if")) {
            throw first.fault(tr("Say when, as in: {0}", kind.example));
        } else if (!kind.asksIf() && !accept("=")) {
            throw peek().fault(tr(
                    "A single = must follow {0}, as in: {1}",
                    Names.quote(name.text()), kind == Statement.Kind.VALUE ? name.text() + " = 2" : kind.example));
        }
        return name;
    }

    private void readOptions(Statement.Kind kind, Map<String, Formula> options) {
        while (kind.options().contains(peek().text())) {
            Token word = take();
            if (peek().is("=")) {
                throw peek().fault(tr("No = follows {0}, as in: {1}", word.text(), kind.example));
            } else if (options.put(word.text(), formula(0)) != null) {
                throw word.fault(tr("This line already has its {0}.", word.text()));
            }
        }
    }

    private Map<String, String> description(Statement.Kind kind) {
        Map<String, String> texts = new HashMap<>();
        boolean described = kind == Statement.Kind.SLIDER || kind == Statement.Kind.KIND || RANGED.contains(kind);
        boolean labelled = kind == Statement.Kind.COLOUR || kind == Statement.Kind.MARKER;
        while (Statement.DESCRIBING.contains(peek().text())) {
            Token word = tokens.get(next);
            Token quoted = tokens.get(next + 1);
            if (quoted.is("(") || (!described && quoted.kind() != Token.Kind.TEXT)) {
                break; // it is the function "unit", or a name of the student's own
            } else if (!described && !(labelled && word.is("label"))) {
                throw word.fault(tr("Only a slider, or what can be plotted, has a unit or help."
                        + " A colour or a marker can have a label."));
            } else if (quoted.kind() != Token.Kind.TEXT) {
                throw word.fault(tr("Put the words in double quotes, on one line: {0} \"…\".", word.text()));
            }
            String words =
                    quoted.text().substring(1, quoted.text().length() - 1).strip();
            int most = word.is("help") ? Limits.HELP : Limits.LABEL;
            if (words.isEmpty() || words.length() > most) {
                throw quoted.fault(tr("This needs from 1 character to the limit of {0}.", most));
            } else if (texts.put(word.text(), words) != null) {
                throw word.fault(tr("This line already has its {0}.", word.text()));
            }
            next += 2;
        }
        return texts;
    }

    /** Parses the longest formula whose operators bind at least as tightly as {@code least}. */
    private Formula formula(int least) {
        if (nesting++ > Limits.NESTING) {
            throw peek().fault(tr(
                    "This is nested deeper than the limit of {0}. Give a part of it a name, on a line of its own.",
                    Limits.NESTING));
        }
        Formula left = operand();
        boolean compared = false;
        for (int binding = Formula.binding(peek().text()); binding >= least; binding = Formula.binding(peek().text())) {
            Token operator = take();
            if (compared && binding == Formula.COMPARISON) {
                throw operator.fault(tr("Compare two values at a time: 1 < a and a < 2."));
            }
            compared = binding == Formula.COMPARISON;
            Formula right = formula(binding == Formula.POWER ? Formula.NEGATION : binding + 1);
            left = node(Kind.INFIX, operator.text(), left.start(), List.of(left, right));
        }
        nesting--;
        return left;
    }

    private Formula operand() {
        Token token = take();
        if (token.is("-") || token.is("not")) {
            Formula part = formula(token.is("-") ? Formula.NEGATION : Formula.NOT);
            return node(Kind.PREFIX, token.text(), token.start(), List.of(part));
        } else if (token.is("if")) {
            Formula condition = formula(0);
            expect("then", "'then'");
            Formula yes = formula(0);
            expect("else", tr("'else' with the other value, such as 'else 0',"));
            return node(Kind.IF, "if", token.start(), List.of(condition, yes, formula(0)));
        }
        Formula value = atom(token);
        while (accept(".")) {
            Token axis = take();
            if (!List.of("x", "y", "z").contains(axis.text())) {
                throw Advice.afterDot(token, axis);
            }
            value = node(Kind.COMPONENT, axis.text(), token.start(), List.of(value));
        }
        return value;
    }

    private Formula atom(Token token) {
        if (token.kind() == Token.Kind.NUMBER) {
            return node(Kind.NUMBER, token.text(), token.start(), List.of());
        } else if (token.is("(")) {
            Formula inner = formula(0);
            close(token);
            return new Formula(inner.kind(), inner.word(), inner.parts(), token.start(), last().end(), inner.height());
        } else if (token.kind() == Token.Kind.END) {
            throw token.fault(tr("The line ends too soon: a value is missing. To go on below, indent the next line."));
        } else if (token.kind() != Token.Kind.WORD || RESERVED.contains(token.text())) {
            throw token.fault(tr("A value is missing before {0}.", Names.quote(token.text())));
        } else if (token.is("other")) {
            if (!accept(".") || peek().kind() != Token.Kind.WORD) {
                throw token.fault(tr("Say what you want of the other, as in other.velocity."));
            }
            return node(Kind.OTHER, take().text(), token.start(), List.of());
        }
        return peek().is("(") ? call(token) : node(Kind.NAME, token.text(), token.start(), List.of());
    }

    private Formula call(Token name) {
        Token bracket = take();
        List<Formula> parts = new ArrayList<>();
        if (!peek().is(")") && !peek().is("where")) {
            do {
                parts.add(formula(0));
            } while (accept(","));
        }
        if (!parts.isEmpty() && accept("by")) {
            parts.add(node(Kind.BY, "by", last().start(), List.of(formula(0))));
        }
        if (accept("where")) {
            parts.add(node(Kind.WHERE, "where", last().start(), List.of(formula(0))));
        }
        close(bracket);
        return node(Kind.CALL, name.text(), name.start(), parts);
    }

    private Formula node(Kind kind, String word, int start, List<Formula> parts) {
        int height = 1 + parts.stream().mapToInt(Formula::height).max().orElse(0);
        if (height > Limits.CHAIN) {
            throw last().fault(tr(
                    "This formula passes the limit of {0} operations in a row. Give a part of it a name,"
                            + " on a line of its own.",
                    Limits.CHAIN));
        }
        return new Formula(kind, word, parts, start, last().end(), height);
    }

    private void close(Token bracket) {
        if (peek().kind() == Token.Kind.END) {
            throw bracket.fault(
                    tr("This bracket is never closed. Add a ), or indent the line that continues this one."));
        }
        expect(")", tr("a closing bracket"));
    }

    private void expect(String word, String wanted) {
        if (!accept(word)) {
            throw Advice.unexpected(text, last(), peek(), wanted);
        }
    }

    private boolean accept(String word) {
        boolean found = peek().is(word);
        next += found ? 1 : 0;
        return found;
    }

    private Token peek() {
        Token token = tokens.get(next);
        if (token.kind() == Token.Kind.STRAY) {
            throw Advice.stray(token);
        }
        return token;
    }

    private Token take() {
        Token token = peek();
        next++;
        return token;
    }

    private Token last() {
        return tokens.get(next - 1);
    }
}
