package org.swarmschool.rules;

import java.util.function.IntFunction;
import org.swarmschool.sim.Dice;

/**
 * One operation of a {@link Circuit}, on columns of numbers. A column has a lane for each agent, or for each neighbour,
 * so the cost of choosing the operation is paid once for all of them.
 */
final class Step {
    final Op op;
    final int cell;
    final double[] to;
    private final double[] a;
    private final double[] b;
    private final double[] c;

    Step(Circuit circuit, int cell, IntFunction<double[]> column) {
        Circuit.Cell made = circuit.cells.get(cell);
        this.cell = cell;
        op = made.op();
        to = column.apply(cell);
        a = column.apply(made.a());
        b = column.apply(made.b());
        c = column.apply(made.c());
    }

    /** Works out the lanes before {@code end}. Returns the line of a result that is not finite, or 0. */
    int run(int end, Dice dice, Ground[] grounds) {
        switch (op) {
            case ADD -> {
                for (int k = 0; k < end; k++) {
                    to[k] = a[k] + b[k];
                }
            }
            case SUBTRACT -> {
                for (int k = 0; k < end; k++) {
                    to[k] = a[k] - b[k];
                }
            }
            case MULTIPLY -> {
                for (int k = 0; k < end; k++) {
                    to[k] = a[k] * b[k];
                }
            }
            case DIVIDE -> {
                for (int k = 0; k < end; k++) {
                    to[k] = a[k] / b[k];
                }
            }
            case LESS -> {
                for (int k = 0; k < end; k++) {
                    to[k] = a[k] < b[k] ? 1 : 0;
                }
            }
            case CHOOSE -> {
                for (int k = 0; k < end; k++) {
                    to[k] = a[k] != 0 ? b[k] : c[k];
                }
            }
            case ABS -> {
                for (int k = 0; k < end; k++) {
                    to[k] = Math.abs(a[k]);
                }
            }
            case GROUND -> {
                Ground ground = grounds[(int) c[0]];
                for (int k = 0; k < end; k++) {
                    to[k] = ground.at(a[k], b[k]);
                }
            }
            case GUARD -> {
                int line = 0;
                for (int k = 0; k < end; k++) {
                    line |= guard(k);
                }
                return line;
            }
            case RANDOM, SLOPE_X, SLOPE_Z -> {
                for (int k = 0; k < end; k++) {
                    runLane(k, dice, grounds);
                }
            }
            default -> {
                for (int k = 0; k < end; k++) {
                    to[k] = op.apply(a[k], b[k], c[k]);
                }
            }
        }
        return 0;
    }

    /** The same for one lane. */
    int runLane(int k, Dice dice, Ground[] grounds) {
        if (op == Op.GUARD) {
            return guard(k);
        }
        to[k] = switch (op) {
            case RANDOM -> dice.aside((int) a[k], (int) b[k], (int) c[k]);
            case GROUND -> grounds[(int) c[k]].at(a[k], b[k]);
            case SLOPE_X, SLOPE_Z -> grounds[(int) c[k]].slope(a[k], b[k], op == Op.SLOPE_X);
            default -> op.apply(a[k], b[k], c[k]);
        };
        return 0;
    }

    private int guard(int k) {
        boolean finite = b[k] < Limits.LARGEST;
        to[k] = finite ? a[k] : 0;
        return finite ? 0 : (int) c[k];
    }
}
