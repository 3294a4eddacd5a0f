package org.swarmschool.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.Program.Line;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.Force;
import org.swarmschool.sim.ForceSum;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Vector;

/**
 * Typed rules at work in one run: the memories, shared values and grounds, which are part of its state, and what each
 * agent decided at the start of the step. A model calls {@link #decide}, and then adds {@link #force} to its own sum.
 * In a {@link Habitat}, an agent's row takes the place of its id in every array and index.
 */
public final class AgentRules {
    /** By the keys of {@link Program#kept}. */
    private Map<String, double[]> kept = new HashMap<>();

    private List<Habitat.Dab> painted = List.of();

    /** The last line to give a result that was not finite, and the rules that it was in. */
    private int faultyLine;

    private @Nullable Program blamed;
    private @Nullable Work work;

    /** Data derived from the text, and scratch space. */
    private static final class Work {
        final Outlook outlook;
        final Decision decision;
        final List<Line> measured;

        /** Of the metrics: the cells of those that are a mean over the agents, and of those that need no agent. */
        final List<Integer> means = new ArrayList<>();

        final List<Integer> ofWorld = new ArrayList<>();

        @Nullable
        Pass decided;

        int faultyMetric;
        int faultyColour;

        Work(Program program) {
            outlook = new Outlook(program);
            decision = new Decision(outlook);
            measured = program.measured();
            program.of(Kind.METRIC)
                    .forEach(line -> (isOfWorld(line) ? ofWorld : means)
                            .addAll(line.value().cells()));
        }

        boolean isOfWorld(Line metric) {
            Circuit circuit = outlook.program.circuit;
            return circuit.needs(metric.value(), Circuit.WORLD)
                    && !circuit.needs(metric.value(), Circuit.AGENT | Circuit.CHANCE);
        }
    }

    public AgentRules copy() {
        AgentRules copy = new AgentRules();
        kept.forEach((line, values) -> copy.kept.put(line, values.clone()));
        copy.painted = painted;
        copy.faultyLine = faultyLine;
        copy.blamed = blamed;
        return copy;
    }

    /** How many numbers it keeps. Internal. */
    public int numbers() {
        return kept.values().stream().mapToInt(values -> values.length).sum();
    }

    /** Lets all agents decide from the state as it stands, and moves what the rules keep on by a step. */
    public void decide(RuleFollower state, Moment now) {
        Work rules = workFor(now);
        if (rules == null) {
            kept.clear();
            return;
        }
        Outlook outlook = look(rules, state, now, rules.decision.cells);
        rules.decided = rules.decision.make(now);
        kept = new HashMap<>(outlook.kept);
        if (state instanceof Habitat habitat && !outlook.program.grounds.isEmpty()) {
            painted = habitat.floor(now).paint();
        }
        if (outlook.faultyLine > 0) {
            faultyLine = outlook.faultyLine;
            blamed = outlook.program;
        }
    }

    /** Whether the last decision had any forces. Without them a model must leave its arithmetic as it is. */
    public boolean pushes() {
        return work != null && work.decided != null && !work.decision.forces.isEmpty();
    }

