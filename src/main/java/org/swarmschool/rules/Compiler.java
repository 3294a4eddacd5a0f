package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;
import static org.swarmschool.sim.Words.translatable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.swarmschool.rules.Program.Line;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Declaration;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Switch;

/** Checks a text's statements one by one, and declares the controls and metrics that they ask for. */
final class Compiler {
    private static final String SECTION = translatable("Your rules");

    /** Settings that matter only with a ground. A text without one may use these names. */
    private static final List<String> OF_GROUND = List.of("cell", "relief", "brush", "paint");

    final Dialect dialect;
    private final String text;
    private final List<Statement> statements;
    private final Checker checker;
    private final Circuit circuit;
    private final HabitatCompiler habitat;
    private final List<Line> lines = new ArrayList<>();
    private final Set<String> keys = new HashSet<>();

    Compiler(Dialect dialect, String text) {
        this.dialect = dialect;
        this.text = text;
        statements = Parser.statements(text);
        checker = new Checker(dialect, text, statements);
        circuit = checker.circuit;
        habitat = new HabitatCompiler(this, checker);
        dialect.model().parameters().forEach(parameter -> keys.add(parameter.key()));
        keys.add(RuleText.KEY);
        if (statements.stream().noneMatch(each -> each.kind() == Kind.GROUND)) {
            keys.removeAll(OF_GROUND);
        }
    }

    Program program() {
        for (Statement statement : statements) {
            Kind kind = statement.kind();
            int most = kind == Kind.SLIDER ? Limits.SLIDERS : kind == Kind.GROUND ? Limits.GROUNDS : Limits.OF_A_KIND;
            if (!dialect.allows(kind)) {
                throw statement
                        .name()
                        .fault(tr(
                                "The model {0} takes no '{1}'. {2}",
                                dialect.model().id(),
                                kind.word,
                                kind == Kind.COST
                                        ? tr("That is for pso.")
                                        : kind.needsHabitat()
                                                ? tr("That is for own.")
                                                : tr("That is for bees, boids, walkers, escape and own.")));
            } else if (kind != Kind.VALUE && kind != Kind.SET && kind != Kind.NEXT && of(kind).size() == most) {
                throw statement.name().fault(tr("This is one {0} more than the limit of {1}.", kind.word, most));
            }
            int joints = circuit.joints.size();
            lines.add(line(statement));
            if (!List.of(Kind.VALUE, Kind.FORCE, Kind.NEXT, Kind.LAY, Kind.BIRTH, Kind.DIE)
                            .contains(kind)
                    && circuit.joints.stream().skip(joints).anyMatch(Joints::isDeed)) {
                throw statement.formula().fault(tr("Give take(…) or catch(…) a name, on a line of its own."));
            }
        }
        return new Program(dialect, text, checker, lines);
    }

    private Line line(Statement statement) {
        requireFirst(statement);
        return switch (statement.kind()) {
            case VALUE -> define(statement, guarded(statement, checker.check(statement.formula())), List.of());
            case SLIDER -> slider(statement);
            case SET -> set(statement);
            case FORCE -> force(statement);
            case MARKER -> marker(statement);
            case MEMORY -> memory(statement);
            case NEXT -> next(statement);
            case COLOUR -> plain(statement, result(statement, Value.Type.NUMBER, tr("A colour")));
            case METRIC -> metric(statement);
            case COST -> cost(statement);
            case SHARED -> shared(statement);
            case HISTOGRAM -> plain(statement, result(statement, Value.Type.NUMBER, tr("A histogram")));
            case GROUND -> habitat.ground(statement);
            case LAY -> habitat.lay(statement);
            case KIND -> habitat.kind(statement);
            case START -> habitat.start(statement);
            case BIRTH, DIE -> plain(statement, result(statement, Value.Type.TRUTH, "'if'"));
        };
    }

    private void requireFirst(Statement statement) {
        for (Line line : lines) {
            Statement earlier = line.statement();
            boolean alike = (earlier.kind() == statement.kind()
                            && !List.of(Kind.LAY, Kind.BIRTH, Kind.DIE).contains(earlier.kind()))
                    || (earlier.kind().defines() && statement.kind().defines())
                    || (Program.MEASURED.contains(earlier.kind()) && Program.MEASURED.contains(statement.kind()));
            if (alike && earlier.name().is(statement.name().text())) {
                throw statement
                        .name()
                        .fault(tr(
                                "{0} is already given on line {1}. Remove one of the two, or use another name.",
                                Names.quote(earlier.name().text()), earlier.line()));
            }
        }
    }

    Line define(Statement statement, Value value, List<Parameter<?>> controls) {
        Token name = statement.name();
        if (checker.knows(name.text()) || name.is("other") || Dialect.isReserved(name.text())) {
            boolean settable =
                    statement.kind() == Kind.VALUE && settable().stream().anyMatch(p -> name.is(p.key()));
            throw name.fault(tr("{0} already has a meaning here.", Names.quote(name.text())) + " "
                    + (settable
                            ? tr("To drive that slider, write: set {0} = …", name.text())
                            : name.is("velocity") && dialect.kind() == Dialect.Kind.VELOCITIES
                                    ? tr("To change it, write: next velocity = …")
                                    : tr("Use another name.")));
        }
        for (Parameter<?> control : controls) {
            if (!keys.add(control.key())) {
                throw name.fault(tr("There is already a setting called '{0}'. Use another name.", control.key()));
            }
        }
        checker.define(name.text(), value);
        return new Line(statement, value, controls, hue(statement));
    }

