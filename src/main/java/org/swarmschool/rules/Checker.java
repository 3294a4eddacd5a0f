package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.swarmschool.sim.Names;

/** Checks the names and types of formulas, and adds their arithmetic to a circuit. */
final class Checker {
    final Circuit circuit = new Circuit();

    final List<Reach> reaches = new ArrayList<>();
    private final Map<String, Value> names = new LinkedHashMap<>();
    private final Dialect dialect;
    private final String text;
    private final List<Statement> statements;

    /** Whether the formula being checked is inside a sum over the neighbours. */
    boolean paired;

    /** The cell of the agents' ages, once a formula has asked for them. */
    int age = -1;

    /** The conditions under which the formula being checked counts. Only a take or a catch needs them. */
    private final List<IntSupplier> conditions = new ArrayList<>();

    private final WorldCalls world = new WorldCalls(this);

    /** A place in the text that compares a neighbour's distance with a cell. */
    record Reach(int start, int cell) {}

    Checker(Dialect dialect, String text, List<Statement> statements) {
        this.dialect = dialect;
        this.text = text;
        this.statements = statements;
        if (!statements.isEmpty()) {
            names.put("pi", Value.number(circuit.constant(Math.PI)));
            dialect.givens().forEach(given -> names.put(given.name(), given.value()));
            if (dialect.hasAgents()) {
                Dialect.OF_NEIGHBOUR.forEach(given -> names.put(given.name(), given.value()));
            }
            dialect.numbers().forEach(each -> names.put(each.key(), Value.number(circuit.parameter(each))));
            if (statements.stream().anyMatch(each -> each.kind() == Statement.Kind.GROUND)) {
                names.put("x", Value.number(Circuit.POSITION));
                names.put("z", Value.number(Circuit.POSITION + 2));
            }
            // A text may take these names for itself.
            Stream.of("x", "z", "cell")
                    .filter(name -> dialect.hasAgents() && declares(name))
                    .forEach(names::remove);
        }
    }

    private boolean declares(String name) {
        return statements.stream()
                .anyMatch(each -> each.kind().defines() && each.name().is(name));
    }

    /** Makes a name read a ground, in the agent's own cell or at a point. */
    Value defineGround(String name) {
        world.grounds.add(name);
        return Value.number(
                circuit.ground(Op.GROUND, Circuit.POSITION, Circuit.POSITION + 2, world.grounds.size() - 1));
    }

    /** The cell of a truth: whether the formula being checked lies in the branches that are chosen. */
    int chosen() {
        return conditions.stream()
                .mapToInt(IntSupplier::getAsInt)
                .reduce(Circuit.ONE, (a, b) -> circuit.of(Op.MULTIPLY, a, b));
    }

    private Value under(IntSupplier condition, Supplier<Value> checking) {
        conditions.add(condition);
        Value value = checking.get();
        conditions.remove(conditions.size() - 1);
        return value;
    }

    int lineOf(Formula formula) {
        return statements.stream()
                .filter(each -> each.name().start() <= formula.start())
                .reduce((a, b) -> b)
                .map(Statement::line)
                .orElse(1);
    }

    boolean knows(String name) {
        return names.containsKey(name);
    }

    void define(String name, Value value) {
        names.put(name, value);
    }

    Value check(Formula formula, Value.Type wanted, String who) {
        return check(formula).as(wanted, formula, who);
    }

    Value check(Formula formula) {
        if (circuit.cells.size() > Limits.OPERATIONS) {
            throw formula.fault(tr("The rules pass the limit of {0} operations here.", Limits.OPERATIONS));
        }
        return switch (formula.kind()) {
            case NUMBER -> number(formula);
            case NAME -> name(formula, formula.word());
            case OTHER -> name(formula, "other." + formula.word());
            case COMPONENT ->
                Value.number(check(formula.part(0), Value.Type.VECTOR, "." + formula.word())
                        .cell("xyz".indexOf(formula.word())));
            case PREFIX -> prefix(formula);
            case INFIX -> infix(formula);
            case IF -> choice(formula);
            case CALL -> call(formula);
            case WHERE -> check(formula.part(0), Value.Type.TRUTH, "'where'");
            case BY -> check(formula.part(0), Value.Type.NUMBER, "'by'");
        };
    }

    private Value number(Formula formula) {
        double number = Double.parseDouble(formula.word());
        if (!Double.isFinite(number)) {
            throw formula.fault(tr("This number is too large."));
        }
        return Value.number(circuit.constant(number));
    }

    private Value name(Formula formula, String name) {
        if (age < 0 && formula.word().equals("age") && dialect.hasAgents() && !declares("age")) {
            age = circuit.column(0);
            names.put("age", Value.number(age));
            names.put("other.age", Value.number(age + 1));
        }
        Value value = names.get(name);
        if (value == null) {
            throw formula.fault(declaredLater(formula)
                    .or(() -> Builtin.named(name)
                            .map(function ->
                                    tr("{0} is a function, and needs brackets: {1}.", name, function.signature())))
                    .orElseGet(() -> Advice.unknown("name", name, names.keySet(), dialect)));
        } else if (!paired && (circuit.needs(value.cell()) & Circuit.PAIR) != 0) {
            throw formula.fault(tr(
                    "'{0}' is about one neighbour, so it belongs inside sum, mean, nearest or count, as in mean({1}).",
                    name, name));
        }
        return value;
    }