    /** The sum of the typed forces that an agent last decided on. Safe from many threads. */
    public Vector force(int id, Vector out) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int line = 0; work != null && work.decided != null && line < work.decision.forces.size(); line++) {
            work.decided.vector(work.decision.forces.get(line), id, out).limit(Limits.STRONGEST);
            x += out.x();
            y += out.y();
            z += out.z();
        }
        return out.set(x, y, z);
    }

    /** Replaces a velocity by the one that the agent last decided on, if the rules give one. */
    public Vector nextVelocity(int id, Vector velocity) {
        return work == null || work.decided == null || work.decision.velocity.isEmpty()
                ? velocity
                : work.decided.vector(work.decision.velocity.get(), id, velocity);
    }

    /** Whether an agent died or was caught in the last decision. Internal. */
    public boolean dies(int row) {
        return work != null && (work.outlook.joints.isCaught(row) || holds(work, work.decision.deaths, row));
    }

    /** Internal. */
    public boolean givesBirth(int row) {
        return work != null && holds(work, work.decision.births, row);
    }

    private static boolean holds(Work work, int[] truths, int row) {
        for (int truth : truths) {
            if (Objects.requireNonNull(work.decided).of(truth)[row] != 0) {
                return true;
            }
        }
        return false;
    }

    /** After births and deaths: gives each row the memories of the old row that it comes from. Internal. */
    public void rearrange(int[] from) {
        for (Program.Kept each : work == null ? List.<Program.Kept>of() : work.outlook.program.kept) {
            if (each.line().kind() == Kind.MEMORY) {
                double[] old = Objects.requireNonNull(kept.get(each.key()));
                double[] values = new double[from.length];
                Arrays.setAll(values, row -> old[from[row]]);
                kept.put(each.key(), values);
            }
        }
    }

    /** Puts the typed metrics that are wanted. */
    public void measure(RuleFollower state, Moment now, Readings out) {
        Work rules = workFor(now);
        if (rules == null || rules.outlook.program.metrics().stream().noneMatch(out::wants)) {
            return;
        }
        Outlook outlook = look(
                rules,
                state,
                now,
                Stream.concat(rules.means.stream(), rules.ofWorld.stream()).toList());
        Bodies bodies = outlook.bodies;
        Pass pass = outlook.each(rules.means);
        Evaluator world = outlook.once(rules.ofWorld);
        rules.faultyMetric = outlook.faultyLine;
        for (Line line : rules.measured) {
            Value value = line.value();
            boolean vector = value.type() == Value.Type.VECTOR;
            out.put(
                    line.metric(),
                    switch (line.kind()) {
                        case GROUND -> bodies.grounds[outlook.program.grounds.indexOf(line)].sum();
                        case SHARED -> bodies.columns[line.stored().cell()][0];
                        case KIND -> bodies.inGroup(outlook.program.kinds.indexOf(line));
                        default ->
                            !rules.isOfWorld(line)
                                    ? mean(pass, value, bodies)
                                    : vector ? world.get(value, new Vector()).length() : world.get(value.cell());
                    });
        }
    }

    /** Of a vector, the length of its mean. */
    private static double mean(Pass pass, Value value, Bodies bodies) {
        double[] sums = new double[3];
        int count = 0;
        for (int axis = 0; axis < value.cells().size(); axis++) {
            double[] values = pass.of(value.cell(axis));
            count = 0;
            for (int slot = 0; slot < bodies.count; slot++) {
                if (bodies.rowAt[slot] < bodies.followers) {
                    sums[axis] += values[bodies.rowAt[slot]];
                    count++;
                }
            }
        }
        return (value.cells().size() > 1
                        ? new Vector().set(sums[0], sums[1], sums[2]).length()
                        : sums[0])
                / Math.max(1, count);
    }

    /** Each agent's place on the colour scale by its id, if the rules have a {@code colour}. */
    public Optional<double[]> shades(RuleFollower state, Moment now) {
        Optional<double[]> shades = values(state, now, "colour");
        if (work != null && shades.isPresent()) {
            work.faultyColour = work.outlook.faultyLine;
        }
        return shades;
    }

    /** Each agent's value of a memory, a named number, a histogram or the colour, by its id. Internal. */
    public Optional<double[]> values(RuleFollower state, Moment now, String name) {
        return line(now, name, Kind.HISTOGRAM)
                .or(() -> line(now, name, Kind.COLOUR, Kind.VALUE, Kind.MEMORY))
                .filter(line -> line.value().type() != Value.Type.VECTOR)
                .map(line -> survey(state, now, line.stored()).get(0));
    }

    /** The way that each agent faces by its id, if the rules have a vector called {@code ahead}. Internal. */
    public Optional<List<Vec3>> facings(RuleFollower state, Moment now) {
        return vectors(state, now, line(now, "ahead", Kind.VALUE, Kind.MEMORY));
    }

    /** Each agent's first "position" or "velocity", if the rules give it. Internal. */
    public Optional<List<Vec3>> starts(RuleFollower state, Moment now, String name) {
        Optional<List<Vec3>> starts = vectors(state, now, line(now, name, Kind.START));
        if (work != null && starts.isPresent() && work.outlook.faultyLine > 0) {
            faultyLine = work.outlook.faultyLine;
            blamed = work.outlook.program;
        }
        return starts;
    }

    /** The grounds as they stand. They are valid until the next call of any method. Internal. */
    public List<Ground> grounds(RuleFollower state, Moment now) {
        Work rules = workFor(now);
        return rules == null || rules.outlook.program.grounds.isEmpty()
                ? List.of()
                : List.of(look(rules, state, now, List.of()).bodies.grounds);
    }

    private Optional<Line> line(Moment now, String name, Kind... kinds) {
        return Program.in(now.settings())
                .flatMap(program -> program.of(kinds).stream()
                        .filter(line -> line.name().equals(name))
                        .findFirst());
    }

    private Optional<List<Vec3>> vectors(RuleFollower state, Moment now, Optional<Line> line) {
        return line.filter(each -> each.value().type() == Value.Type.VECTOR)
                .map(each -> survey(state, now, each.stored()))
                .map(axes -> IntStream.range(0, axes.get(0).length)
                        .mapToObj(row -> new Vec3(axes.get(0)[row], axes.get(1)[row], axes.get(2)[row]))
                        .toList());
    }

    /** Works out a value for all agents, axis by axis. */
    private List<double[]> survey(RuleFollower state, Moment now, Value value) {
        Outlook outlook = look(Objects.requireNonNull(workFor(now)), state, now, value.cells());
        Pass pass = outlook.each(value.cells());
        return value.cells().stream()
                .map(cell -> Arrays.copyOf(pass.of(cell), outlook.bodies.followers))
                .toList();
    }

    /** Adds the typed forces on one agent, as it now stands, to the sum that the inspector will show. */
    public void addForces(RuleFollower state, Moment now, int id, ForceSum sum) {
        inspect(state, now, id).ifPresent(values -> {
            Outlook outlook = Objects.requireNonNull(work).outlook;
            for (Line line : outlook.program.of(Kind.FORCE)) {
                Vector force = sum.declare(new Force(line.name(), "", Latex.name(line.name()), line.hue()));
                values.get(line.value(), force).limit(Limits.STRONGEST);
                force.set(force.x(), outlook.bodies.sight.flat() ? 0 : force.y(), force.z());
            }
        });
    }

    /** An evaluator that has worked out every line for one agent, if there are rules and it is present. */
    Optional<Evaluator> inspect(RuleFollower state, Moment now, int id) {
        Work rules = workFor(now);
        if (rules == null) {
            return Optional.empty();
        }
        List<Integer> cells = rules.outlook.program.lines.stream()
                .flatMap(line -> Stream.concat(line.value().cells().stream(), line.stored().cells().stream()))
                .toList();
        Outlook outlook = look(rules, state, now, cells);
        return outlook.bodies.slotOf(id).stream()
                .mapToObj(slot -> outlook.one(cells, evaluator -> evaluator.run(outlook.bodies, slot, slot + 1)))
                .findFirst();
    }

    /** Explains a cell of the floor: what it holds, and what changes that. Internal. */
    public Explanation explain(RuleFollower state, Moment now, int cell) {
        Work rules = Objects.requireNonNull(workFor(now));
        return RulePicture.ofCell(look(rules, state, now, rules.decision.cells), rules.decision, cell);
    }

    /** The ids of the agents that one agent perceives. */
    public static Set<Integer> perceived(RuleFollower state, Moment now, int id) {
        Bodies bodies = new Bodies();
        bodies.take(state, now, true);
        Neighbours neighbours = new Neighbours();
        bodies.slotOf(id).ifPresent(slot -> neighbours.find(bodies, slot));
        return IntStream.range(0, neighbours.count()).mapToObj(neighbours::id).collect(Collectors.toSet());
    }

    /** The first line that gave a result that is not finite, in a step, a metric or the colour; or 0. */
    int faultyLine(Moment now) {
        Work rules = workFor(now);
        return rules == null
                ? 0
                : Evaluator.earlier(
                        rules.outlook.program.equals(blamed) ? faultyLine : 0,
                        Evaluator.earlier(rules.faultyMetric, rules.faultyColour));
    }

    private Outlook look(Work rules, RuleFollower state, Moment now, List<Integer> cells) {
        rules.outlook.look(state, now, cells, kept, painted);
        return rules.outlook;
    }

    private @Nullable Work workFor(Moment now) {
        Program program = Program.in(now.settings()).orElse(null);
        if (program == null) {
            work = null;
        } else if (work == null || !work.outlook.program.equals(program)) {
            work = new Work(program);
        }
        return work;
    }
}
