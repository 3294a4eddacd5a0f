package org.swarmschool.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Vector;

/**
 * Works out some values of a program on one thread, with no allocation. Each cell has a column, with a lane for each of
 * several agents. What is the same for all agents is worked out once, by {@link #prepare}.
 */
final class Evaluator {
    private static final int SAME_FOR_ALL = Circuit.SETTINGS | Circuit.TIME | Circuit.WORLD | Circuit.DEED;

    /** Whether it needs the agents' neighbours. */
    final boolean looks;

    /** The row of the agent in each lane. */
    final int[] rows;

    private final Program program;
    private final double[][] columns;
    private final Neighbours neighbours = new Neighbours();
    private final int[] slots;

    /** The inputs that it reads: those that differ from agent to agent, and those of the run's state that do not. */
    private final int[] ofAgent;

    private final int[] ofWorld;
    private final Step[] once;

    /** The steps that need no neighbours; those that are done agent by agent, as each looks around; and the rest. */
    private final Step[] before;

    private final Step[] looking;
    private final Step[] after;
    private final @Nullable Gatherer[] gatherers;
    private final double workPerAgent;
    private Dice dice = new Dice(0, 0);
    private Ground[] grounds = new Ground[0];
    private int faultyLine;

    /** For one agent or place at a time. */
    Evaluator(Program program, List<Program.Line> lines) {
        this(program, Program.cellsOf(lines), 1);
    }

    Evaluator(Program program, List<Integer> roots, int lanes) {
        this.program = program;
        Circuit circuit = program.circuit;
        columns = new double[circuit.cells.size()][];
        rows = new int[lanes];
        slots = new int[lanes];
        List<Integer> agent = new ArrayList<>();
        List<Integer> world = new ArrayList<>();
        List<List<Step>> phases =
                Stream.<List<Step>>generate(ArrayList::new).limit(4).toList();
        int[] needed = circuit.behind(roots, false);
        boolean[] feedsGather = feedsGather(circuit, needed);
        for (int at : needed) {
            Circuit.Cell cell = circuit.cells.get(at);
            boolean same = (cell.needs() & ~SAME_FOR_ALL) == 0;
            if ((cell.needs() & Circuit.PAIR) != 0) {
                continue;
            }
            columns[at] = new double[lanes];
            if (cell.op() == Op.CONSTANT) {
                Arrays.fill(columns[at], cell.number());
            } else if (cell.op() == Op.INPUT) {
                if ((cell.needs() & (Circuit.AGENT | Circuit.WORLD)) != 0) {
                    (same ? world : agent).add(at);
                }
            } else if (cell.op() != Op.GATHERED || cell.a() == at) {
                int phase = same
                        ? 0
                        : (cell.needs() & Circuit.NEIGHBOURS) == 0
                                ? 1
                                : cell.op() == Op.GATHERED || feedsGather[at] ? 2 : 3;
                phases.get(phase).add(new Step(circuit, at, each -> columns[each]));
            }
        }
        ofAgent = agent.stream().mapToInt(at -> at).toArray();
        ofWorld = world.stream().mapToInt(at -> at).toArray();
        once = phases.get(0).toArray(new Step[0]);
        before = phases.get(1).toArray(new Step[0]);
        looking = phases.get(2).toArray(new Step[0]);
        after = phases.get(3).toArray(new Step[0]);
        looks = looking.length > 0;
        double[][] ofNeighbours = new double[looks ? columns.length : 0][];
        gatherers = new Gatherer[looking.length];
        for (int i = 0; i < looking.length; i++) {
            if (looking[i].op == Op.GATHERED) {
                gatherers[i] = new Gatherer(circuit, circuit.gatherOf(looking[i].cell), ofNeighbours, columns);
            }
        }
        workPerAgent = 30
                + phases.stream()
                        .skip(1)
                        .flatMap(List::stream)
                        .mapToInt(step -> 1 + step.op.work())
                        .sum();
        Budget.spend(1000 + (40.0 + lanes) * columns.length);
    }

    private static boolean[] feedsGather(Circuit circuit, int[] needed) {
        boolean[] feeds = new boolean[circuit.cells.size()];
        List<Integer> inputs = IntStream.of(needed)
                .filter(at -> circuit.cells.get(at).op() == Op.GATHERED)
                .boxed()
                .flatMap(at -> Circuit.inputsOf(circuit.gatherOf(at)).stream())
                .toList();
        if (!inputs.isEmpty()) {
            IntStream.of(circuit.behind(inputs, false)).forEach(at -> feeds[at] = true);
        }
        return feeds;
    }