    Optional<String> declaredLater(Formula use) {
        return statements.stream()
                .filter(each -> use.kind() != Formula.Kind.OTHER
                        && each.name().is(use.word())
                        && (each.kind().defines() || each.kind() == Statement.Kind.METRIC))
                .findFirst()
                .map(each -> (each.kind() == Statement.Kind.METRIC
                        ? tr(
                                "{0} is a metric, which is only plotted. For a mean that agents know, write all(…).",
                                Names.quote(use.word()))
                        : each.name().start() < use.start()
                                ? tr(
                                        "{0} cannot be made from itself. To carry a value on, use a memory.",
                                        Names.quote(use.word()))
                                : tr(
                                        "{0} is not known until line {1}. Move that line above this.",
                                        Names.quote(use.word()), each.line())));
    }

    private Value prefix(Formula formula) {
        if (formula.word().equals("not")) {
            return not(check(formula.part(0), Value.Type.TRUTH, "'not'").cell());
        }
        Value value = amount(formula.part(0), tr("A minus"));
        return value.each(i -> circuit.of(Op.SUBTRACT, Circuit.ZERO, value.cell(i)));
    }

    private Value not(int truth) {
        return Value.truth(circuit.of(Op.SUBTRACT, Circuit.ONE, truth));
    }

    /** A number or a vector. */
    private Value amount(Formula formula, String who) {
        Value value = check(formula);
        return value.type() == Value.Type.TRUTH ? value.as(Value.Type.NUMBER, formula, who) : value;
    }

    private Value infix(Formula formula) {
        String word = formula.word();
        String who = "'" + word + "'";
        if (formula.binding() == Formula.SUM || formula.binding() == Formula.PRODUCT) {
            return arithmetic(formula, amount(formula.part(0), who), amount(formula.part(1), who));
        }
        Value.Type takes = formula.binding() < Formula.NOT ? Value.Type.TRUTH : Value.Type.NUMBER;
        int a = check(formula.part(0), takes, who).cell();
        int b = under(
                        () -> word.equals("and") ? a : word.equals("or") ? not(a).cell() : Circuit.ONE,
                        () -> check(formula.part(1), takes, who))
                .cell();
        if (formula.binding() == Formula.COMPARISON
                && (formula.part(0).isDistance() || formula.part(1).isDistance())) {
            reaches.add(new Reach(formula.start(), formula.part(0).isDistance() ? b : a));
        }
        return switch (word) {
            case "and" -> Value.truth(circuit.of(Op.MULTIPLY, a, b));
            case "or" -> Value.truth(circuit.of(Op.MAX, a, b));
            case "<" -> Value.truth(circuit.of(Op.LESS, a, b));
            case ">" -> Value.truth(circuit.of(Op.LESS, b, a));
            case "<=" -> Value.truth(circuit.of(Op.AT_MOST, a, b));
            case ">=" -> Value.truth(circuit.of(Op.AT_MOST, b, a));
            case "==" -> Value.truth(circuit.of(Op.EQUAL, a, b));
            case "!=" -> not(circuit.of(Op.EQUAL, a, b));
            default ->
                Value.number(b == circuit.constant(2) ? circuit.of(Op.MULTIPLY, a, a) : circuit.of(Op.POWER, a, b));
        };
    }

    private Value arithmetic(Formula formula, Value left, Value right) {
        if (formula.word().equals("/")) {
            int divisor =
                    right.as(Value.Type.NUMBER, formula.part(1), tr("Dividing")).cell();
            return left.each(i -> circuit.of(Op.DIVIDE, left.cell(i), divisor));
        } else if (formula.word().equals("*")) {
            if (left.type() == Value.Type.VECTOR && right.type() == Value.Type.VECTOR) {
                throw formula.fault(
                        tr("Two vectors cannot be multiplied with *. Did you mean dot(u, v) or cross(u, v)?"));
            }
            Value scaled = left.type() == Value.Type.VECTOR ? left : right;
            int factor = (left.type() == Value.Type.VECTOR ? right : left).cell();
            return scaled.each(i -> circuit.of(Op.MULTIPLY, scaled.cell(i), factor));
        }
        Value a = left.fitting(right.type());
        Value b = right.fitting(left.type());
        boolean adds = formula.word().equals("+");
        if (a.type() != b.type()) {
            throw formula.fault((adds
                            ? tr("A number and a vector cannot be added.")
                            : tr("A number and a vector cannot be subtracted."))
                    + " " + tr("Give the number a direction, as in vec(0, 1, 0), or take the vector's length(…)."));
        }
        return a.each(i -> circuit.of(adds ? Op.ADD : Op.SUBTRACT, a.cell(i), b.cell(i)));
    }