    Line plain(Statement statement, Value value) {
        return new Line(statement, value, List.of(), hue(statement));
    }

    private Line slider(Statement statement) {
        double[] numbers = statement.formulas().stream()
                .mapToDouble(formula -> fixed(formula, Value.Type.NUMBER, tr("A slider"))[0])
                .toArray();
        if (numbers[1] >= numbers[2]) {
            throw statement.formulas().get(2).fault(tr("A slider goes from a smaller number to a larger one."));
        } else if (numbers[0] < numbers[1] || numbers[0] > numbers[2]) {
            throw statement
                    .formula()
                    .fault(tr(
                            "The slider must start within its range, from {0} to {1}.",
                            Numbers.brief(numbers[1]), Numbers.brief(numbers[2])));
        }
        String name = statement.name().text();
        boolean labelled = !statement.label().equals(name);
        Declaration declared = control(name, statement.label(), statement);
        if (HabitatCompiler.shapesTheStart(name, statements)) {
            declared.restarts().typed(statement.print() + " at the start");
        }
        Quantity slider = declared.symbol(labelled ? Latex.greekLetter(name) : "")
                .unit(statement.described("unit", ""))
                .help(statement.described("help", translatable("A slider of your rules.")))
                .quantity(numbers[1], numbers[2], numbers[0]);
        return define(statement, Value.number(circuit.parameter(slider)), List.of(slider));
    }