    /** For values that read the state of a run. */
    void prepare(Moment now, Bodies bodies) {
        grounds = bodies.grounds;
        for (int input : ofWorld) {
            set(input, bodies.columns[input][0]);
        }
        prepare(now, bodies.sight.flat());
    }

    /** {@code flat} keeps random directions level. */
    void prepare(Moment now, boolean flat) {
        Budget.spend(500 + 20.0 * once.length);
        program.circuit.parameters.forEach((parameter, cell) -> {
            Object value = now.get(parameter);
            set(cell, value instanceof Number number ? number.doubleValue() : value.equals(true) ? 1 : 0);
        });
        set(Circuit.STEP, now.step());
        if (columns[Circuit.T] != null) {
            set(Circuit.T, program.dialect.model().clock(now.settings()).timeAt(now.step()));
        }
        set(Circuit.FLAT, flat ? 1 : 0);
        dice = now.dice();
        faultyLine = 0;
        for (Step step : once) {
            note(step.runLane(0, dice, grounds));
            Arrays.fill(step.to, step.to[0]);
        }
    }

    void drawFrom(Dice other) {
        dice = other;
    }

    /** Gives an input one value in all lanes. */
    void set(int input, double value) {
        if (columns[input] != null) {
            Arrays.fill(columns[input], value);
        }
    }

    /** For the first lane, whose inputs have been {@link #set}. */
    void run() {
        Budget.spend(workPerAgent);
        for (Step step : before) {
            note(step.runLane(0, dice, grounds));
        }
    }

    /** For the agents in some slots, except those that follow no rules. Returns how many lanes they fill. */
    int run(Bodies bodies, int from, int to) {
        int lanes = 0;
        for (int slot = from; slot < to; slot++) {
            slots[lanes] = slot;
            rows[lanes] = bodies.rowAt[slot];
            lanes += rows[lanes] < bodies.followers ? 1 : 0;
        }
        for (int input : ofAgent) {
            double[] column = columns[input];
            double[] source = input < Bodies.FIELDS ? bodies.fields : bodies.columns[input];
            for (int k = 0; k < lanes; k++) {
                column[k] = source[input < Bodies.FIELDS ? Bodies.FIELDS * slots[k] + input : rows[k]];
            }
        }
        work(before, lanes);
        for (int k = 0; looks && k < lanes; k++) {
            neighbours.find(bodies, slots[k]);
            for (int i = 0; i < looking.length; i++) {
                Gatherer gatherer = gatherers[i];
                if (gatherer == null) {
                    note(looking[i].runLane(k, dice, grounds));
                } else {
                    gatherer.gather(neighbours, k, dice, grounds);
                }
            }
        }
        work(after, lanes);
        Budget.spend(workPerAgent * lanes);
        return lanes;
    }

    /** For some cells of the floor. Each is treated as an agent that stands at its centre. */
    int run(Ground floor, int from, int to) {
        int lanes = to - from;
        for (int k = 0; k < lanes; k++) {
            rows[k] = from + k;
        }
        for (int input : ofAgent) {
            double[] column = columns[input];
            for (int k = 0; k < lanes; k++) {
                column[k] = input == Circuit.ID
                        ? rows[k]
                        : input == Circuit.POSITION
                                ? floor.x(rows[k])
                                : input == Circuit.POSITION + 2 ? floor.z(rows[k]) : 0;
            }
        }
        work(before, lanes);
        Budget.spend((workPerAgent - 25) * lanes);
        return lanes;
    }

    double[] column(int cell) {
        return columns[cell];
    }

    /** In the first lane. */
    double get(int cell) {
        return columns[cell][0];
    }

    Vector get(Value vector, Vector out) {
        return out.set(get(vector.cell(0)), get(vector.cell(1)), get(vector.cell(2)));
    }

    /** The first line whose result has not been finite since {@link #prepare}, or 0. */
    int faultyLine() {
        return faultyLine;
    }

    /** The earlier of two lines, where 0 is none. */
    static int earlier(int line, int other) {
        return line == 0 || (other != 0 && other < line) ? other : line;
    }

    private void note(int line) {
        faultyLine = earlier(faultyLine, line);
    }

    private void work(Step[] steps, int lanes) {
        for (Step step : steps) {
            note(step.run(lanes, dice, grounds));
        }
    }
}
