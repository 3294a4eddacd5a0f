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
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.Program.Line;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Force;
import org.swarmschool.sim.ForceSum;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Vector;

/**
 * Typed rules at work in one run: the agents' memories, which are part of its state, and what each agent decided at the
 * start of the step. A model calls {@link #decide}, and then adds {@link #force} to its own sum.
 */
public final class AgentRules {
    /**
     * The memories' values by agent id, keyed by the printed form of the memory's line: so a memory is reset when its
     * start value is edited.
     */
    private Map<String, double[]> memories = new HashMap<>();

    /** The last line to give a result that was not finite, and the rules that it was in. */
    private int faultyLine;

    private @Nullable Program blamed;
    private @Nullable Work work;
    private boolean pushes;

    /** Data derived from the text, and scratch space. */
    private static final class Work {
        final Program program;
        final Bodies bodies = new Bodies();
        final List<Line> kept;

        /** The keys of those lines in {@link AgentRules#memories}. */
        final List<String> keys;

        final int forces;
        final int velocity;

        /** The forces, and after them the {@code next} lines. */
        final Pass deciding;

        final Pass measuring;
        final Pass colouring;
        final Pass facing;

        /** For the lines that plots have asked for, by name. */
        final Map<String, Pass> plotted = new HashMap<>();

        Work(Program program) {
            this.program = program;
            kept = program.of(Kind.MEMORY);
            keys = kept.stream().map(line -> line.statement().print()).toList();
            Budget.spend(100.0 * program.text().length());
            List<Line> lines = new ArrayList<>(program.of(Kind.FORCE));
            forces = lines.size();
            lines.addAll(program.of(Kind.NEXT));
            velocity = lines.stream().map(Line::name).toList().indexOf("velocity");
            deciding = new Pass(program, lines);
            measuring = new Pass(program, program.of(Kind.METRIC));
            colouring = new Pass(program, program.of(Kind.COLOUR));
            facing = new Pass(
                    program,
                    program.of(Kind.VALUE).stream()
                            .filter(line ->
                                    line.name().equals("ahead") && line.value().type() == Value.Type.VECTOR)
                            .toList());
        }
    }

    public AgentRules copy() {
        AgentRules copy = new AgentRules();
        memories.forEach((line, values) -> copy.memories.put(line, values.clone()));
        copy.faultyLine = faultyLine;
        copy.blamed = blamed;
        return copy;
    }

    /** Lets all agents decide from the state as it stands, and moves their memories on by a step. */
    public void decide(RuleFollower state, Moment now) {
        Work rules = workFor(now);
        pushes = rules != null && rules.forces > 0;
        if (rules == null) {
            memories.clear();
            return;
        }
        Pass pass = rules.deciding;
        int fault = Evaluator.earlier(look(rules, state, now, pass.looks()), run(rules, pass, now));
        if (fault > 0) {
            faultyLine = fault;
            blamed = rules.program;
        }
        memories = new HashMap<>();
        for (int memory = 0; memory < rules.kept.size(); memory++) {
            double[] values = rules.bodies.memories[memory];
            memories.put(rules.keys.get(memory), values);
            int next = pass.lines.stream()
                    .map(Line::name)
                    .toList()
                    .indexOf(rules.kept.get(memory).name());
            for (int slot = 0; next >= 0 && slot < rules.bodies.count; slot++) {
                int id = rules.bodies.id(slot);
                values[id] = id < rules.bodies.followers ? pass.number(id, next) : 0;
            }
        }
    }

    /** Whether the last decision had any forces. Without them a model must leave its arithmetic as it is. */
    public boolean pushes() {
        return pushes;
    }

