package org.swarmschool.models.crowd;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Cancellation;

/**
 * The length of the shortest walk to a goal round obstacles, from everywhere. It solves the eikonal equation on a grid
 * by Sethian's fast marching.
 */
final class WalkingMap {
    private static final int CELLS = 120;
    private static final int SIDE = CELLS + 1;

    /** Walking through an obstacle costs this many times the distance, so that the map has a slope there too. */
    private static final double TOLL = 20;

    private final Inputs inputs;
    private final double cell;
    private final double[] lengths = new double[SIDE * SIDE];

    /** All that a map depends on. It covers a square of twice {@code half} about the origin. */
    record Inputs(Goal goal, List<Obstacle> obstacles, double half) {}

    private record Front(int node, double length) {}

    WalkingMap(Inputs inputs) {
        Cancellation.check();
        Budget.spend(lengths.length * (500.0 + 100.0 * inputs.obstacles.size()));
        this.inputs = inputs;
        cell = 2 * inputs.half / CELLS;
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
        Queue<Front> front =
                new PriorityQueue<>(Comparator.comparingDouble(Front::length).thenComparingInt(Front::node));
        double[] straight = new double[lengths.length];
        Arrays.setAll(straight, node -> inputs.goal.distance(place(node)));
        double nearest = Arrays.stream(straight).min().orElseThrow();
        for (int node = 0; node < lengths.length; node++) {
            if (straight[node] < nearest + 2 * cell) {
                front.add(new Front(node, straight[node]));
            }
        }
        while (!front.isEmpty()) {
            Front next = front.remove();
            if (Double.isInfinite(lengths[next.node])) {
                lengths[next.node] = next.length;
                spread(next.node % SIDE, next.node / SIDE, front);
            }
        }
    }

    Inputs inputs() {
        return inputs;
    }

    /**
     * The walking distance from a point: interpolated bilinearly between the grid's nodes, and in a straight line
     * beyond its edge.
     */
    double length(Vec3 from) {
        double x = Math.max(-inputs.half, Math.min(inputs.half, from.x()));
        double z = Math.max(-inputs.half, Math.min(inputs.half, from.z()));
        double across = (x + inputs.half) / cell;
        double down = (z + inputs.half) / cell;
        int column = Math.min(CELLS - 1, (int) across);
        int row = Math.min(CELLS - 1, (int) down);
        double u = across - column;
        double v = down - row;
        return (1 - v) * ((1 - u) * known(column, row) + u * known(column + 1, row))
                + v * ((1 - u) * known(column, row + 1) + u * known(column + 1, row + 1))
                + from.plus(-x, 0, -z).length();
    }

    private void spread(int column, int row, Queue<Front> front) {
        for (int way = 0; way < 4; way++) {
            int c = column + (way < 2 ? 2 * way - 1 : 0);
            int r = row + (way < 2 ? 0 : 2 * way - 5);
            if (inside(c, r) && Double.isInfinite(known(c, r))) {
                double a = Math.min(known(c - 1, r), known(c + 1, r));
                double b = Math.min(known(c, r - 1), known(c, r + 1));
                double h = cell * toll(place(r * SIDE + c));
                double length = Math.abs(a - b) >= h
                        ? Math.min(a, b) + h
                        : (a + b + Math.sqrt(2 * h * h - (a - b) * (a - b))) / 2;
                front.add(new Front(r * SIDE + c, length));
            }
        }
    }

    private double toll(Vec3 place) {
        for (Obstacle obstacle : inputs.obstacles) {
            if (obstacle.covers(place)) {
                return TOLL;
            }
        }
        return 1;
    }

    private double known(int column, int row) {
        return inside(column, row) ? lengths[row * SIDE + column] : Double.POSITIVE_INFINITY;
    }

    private static boolean inside(int column, int row) {
        return column >= 0 && column < SIDE && row >= 0 && row < SIDE;
    }

    private Vec3 place(int node) {
        int row = node / SIDE;
        return new Vec3(node % SIDE * cell - inputs.half, 0, row * cell - inputs.half);
    }
}
