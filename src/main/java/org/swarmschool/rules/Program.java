package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;
import static org.swarmschool.sim.Words.translatable;

import java.util.ArrayList;
import java.util.Comparator;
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
     * @param value its formula's, which for a memory, a shared value or a ground is the start
     * @param controls those that it declares or, for {@code set}, the one that it drives
     * @param stored what its name gives
     * @param rates for a ground: the cells of how fast it spreads and fades
     */
    record Line(
            Statement statement, Value value, List<Parameter<?>> controls, Hue hue, Value stored, List<Integer> rates) {
        Line(Statement statement, Value value, List<Parameter<?>> controls, Hue hue) {
            this(statement, value, controls, hue, value, List.of());
        }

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
                    statement.described(
                            "help",
                            switch (kind()) {
                                case GROUND -> translatable("A ground of your rules: the sum over all cells.");
                                case KIND -> translatable("How many agents of this kind are alive.");
                                case SHARED -> translatable("A number that all agents share.");
                                default -> translatable("A metric of your rules: the mean over all agents.");
                            }),
                    colour,
                    value.type() == Value.Type.TRUTH ? Metric.Scale.SHARE : Metric.Scale.LINEAR,
                    List.of(),
                    true,
                    kind() == Kind.GROUND ? List.of() : Statement.range(statement.formulas()));
        }
    }

    /**
     * One array of a run's state: a memory or one axis of it, a shared value, or a ground.
     *
     * @param key holds the start's formula, so the array begins afresh when that is edited
     * @param cell where formulas read it
     */
    record Kept(Line line, String key, int cell, int start, OptionalInt next) {}

    /** A kind of agent. {@code body} is empty, and {@code size} 0, if the line gives none. Internal. */
    public record AgentKind(Metric metric, String body, double size) {}

    static final List<Kind> MEASURED = List.of(Kind.METRIC, Kind.KIND, Kind.SHARED, Kind.GROUND);

    final Dialect dialect;
    final Circuit circuit;
    final List<Line> lines;
    final List<Checker.Reach> reaches;
    final List<Line> grounds;
    final List<Line> kinds;
    final List<Kept> kept = new ArrayList<>();

    /** The cell of the agents' ages, or −1 if no line asks for them. */
    final int age;

    private final String text;
    private final List<Parameter<?>> parameters;
    private final List<Line> drivers;
    private final List<Metric> metrics;

    Program(Dialect dialect, String text, Checker checker, List<Line> lines) {
        reaches = List.copyOf(checker.reaches);
        age = checker.age;
        this.dialect = dialect;
        this.text = text;
        circuit = checker.circuit;
        this.lines = List.copyOf(lines);
        parameters = lines.stream()
                .filter(line -> line.kind() != Kind.SET)
                .flatMap(line -> line.controls.stream())
                .toList();
        drivers = of(Kind.SET).stream().filter(line -> !variesByFork(line)).toList();
        metrics = measured().stream()
                .map(line -> line.metric(line.kind() == Kind.METRIC ? hueOf(line, dialect) : line.hue()))
                .toList();
        grounds = of(Kind.GROUND);
        kinds = of(Kind.KIND);
        for (Line line : of(Kind.MEMORY, Kind.SHARED, Kind.GROUND)) {
            Optional<Line> next = of(Kind.NEXT).stream()
                    .filter(each -> each.name().equals(line.name()))
                    .findFirst();
            for (int axis = 0; axis < line.value.cells().size(); axis++) {
                String key = String.join(
                        " ",
                        line.kind().word,
                        line.name(),
                        "" + axis,
                        line.statement.formula().print());
                kept.add(new Kept(
                        line,
                        key,
                        line.stored.cell(axis),
                        line.value.cell(axis),
                        next.isEmpty()
                                ? OptionalInt.empty()
                                : OptionalInt.of(next.get().value.cell(axis))));
            }
        }
    }

    static List<Integer> cellsOf(List<Line> lines) {
        return lines.stream().flatMap(line -> line.value.cells().stream()).toList();
    }

    /** The lines that give a metric. */
    List<Line> measured() {
        return of(MEASURED.toArray(Kind[]::new));
    }

    /** Internal. */
    public List<AgentKind> kinds() {
        return kinds.stream()
                .map(line -> new AgentKind(
                        line.metric(line.hue),
                        Optional.ofNullable(line.statement.options().get("body"))
                                .map(Formula::word)
                                .orElse(""),
                        Optional.ofNullable(line.statement.options().get("size"))
                                .map(size -> Double.parseDouble(size.word()))
                                .orElse(0.0)))
                .toList();
    }

    /** How many agents of each kind a run starts with. Internal. */
    public int[] founders(Moment start) {
        Evaluator evaluator = new Evaluator(this, kinds);
        evaluator.prepare(start, false);
        int[] counts = new int[kinds.size()];
        int room = Limits.LIVING;
        for (int i = 0; i < counts.length; i++) {
            counts[i] = (int) Math.max(
                    0,
                    Math.min(room, Math.floor(evaluator.get(kinds.get(i).value.cell()) + 0.5)));
            room -= counts[i];
        }
        return counts;
    }

    /** Internal. */
    public boolean hasGround() {
        return !grounds.isEmpty();
    }

    /** Whether agents can be born or can die. Internal. */
    public boolean hasTurnover() {
        return !of(Kind.BIRTH, Kind.DIE).isEmpty()
                || circuit.joints.stream().anyMatch(joint -> joint.function() == Builtin.CATCH);
    }

    @Override
    public String founding() {
        return of(Kind.KIND, Kind.START).stream()
                .map(line -> line.name() + " = " + line.statement.formula().print())
                .collect(Collectors.joining("\n"));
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

    /** That of the first metric line; or else the first count of a kind or a ground. */
    @Override
    public Optional<Metric> mainMetric() {
        List<String> own = of(Kind.METRIC).stream().map(Line::name).toList();
        return metrics.stream().min(Comparator.comparing(metric -> !own.contains(metric.key())));
    }

    @Override
    public List<String> agentNumbers() {
        return of(Kind.COLOUR, Kind.MEMORY, Kind.VALUE, Kind.HISTOGRAM).stream()
                .filter(line -> dialect.hasAgents() && line.value.type() != Value.Type.VECTOR)
                .map(Line::name)
                .distinct()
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
        return of(
                        Kind.FORCE,
                        Kind.NEXT,
                        Kind.SET,
                        Kind.COST,
                        Kind.COLOUR,
                        Kind.METRIC,
                        Kind.KIND,
                        Kind.LAY,
                        Kind.BIRTH,
                        Kind.DIE,
                        Kind.HISTOGRAM)
                .stream()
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

    /** What the scene calls the markers. */
    public List<String> markerLabels() {
        return of(Kind.MARKER).stream().map(Program::markerLabel).toList();
    }

    static String markerLabel(Line marker) {
        String label = marker.statement().label();
        return label.equals(marker.name()) ? label : tr(label);
    }

    /** A metric that names one kind of agent has that kind's colour. */
    private Hue hueOf(Line metric, Dialect dialect) {
        List<Line> named = of(Kind.KIND).stream()
                .filter(kind -> metric.statement.formulas().get(0).mentions(kind.name()))
                .toList();
        return named.size() == 1 ? named.get(0).hue : StateColours.of(metric, lines, dialect);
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