    private Value choice(Formula formula) {
        int condition = check(formula.part(0), Value.Type.TRUTH, "'if'").cell();
        Value first = under(() -> condition, () -> check(formula.part(1)));
        Value no =
                under(() -> not(condition).cell(), () -> check(formula.part(2))).fitting(first.type());
        Value yes = first.fitting(no.type());
        if (yes.type() != no.type()) {
            throw formula.part(2)
                    .fault(tr(
                            "After 'then' comes {0}, but after 'else' {1}. They must be of one kind.",
                            tr(yes.type().words), tr(no.type().words)));
        }
        return yes.each(i -> circuit.of(Op.CHOOSE, condition, yes.cell(i), no.cell(i)));
    }

    private Value call(Formula call) {
        if (world.grounds.contains(call.word()) && Builtin.named(call.word()).isEmpty()) {
            return world.readAt(call);
        }
        Builtin function = Builtin.named(call.word())
                .filter(dialect.functions()::contains)
                .orElseThrow(() -> unknownFunction(call));
        List<Value.Type> takes = function.takes();
        if (call.arguments().size() != takes.size()) {
            throw wrongCount(call, function);
        } else if (call.clause(Formula.Kind.BY).isPresent() != (function == Builtin.BEST)) {
            throw call.fault(tr("'by' and best belong together, as in: best(offset by length(other.velocity))"));
        } else if (call.condition().isPresent() && !function.takesCondition()) {
            throw call.part(takes.size()).fault(tr("'where' belongs directly inside sum, mean, nearest or count."));
        } else if (function.looksAround()) {
            return function.compareTo(Builtin.BEST) > 0 ? world.check(call, function) : gather(call, function);
        }
        List<Value> given = new ArrayList<>();
        for (Value.Type type : takes) {
            given.add(check(call.part(given.size()), type, function.signature()));
        }
        return function.apply(circuit, given, paired);
    }

    private RuleFault unknownFunction(Formula call) {
        String word = call.word();

        int start = Math.max(call.start(), text.indexOf(word, call.start()));
        return new RuleFault(
                knows(word)
                        ? tr("{0} is a value, not a function. To multiply, write {1} * (…).", Names.quote(word), word)
                        : Builtin.named(word).isPresent()
                                ? dialect.hasAgents()
                                        ? tr("{0} is for the model own.", Names.quote(word))
                                        : tr("In this model rules have no neighbours.")
                                : declaredLater(call)
                                        .orElseGet(() -> Advice.unknown("function", word, names.keySet(), dialect)),
                start,
                start + word.length());
    }

    private RuleFault wrongCount(Formula call, Builtin function) {
        int wanted = function.takes().size();
        int found = call.arguments().size();
        Optional<String> meant = ForeignWords.call(function, call.arguments());
        if (meant.isPresent()) {
            return call.fault(meant.get());
        }
        for (int i = 0; found > wanted && i < found - 1; i++) {
            if (Advice.isDecimalComma(text, call.part(i).end())) {
                return call.fault(tr(
                        "{0} takes {1}, but has {2} values. Is one a decimal with a comma? Write it with a point: 0.5.",
                        function.signature(), wanted, found));
            }
        }
        return call.fault(
                function == Builtin.COUNT
                        ? tr("Write count() for all neighbours, or count(where distance < 2) for some.")
                        : function == Builtin.CATCH
                                ? tr("Write catch(where distance < 1), with your own condition.")
                                : tr("{0} takes {1 value|values}, not {2}.", function.signature(), wanted, found));
    }

    /** Of a catch, the result is the id of the nearest neighbour plus one. */
    Value gather(Formula call, Builtin function) {
        if (paired) {
            throw call.fault(tr("sum, mean, nearest and count cannot stand inside one another. Give this one a"
                    + " name, on a line above."));
        }
        paired = true;
        Value each =
                switch (function) {
                    case COUNT -> new Value(Value.Type.NUMBER, List.of());
                    case CATCH -> Value.number(circuit.of(Op.ADD, Circuit.OTHER + Circuit.ID, Circuit.ONE));
                    case NEAREST, BEST -> check(call.part(0));
                    default -> amount(call.part(0), function.word());
                };
        int rank =
                switch (function) {
                    case NEAREST, CATCH -> Circuit.DISTANCE;
                    case BEST ->
                        circuit.of(
                                Op.SUBTRACT, Circuit.ZERO, check(call.part(1)).cell());
                    default -> Circuit.Gather.NONE;
                };
        int condition = call.condition().isPresent()
                ? check(call.part(call.parts().size() - 1)).cell()
                : Circuit.ONE;
        paired = false;
        int count = circuit.gather(rank, each.cells(), condition).first();
        return switch (function) {
            case COUNT -> Value.number(count);
            case MEAN -> each.each(i -> circuit.of(Op.SHARE, count + 1 + i, count));
            default -> each.each(i -> count + 1 + i);
        };
    }
}