    private Line marker(Statement statement) {
        double[] start = fixed(statement.formula(), Value.Type.VECTOR, tr("A marker"));
        List<Parameter<?>> axes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            String key = statement.name().text() + "." + "xyz".charAt(axis);
            double reach = Math.max(dialect.reach(), 2 * Math.abs(start[axis]));
            axes.add(control(key, key, statement)
                    .in(translatable("Your markers"))
                    .help(translatable("Where the marker is. You can also drag it in the scene."))
                    .quantity(-reach, reach, start[axis]));
        }
        return define(statement, Value.vectorFrom(0).each(axis -> circuit.parameter(axes.get(axis))), axes);
    }

    private Line force(Statement statement) {
        String name = statement.name().text();
        Switch on = control(name + "On", name, statement)
                .help(translatable("Whether this force of yours acts."))
                .toggle(true);
        Value force = result(statement, Value.Type.VECTOR, tr("A force"));
        int gate = circuit.parameter(on);
        return define(
                statement, force.each(i -> circuit.of(Op.CHOOSE, gate, force.cell(i), Circuit.ZERO)), List.of(on));
    }

    /** A control keeps its value through edits of the text, until its own numbers are edited. */
    private Declaration control(String key, String label, Statement statement) {
        return Parameter.named(key, label)
                .in(SECTION)
                .hue(hue(statement))
                .typed(statement.kind() == Kind.FORCE ? "force" : statement.print());
    }

    /** Compiles a memory. The line's value is the start value; the name refers to the stored value. */
    private Line memory(Statement statement) {
        Value first = checker.check(statement.formula());
        Value start = atStart(
                statement,
                first.type() == Value.Type.VECTOR
                        ? first
                        : first.as(Value.Type.NUMBER, statement.formula(), tr("A memory")));
        Value stored = start.each(axis -> circuit.column(0));
        define(statement, stored, List.of());
        checker.define("other." + statement.name().text(), stored.each(axis -> stored.cell(axis) + 1));
        return new Line(statement, start, List.of(), hue(statement), stored, List.of());
    }

    Value atStart(Statement statement, Value value) {
        if (circuit.needs(value, Circuit.DEED)) {
            throw statement.formula().fault(tr("Nothing is taken or caught before the start."));
        }
        return guarded(statement, value);
    }

    private Line shared(Statement statement) {
        requireUnmeasured(statement.name());
        Value start = atStart(statement, forAll(statement.formula(), tr("A shared value")));
        Value stored = Value.number(circuit.input(Circuit.WORLD));
        define(statement, stored, List.of());
        return new Line(statement, start, List.of(), Hue.PURPLE, stored, List.of());
    }

    /** A number that is the same for all agents. */
    Value forAll(Formula formula, String who) {
        Value value = checker.check(formula, Value.Type.NUMBER, who);
        if (circuit.needs(value, Circuit.AGENT)) {
            throw formula.fault(tr(
                    "{0} is the same for all, so it cannot use what"
                            + " belongs to one agent or cell. Use all(…) or total(…).",
                    who));
        }
        return value;
    }

    private Line next(Statement statement) {
        Token name = statement.name();
        if (name.is("velocity") && dialect.kind() == Dialect.Kind.VELOCITIES) {
            return plain(statement, result(statement, Value.Type.VECTOR, tr("A velocity")));
        } else if (name.is("velocity") || name.is("position")) {
            throw name.fault(tr("Here agents are moved by forces. Write: force push = …"));
        }
        List<Line> kept = lines.stream()
                .filter(line -> List.of(Kind.MEMORY, Kind.SHARED, Kind.GROUND).contains(line.kind()))
                .toList();
        Line target = kept.stream()
                .filter(line -> name.is(line.name()))
                .findFirst()
                .orElseThrow(() -> name.fault(tr(
                        "{0} A memory is declared above its use: memory {1} = 0",
                        Advice.misspelt(
                                "memory",
                                name.text(),
                                kept.stream().map(Line::name).toList()),
                        name.text())));
        Formula formula = statement.formula();
        Value value =
                switch (target.kind()) {
                    case SHARED -> forAll(formula, tr("A shared value"));
                    case GROUND -> habitat.forCells(formula);
                    default -> checker.check(formula, target.value().type(), tr("A memory"));
                };
        return new Line(statement, guarded(statement, value), List.of(), target.hue());
    }

    private Line metric(Statement statement) {
        requireUnmeasured(statement.name());
        return plain(statement, guarded(statement, checker.check(statement.formula())));
    }

    void requireUnmeasured(Token name) {
        if (List.of("step", "time", "seed").contains(name.text())
                || dialect.model().metrics().stream().anyMatch(metric -> name.is(metric.key()))) {
            throw name.fault(tr("{0} is already measured. Use another name.", Names.quote(name.text())));
        }
    }

    private Line set(Statement statement) {
        Token name = statement.name();
        Parameter<?> target = settable().stream()
                .filter(each -> name.is(each.key()))
                .findFirst()
                .orElseThrow(() -> name.fault(
                        keys.contains(name.text())
                                ? tr("'set' drives only those of the model's sliders that do not restart the run.")
                                : Advice.misspelt(
                                        "slider",
                                        name.text(),
                                        settable().stream().map(Parameter::key).toList())));
        Value value = result(statement, Value.Type.NUMBER, "'set'");
        if (circuit.needs(value, Circuit.AGENT | Circuit.POINT | Circuit.WORLD)) {
            throw statement
                    .formula()
                    .fault(tr("A slider has one value for all, so 'set' cannot use what belongs to"
                            + " one agent or place. Use t or step."));
        } else if (dialect.kind() == Dialect.Kind.FORKS
                && target instanceof Count
                && circuit.needs(value, Circuit.FORK | Circuit.CHANCE)) {
            throw statement.formula().fault(tr("Only angles and lengths can differ from fork to fork."));
        }
        return new Line(statement, value, List.of(target), target.hue());
    }

    private List<Parameter<?>> settable() {
        return dialect.numbers().stream()
                .filter(each -> each.effect() == Effect.LIVE)
                .toList();
    }

    private Line cost(Statement statement) {
        Value cost = checker.check(statement.formula(), Value.Type.NUMBER, tr("A cost"));
        if (circuit.needs(cost, Circuit.TIME | Circuit.CHANCE)) {
            throw statement.formula().fault(tr("A landscape stands still: make the cost from x, y and sliders alone."));
        }
        return plain(statement, cost);
    }

    Value result(Statement statement, Value.Type type, String who) {
        return guarded(statement, checker.check(statement.formula(), type, who));
    }

    /** The value, or 0 where it is not finite. A part of a cost is left as it is, so that the cost is infinite. */
    Value guarded(Statement statement, Value value) {
        return circuit.needs(value, Circuit.POINT) ? value : circuit.guarded(value, statement.line());
    }

    double[] fixed(Formula formula, Value.Type type, String who) {
        Value value = checker.check(formula, type, who);
        double[] numbers = value.cells().stream()
                .mapToDouble(cell -> circuit.number(cell) + 0.0)
                .toArray();
        if (circuit.needs(value, -1)) {
            throw formula.fault(tr("{0} is declared with plain numbers, which do not change as the run goes.", who));
        } else if (!DoubleStream.of(numbers).allMatch(number -> Math.abs(number) <= Limits.STRONGEST)) {
            throw formula.fault(tr("{0} takes numbers up to a million.", who));
        }
        return numbers;
    }

    List<Line> of(Kind kind) {
        return lines.stream().filter(line -> line.statement().kind() == kind).toList();
    }

    /** Each force has a hue. A slider or marker gets the hue of the first force that uses it. */
    private Hue hue(Statement statement) {
        List<Statement> forces =
                statements.stream().filter(each -> each.kind() == Kind.FORCE).toList();
        boolean borrows = statement.kind() == Kind.SLIDER || statement.kind() == Kind.MARKER;
        for (int i = 0; i < forces.size(); i++) {
            Statement force = forces.get(i);
            if (force.line() == statement.line()
                    || (borrows && force.formula().mentions(statement.name().text()))) {
                return dialect.hues().get(i % dialect.hues().size());
            }
        }
        return Hue.INK;
    }
}
