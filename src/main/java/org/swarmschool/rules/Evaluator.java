package org.swarmschool.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Vector;

/**
 * Works out some lines of a program, for one agent after another, on one thread and with no allocation. What is the
 * same for all agents is worked out once, by {@link #prepare}.
 */
final class Evaluator {
    /** Whether {@link #run} needs the agent's neighbours. */
    final boolean looks;

    final Neighbours neighbours = new Neighbours();

    private final Program program;
    private final double[] values;
    private final Step[] once;
    private final Step[] each;
    private final double workPerRun;
    private Dice dice = new Dice(0, 0);
    private int faultyLine;

    private record Step(
            Op op, int to, int a, int b, int c, @Nullable Gatherer gatherer) {}

    Evaluator(Program program, List<Program.Line> lines) {
        this.program = program;
        Circuit circuit = program.circuit;
        values = circuit.cells.stream()
                .mapToDouble(cell -> cell.op() == Op.CONSTANT ? cell.number() : 0)
                .toArray();
        List<Step> shared = new ArrayList<>();
        List<Step> own = new ArrayList<>();
        List<Integer> roots =
                lines.stream().flatMap(line -> line.value().cells().stream()).toList();
        double[][] columns = new double[values.length][];
        for (int at : circuit.behind(roots, false)) {
            Circuit.Cell cell = circuit.cells.get(at);
            if (cell.op() == Op.GATHERED) {
                if (cell.a() == at) {
                    own.add(new Step(cell.op(), at, at, at, at, new Gatherer(circuit, circuit.gatherOf(at), columns)));
                }
            } else if (cell.op() != Op.CONSTANT && cell.op() != Op.INPUT && (cell.needs() & Circuit.PAIR) == 0) {
                (cell.needs() <= (Circuit.SETTINGS | Circuit.TIME) ? shared : own)
                        .add(new Step(cell.op(), at, cell.a(), cell.b(), cell.c(), null));
            }
        }
        once = shared.toArray(new Step[0]);
        each = own.toArray(new Step[0]);
        looks = own.stream().anyMatch(step -> step.gatherer != null);
        workPerRun = 30 + own.stream().mapToInt(step -> 3 + step.op.work()).sum();
        Budget.spend(1000 + 40.0 * values.length);
    }

    /** {@code flat} keeps random directions level. */
    void prepare(Moment now, boolean flat) {
        Budget.spend(500 + 20.0 * once.length);
        program.circuit.parameters.forEach((parameter, cell) -> {
            Object value = now.get(parameter);
            values[cell] = value instanceof Number number ? number.doubleValue() : value.equals(true) ? 1 : 0;
        });
        values[Circuit.STEP] = now.step();
        values[Circuit.T] = program.dialect.model().clock(now.settings()).timeAt(now.step());
        values[Circuit.FLAT] = flat ? 1 : 0;
        dice = now.dice();
        faultyLine = 0;
        work(once);
    }

    void drawFrom(Dice other) {
        dice = other;
    }

    void set(int input, double value) {
        values[input] = value;
    }

    void run() {
        Budget.spend(workPerRun);
        work(each);
    }

    double get(int cell) {
        return values[cell];
    }

    Vector get(Value vector, Vector out) {
        return out.set(values[vector.cell(0)], values[vector.cell(1)], values[vector.cell(2)]);
    }

    /** The first line whose result has not been finite since {@link #prepare}, or 0. */
    int faultyLine() {
        return faultyLine;
    }

    /** The earlier of two lines, where 0 is none. */
    static int earlier(int line, int other) {
        return line == 0 || (other != 0 && other < line) ? other : line;
    }

    private void work(Step[] steps) {
        double[] v = values;
        for (Step step : steps) {
            if (step.gatherer != null) {
                step.gatherer.gather(neighbours, v, dice);
            } else if (step.op == Op.GUARD) {
                boolean finite = v[step.b] < Limits.LARGEST;
                v[step.to] = finite ? v[step.a] : 0;
                faultyLine = finite ? faultyLine : earlier(faultyLine, (int) v[step.c]);
            } else if (step.op == Op.RANDOM) {
                v[step.to] = dice.aside((int) v[step.a], (int) v[step.b], (int) v[step.c]);
            } else {
                v[step.to] = step.op.apply(v[step.a], v[step.b], v[step.c]);
            }
        }
    }
}
