package org.swarmschool.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;

/** Works out one sum, mean, nearest, best or count for an agent, with a lane for each of its neighbours. */
final class Gatherer {
    private static final int LANES = 128;

    private final int first;
    private final boolean picks;
    private final boolean conditional;

    /** The cells that are the same for all neighbours, and the neighbours' own inputs. */
    private final int[] same;

    private final int[] inputs;
    private final Step[] steps;
    private final double[][] columns;
    private final double[][] own;
    private final double[][] terms;
    private final double[] condition;
    private final double[] ranks;
    private final double workPerNeighbour;

    /**
     * @param columns has a place for each cell, and is shared by the gatherers of one thread
     * @param own the agents' columns, which it reads, and in which it puts its results
     */
    Gatherer(Circuit circuit, Circuit.Gather gather, double[][] columns, double[][] own) {
        this.columns = columns;
        this.own = own;
        first = gather.first();
        picks = gather.rank() != Circuit.Gather.NONE;
        conditional = gather.condition() != Circuit.ONE;
        IntFunction<double[]> column = cell -> {
            columns[cell] = columns[cell] == null ? new double[LANES] : columns[cell];
            return columns[cell];
        };
        List<Integer> copied = new ArrayList<>();
        List<Integer> read = new ArrayList<>();
        List<Step> work = new ArrayList<>();
        for (int at : circuit.behind(Circuit.inputsOf(gather), true)) {
            Circuit.Cell cell = circuit.cells.get(at);
            double[] to = column.apply(at);
            if (cell.op() == Op.CONSTANT) {
                Arrays.fill(to, cell.number());
            } else if ((cell.needs() & Circuit.PAIR) == 0) {
                copied.add(at);
            } else if (cell.op() == Op.INPUT) {
                read.add(at);
            } else {
                work.add(new Step(circuit, at, column));
            }
        }
        same = copied.stream().mapToInt(at -> at).toArray();
        inputs = read.stream().mapToInt(at -> at).toArray();
        steps = work.toArray(new Step[0]);
        terms = gather.values().stream().map(column::apply).toArray(double[][]::new);
        condition = column.apply(gather.condition());
        ranks = picks ? column.apply(gather.rank()) : condition;
        workPerNeighbour = 2.0
                + same.length
                + inputs.length
                + work.stream().mapToInt(step -> step.op.work()).sum();
        Budget.spend(12.0 * columns.length + 100.0 * steps.length);
    }

    /** For the agent in one lane of the agents' columns. */
    void gather(Neighbours neighbours, int lane, Dice dice, Ground[] grounds) {
        Budget.spend(workPerNeighbour * (neighbours.count() == 0 ? 0 : neighbours.count() + 4));
        for (int i = 0; i <= terms.length; i++) {
            put(i, lane, 0);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; from < neighbours.count(); from += LANES) {
            int count = Math.min(LANES, neighbours.count() - from);
            for (int cell : same) {
                Arrays.fill(columns[cell], 0, count, own[cell][lane]);
            }
            for (int input : inputs) {
                neighbours.read(input, from, count, columns[input]);
            }
            for (Step step : steps) {
                step.run(count, dice, grounds);
            }
            if (picks) {
                least = pick(count, least, lane);
            } else {
                add(count, lane);
            }
        }
    }

    /** A result that nothing reads has no column. */
    private void put(int result, int lane, double value) {
        if (own[first + result] != null) {
            own[first + result][lane] = value;
        }
    }

    private void add(int count, int lane) {
        double[] x = terms.length > 0 ? terms[0] : condition;
        double[] y = terms.length > 1 ? terms[1] : x;
        double[] z = terms.length > 1 ? terms[2] : x;
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        int met = 0;
        for (int k = 0; k < count; k++) {
            if (!conditional || condition[k] != 0) {
                sumX += x[k];
                sumY += y[k];
                sumZ += z[k];
                met++;
            }
        }
        for (int i = 0; i <= terms.length; i++) {
            if (own[first + i] != null) {
                own[first + i][lane] += i == 0 ? met : i == 1 ? sumX : i == 2 ? sumY : sumZ;
            }
        }
    }

    private double pick(int count, double leastSoFar, int lane) {
        double least = leastSoFar;
        for (int k = 0; k < count; k++) {
            if (condition[k] != 0 && ranks[k] < least) {
                least = ranks[k];
                for (int i = 0; i < terms.length; i++) {
                    put(1 + i, lane, terms[i][k]);
                }
            }
        }
        return least;
    }
}