    /** The sum of the typed forces that an agent last decided on. Safe from many threads. */
    public Vector force(int id, Vector out) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int line = 0; work != null && line < work.forces; line++) {
            work.deciding.vector(id, line, out).limit(Limits.STRONGEST);
            x += out.x();
            y += out.y();
            z += out.z();
        }
        return out.set(x, y, z);
    }

    /** Replaces a velocity by the one that the agent last decided on, if the rules give one. */
    public Vector nextVelocity(int id, Vector velocity) {
        return work == null || work.velocity < 0 ? velocity : work.deciding.vector(id, work.velocity, velocity);
    }

    /** Puts the typed metrics that are wanted. */
    public void measure(RuleFollower state, Moment now, Readings out) {
        Work rules = workFor(now);
        if (rules == null || rules.measuring.lines.stream().noneMatch(line -> out.wants(line.metric()))) {
            return;
        }
        Pass pass = survey(rules, rules.measuring, state, now);
        Vector each = new Vector();
        for (int line = 0; line < pass.lines.size(); line++) {
            boolean vector = pass.lines.get(line).value().type() == Value.Type.VECTOR;
            Vector sum = new Vector();
            int count = 0;
            for (int slot = 0; slot < rules.bodies.count; slot++) {
                int id = rules.bodies.id(slot);
                if (id < rules.bodies.followers) {
                    sum.add(vector ? pass.vector(id, line, each) : each.set(pass.number(id, line), 0, 0));
                    count++;
                }
            }
            out.put(pass.lines.get(line).metric(), (vector ? sum.length() : sum.x()) / Math.max(1, count));
        }
    }

    /** Each agent's place on the colour scale by its id, if the rules have a {@code colour}. */
    public Optional<double[]> shades(RuleFollower state, Moment now) {
        Work rules = workFor(now);
        if (rules == null || rules.colouring.lines.isEmpty()) {
            return Optional.empty();
        }
        Pass pass = survey(rules, rules.colouring, state, now);
        return Optional.of(IntStream.range(0, rules.bodies.followers)
                .mapToDouble(id -> pass.number(id, 0))
                .toArray());
    }

    /** Each agent's value of a memory, a named number or the colour, by its id. Internal. */
    public Optional<double[]> values(RuleFollower state, Moment now, String name) {
        Work rules = workFor(now);
        if (rules == null || !rules.program.agentNumbers().contains(name)) {
            return Optional.empty();
        }
        List<Line> named = rules.program.of(Kind.COLOUR, Kind.VALUE).stream()
                .filter(line -> line.name().equals(name))
                .toList();
        Pass pass =
                survey(rules, rules.plotted.computeIfAbsent(name, any -> new Pass(rules.program, named)), state, now);
        int memory = rules.kept.stream().map(Line::name).toList().indexOf(name);
        return Optional.of(IntStream.range(0, rules.bodies.followers)
                .mapToDouble(id -> memory < 0 ? pass.number(id, 0) : rules.bodies.memories[memory][id])
                .toArray());
    }

    /** The way that each agent faces by its id, if the rules have a vector called {@code ahead}. Internal. */
    public Optional<List<Vec3>> facings(RuleFollower state, Moment now) {
        Work rules = workFor(now);
        if (rules == null || rules.facing.lines.isEmpty()) {
            return Optional.empty();
        }
        Pass pass = survey(rules, rules.facing, state, now);
        return Optional.of(IntStream.range(0, rules.bodies.followers)
                .mapToObj(id -> Vec3.of(pass.vector(id, 0, new Vector())))
                .toList());
    }

    /** Adds the typed forces on one agent, as it now stands, to the sum that the inspector will show. */
    public void addForces(RuleFollower state, Moment now, int id, ForceSum sum) {
        inspect(state, now, id).ifPresent(values -> {
            Work rules = Objects.requireNonNull(work);
            for (Line line : rules.program.of(Kind.FORCE)) {
                Vector force = sum.declare(new Force(line.name(), "", Latex.name(line.name()), line.hue()));
                values.get(line.value(), force).limit(Limits.STRONGEST);
                force.set(force.x(), rules.bodies.sight.flat() ? 0 : force.y(), force.z());
            }
        });
    }

    /** An evaluator that has worked out every line for one agent, if there are rules and it is present. */
    Optional<Evaluator> inspect(RuleFollower state, Moment now, int id) {
        Work rules = workFor(now);
        if (rules == null) {
            return Optional.empty();
        }
        Evaluator evaluator = new Evaluator(rules.program, rules.program.lines);
        look(rules, state, now, evaluator.looks);
        evaluator.prepare(now, rules.bodies.sight.flat());
        for (int slot = 0; slot < rules.bodies.count; slot++) {
            if (rules.bodies.id(slot) == id) {
                rules.bodies.evaluate(slot, evaluator);
                return Optional.of(evaluator);
            }
        }
        return Optional.empty();
    }

    /** The ids of the agents that one agent perceives. */
    public static Set<Integer> perceived(RuleFollower state, Moment now, int id) {
        Bodies bodies = new Bodies();
        bodies.take(state, now, true);
        Neighbours neighbours = new Neighbours();
        IntStream.range(0, bodies.count)
                .filter(slot -> bodies.id(slot) == id)
                .forEach(slot -> neighbours.find(bodies, slot));
        return IntStream.range(0, neighbours.count()).mapToObj(neighbours::id).collect(Collectors.toSet());
    }

    /** The first line that gave a result that is not finite, in a step, a metric or the colour; or 0. */
    int faultyLine(Moment now) {
        Work rules = workFor(now);
        return rules == null
                ? 0
                : Evaluator.earlier(
                        rules.program.equals(blamed) ? faultyLine : 0,
                        Evaluator.earlier(rules.measuring.faultyLine(), rules.colouring.faultyLine()));
    }

    /** Works out some lines for all agents. It changes nothing in the run. */
    private Pass survey(Work rules, Pass pass, RuleFollower state, Moment now) {
        look(rules, state, now, pass.looks());
        run(rules, pass, now);

        return pass;
    }

    private static int run(Work rules, Pass pass, Moment now) {
        pass.run(rules.bodies, now);
        return pass.faultyLine();
    }

    /**
     * Reads the agents, and computes start values for any new memory without storing them in the run. Returns a faulty
     * line, or 0.
     */
    private int look(Work rules, RuleFollower state, Moment now, boolean looking) {
        Bodies bodies = rules.bodies;
        List<String> keys = rules.keys;
        bodies.take(state, now, looking || !memories.keySet().containsAll(keys));
        bodies.memories = new double[0][];
        int fault = 0;
        for (int memory = 0; memory < keys.size(); memory++) {
            double[] values = memories.get(keys.get(memory));
            if (values == null) {
                Pass start = new Pass(rules.program, List.of(rules.kept.get(memory)));
                fault = Evaluator.earlier(fault, run(rules, start, now));
                values = IntStream.range(0, bodies.ids)
                        .mapToDouble(id -> start.number(id, 0))
                        .toArray();
            }
            bodies.memories = Arrays.copyOf(bodies.memories, memory + 1);
            bodies.memories[memory] = values.length < bodies.ids ? Arrays.copyOf(values, bodies.ids) : values;
        }
        return fault;
    }

    private @Nullable Work workFor(Moment now) {
        Program program = Program.in(now.settings()).orElse(null);
        if (program == null) {
            work = null;
        } else if (work == null || !work.program.equals(program)) {
            work = new Work(program);
        }
        return work;
    }
}
