package org.swarmschool.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Vector;

/** Works out some cells for every agent, or for every cell of the floor, with an evaluator for each thread. */
final class Pass {
    private static final int LANES = 64;
    private static final int AGENTS_PER_PART = 256;
    private static final int CELLS_PER_PART = 8192;

    final List<Integer> roots;
    private final Program program;
    private final List<Evaluator> evaluators = new ArrayList<>();
    private final int[] cells;

    /** By the circuit's cell, and then by the agent's row. */
    private final double[][] results;

    private int faultyLine;

    Pass(Program program, List<Integer> roots) {
        this.program = program;
        this.roots = roots;
        evaluators.add(new Evaluator(program, roots, LANES));
        cells = roots.stream().distinct().mapToInt(cell -> cell).toArray();
        results = new double[program.circuit.cells.size()][];
        roots.forEach(cell -> results[cell] = new double[0]);
    }

    boolean looks() {
        return evaluators.get(0).looks;
    }

    /** With a {@code floor}, it goes through the cells of that in place of the agents. */
    void run(Bodies bodies, Moment now, @Nullable Ground floor) {
        int count = floor == null ? bodies.count : floor.cells();
        int rows = floor == null ? bodies.rows : count;
        int part = floor == null ? AGENTS_PER_PART : CELLS_PER_PART;
        while (evaluators.size() < Math.min(now.workers().threads(), 1 + count / part)) {
            evaluators.add(new Evaluator(program, roots, LANES));
        }
        for (int cell : cells) {
            if (results[cell].length < rows) {
                // A growing population would otherwise need new arrays at every step.
                results[cell] = new double[results[cell].length == 0 ? rows : rows + rows / 4];
            }
        }
        evaluators.forEach(evaluator -> evaluator.prepare(now, bodies));
        now.workers().split(cells.length == 0 ? 0 : count, part, (worker, first, end) -> {
            Evaluator evaluator = evaluators.get(worker);
            for (int from = first; from < end; from += LANES) {
                int to = Math.min(end, from + LANES);
                keep(evaluator, floor == null ? evaluator.run(bodies, from, to) : evaluator.run(floor, from, to));
            }
        });
        faultyLine = evaluators.stream().mapToInt(Evaluator::faultyLine).reduce(0, Evaluator::earlier);
    }

    private void keep(Evaluator evaluator, int lanes) {
        for (int cell : cells) {
            double[] column = evaluator.column(cell);
            double[] result = results[cell];
            for (int k = 0; k < lanes; k++) {
                result[evaluator.rows[k]] = column[k];
            }
        }
    }

    int faultyLine() {
        return faultyLine;
    }

    /** By row. It may be longer than there are rows, and the next run overwrites it. */
    double[] of(int cell) {
        return results[cell];
    }

    Vector vector(int[] axes, int row, Vector out) {
        return out.set(results[axes[0]][row], results[axes[1]][row], results[axes[2]][row]);
    }
}
