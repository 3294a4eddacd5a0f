package org.swarmschool.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;

/**
 * Works out one sum, mean, nearest or count. Each operation is done for a whole column of neighbours at once, so that
 * the cost of selecting the operation is paid only once.
 */
final class Gatherer {
    private static final int COLUMN = 128;

    private final boolean nearest;
    private final int first;
    private final Step[] steps;
    private final double[][] terms;
    private final double[] condition;
    private final boolean conditional;
    private final double[] distances;
    private final double workPerNeighbour;

    /** A cell that is the same for all neighbours has the op {@code CONSTANT}. */
    @SuppressWarnings("ArrayRecordComponent") // the columns are shared on purpose
    private record Step(Op op, int cell, double[] to, double[] a, double[] b, double[] c) {}

    /** {@code columns} has a place for each cell, and is shared by the gatherers of one thread. */
    Gatherer(Circuit circuit, Circuit.Gather gather, double[][] columns) {
        nearest = gather.nearest();
        first = gather.first();
        conditional = gather.condition() != Circuit.ONE;
        List<Integer> roots = new ArrayList<>(gather.values());
        roots.add(gather.condition());
        if (nearest) {
            roots.add(Circuit.DISTANCE);
        }
        IntFunction<double[]> column = cell -> {
            columns[cell] = columns[cell] == null ? new double[COLUMN] : columns[cell];
            return columns[cell];
        };
        List<Step> work = new ArrayList<>();
        for (int at : circuit.behind(roots, true)) {
            Circuit.Cell cell = circuit.cells.get(at);
            double[] to = column.apply(at);
            if (cell.op() == Op.CONSTANT) {
                Arrays.fill(to, cell.number());
            } else if ((cell.needs() & Circuit.PAIR) == 0) {
                work.add(new Step(Op.CONSTANT, at, to, to, to, to));
            } else {
                work.add(new Step(
                        cell.op(), at, to, column.apply(cell.a()), column.apply(cell.b()), column.apply(cell.c())));
            }
        }
        steps = work.toArray(new Step[0]);
        terms = gather.values().stream().map(column::apply).toArray(double[][]::new);
        condition = column.apply(gather.condition());
        distances = column.apply(Circuit.DISTANCE);
        workPerNeighbour = 2 + work.stream().mapToInt(step -> step.op.work()).sum();
        Budget.spend(12.0 * columns.length + 100.0 * steps.length);
    }

    /** Reads the agent's own cells from {@code values}, and puts the results there. */
    void gather(Neighbours neighbours, double[] values, Dice dice) {
        Budget.spend(workPerNeighbour * neighbours.count() + (neighbours.count() == 0 ? 0 : 8.0 * steps.length));
        for (int i = 0; i <= terms.length; i++) {
            values[first + i] = 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; from < neighbours.count(); from += COLUMN) {
            int count = Math.min(COLUMN, neighbours.count() - from);
            for (Step step : steps) {
                switch (step.op) {
                    case INPUT -> neighbours.read(step.cell, from, count, step.to);
                    case CONSTANT -> Arrays.fill(step.to, 0, count, values[step.cell]);
                    default -> work(step, count, dice);
                }
            }
            if (nearest) {
                least = keepNearest(count, least, values);
            } else {
                add(count, values);
            }
        }
    }

    private static void work(Step step, int count, Dice dice) {
        double[] to = step.to;
        double[] a = step.a;
        double[] b = step.b;
        switch (step.op) {
            case ADD -> {
                for (int k = 0; k < count; k++) {
                    to[k] = a[k] + b[k];
                }
            }
            case SUBTRACT -> {
                for (int k = 0; k < count; k++) {
                    to[k] = a[k] - b[k];
                }
            }
            case MULTIPLY -> {
                for (int k = 0; k < count; k++) {
                    to[k] = a[k] * b[k];
                }
            }
            case DIVIDE -> {
                for (int k = 0; k < count; k++) {
                    to[k] = a[k] / b[k];
                }
            }
            case LESS -> {
                for (int k = 0; k < count; k++) {
                    to[k] = a[k] < b[k] ? 1 : 0;
                }
            }
            case RANDOM -> {
                for (int k = 0; k < count; k++) {
                    to[k] = dice.aside((int) a[k], (int) b[k], (int) step.c[k]);
                }
            }
            default -> {
                for (int k = 0; k < count; k++) {
                    to[k] = step.op.apply(a[k], b[k], step.c[k]);
                }
            }
        }
    }

    private void add(int count, double[] values) {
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
        values[first] += met;
        for (int i = 0; i < terms.length; i++) {
            values[first + 1 + i] += i == 0 ? sumX : i == 1 ? sumY : sumZ;
        }
    }

    private double keepNearest(int count, double leastSoFar, double[] values) {
        double least = leastSoFar;
        for (int k = 0; k < count; k++) {
            if (condition[k] != 0 && distances[k] < least) {
                least = distances[k];
                for (int i = 0; i < terms.length; i++) {
                    values[first + 1 + i] = terms[i][k];
                }
            }
        }
        return least;
    }
}
