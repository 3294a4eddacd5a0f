package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;
import static org.swarmschool.sim.Words.translatable;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Script;
import org.swarmschool.sim.Settings;

/** A correct text of rules, ready to be evaluated. It never changes. */
public final class Program implements Script {
    /**
     * A checked statement.
     *
     * @param controls those that it declares or, for {@code set}, the one that it drives
     */
    record Line(Statement statement, Value value, List<Parameter<?>> controls, Hue hue) {
        String name() {
            return statement.name().text();
        }

        Kind kind() {
            return statement.kind();
        }

        Metric metric() {
            return metric(Hue.VERMILION);
        }

        Metric metric(Hue colour) {
            return new Metric(
                    name(),
                    statement.label(),
                    statement.described("unit", ""),
                    statement.described("help", translatable("A metric of your rules: the mean over all agents.")),
                    colour,
                    value.type() == Value.Type.TRUTH ? Metric.Scale.SHARE : Metric.Scale.LINEAR,
                    List.of(),
                    true,
                    Statement.range(statement.formulas()));
        }
    }

    final Dialect dialect;
    final Circuit circuit;
    final List<Line> lines;
    final List<Checker.Reach> reaches;

    private final String text;
    private final List<Parameter<?>> parameters;
    private final List<Line> drivers;
    private final List<Metric> metrics;

    Program(Dialect dialect, String text, Circuit circuit, List<Line> lines, List<Checker.Reach> reaches) {
        this.reaches = List.copyOf(reaches);
        this.dialect = dialect;
        this.text = text;
        this.circuit = circuit;
        this.lines = List.copyOf(lines);
        parameters = lines.stream()
                .filter(line -> line.kind() != Kind.SET)
                .flatMap(line -> line.controls.stream())
                .toList();
        drivers = of(Kind.SET).stream().filter(line -> !variesByFork(line)).toList();
        metrics = of(Kind.METRIC).stream()
                .map(line -> line.metric(StateColours.of(line, this.lines, dialect)))
                .toList();
    }

    /** The typed rules among some settings, if there are any. */
    public static Optional<Program> in(Settings settings) {
        return settings.script().map(Program.class::cast);
    }

    @Override
    public String text() {
        return text;
    }

    /** The statements in the standard spelling, without comments. */
    public String print() {
        return lines.stream().map(line -> line.statement.print()).collect(Collectors.joining("\n"));
    }

    @Override
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    @Override
    public List<Metric> metrics() {
        return metrics;
    }

    @Override
    public List<String> agentNumbers() {
        return of(Kind.COLOUR, Kind.MEMORY, Kind.VALUE).stream()
                .filter(line -> dialect.hasAgents() && line.value.type() != Value.Type.VECTOR)
                .map(Line::name)
                .toList();
    }

    @Override
    public boolean isEmpty() {
        return lines.isEmpty();
    }

    @Override
    public Moment driven(Moment moment) {
        if (drivers.isEmpty()) {
            return moment;
        }
        Evaluator evaluator = drive(moment);
        Settings edit = Settings.NONE;
        for (Line line : drivers) {
            double value = evaluator.get(line.value.cell());
            if (line.controls.get(0) instanceof Quantity quantity) {
                edit = edit.with(quantity, quantity.clamp(value) + 0.0);
            } else if (line.controls.get(0) instanceof Count count) {
                edit = edit.with(count, (int) Math.max(count.min(), Math.min(count.max(), Math.rint(value))));
            }
        }
        return new Moment(moment.step(), moment.settings().with(edit), moment.seed(), moment.workers());
    }

    @Override
    public OptionalInt lineSetting(Parameter<?> parameter) {
        return of(Kind.SET).stream()
                .filter(line -> line.controls.contains(parameter))
                .filter(line -> IntStream.of(circuit.behind(line.value.cells(), false))
                        .noneMatch(cell -> Objects.equals(circuit.parameters.get(parameter), cell)))
                .mapToInt(line -> line.statement.line())
                .findFirst();
    }

    /** The first {@code set} line that gives no finite number at a moment, or 0. */
    int faultyDriver(Moment moment) {
        return drive(moment).faultyLine();
    }

    private Evaluator drive(Moment moment) {
        Evaluator evaluator = new Evaluator(this, drivers);
        evaluator.prepare(moment, false);
        evaluator.run();
        return evaluator;
    }

    boolean variesByFork(Line line) {
        return dialect.kind() == Dialect.Kind.FORKS
                && (circuit.needs(line.value.cell()) & (Circuit.FORK | Circuit.CHANCE)) != 0;
    }

    List<Line> of(Kind... kinds) {
        return lines.stream()
                .filter(line -> List.of(kinds).contains(line.kind()))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Program program && text.equals(program.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public List<String> names() {
        return of(Kind.FORCE, Kind.NEXT, Kind.SET, Kind.COST, Kind.COLOUR, Kind.METRIC).stream()
                .map(Line::name)
                .toList();
    }

    /** What the legend calls the scale of colours. */
    public String colourLabel() {
        String plain = translatable("Your colour");
        return tr(of(Kind.COLOUR).stream()
                .findFirst()
                .map(line -> line.statement().described("label", plain))
                .orElse(plain));
    }

    /** In a few words, for captions: the names of what it does. */
    @Override
    public String toString() {
        List<String> names = names();
        return names.isEmpty()
                ? "none"
                : names.stream()
                        .limit(3)
                        .collect(Collectors.joining(", ", "", names.size() > 3 ? " " + tr("and more") : ""));
    }
}
