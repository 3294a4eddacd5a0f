package org.swarmschool.models;

import java.util.BitSet;
import java.util.stream.Stream;
import org.swarmschool.drawing.Pose;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Cancellation;

/** The boxes that a cloud touches in one grid, at every level: a box of level k has a side of L / 2ᵏ. */
final class BoxGrid {
    private final Pose axes;
    private final Vec3 corner;
    private final double size;
    private final int finest;
    private final int rows;
    private final int layers;
    private final BitSet[] touched;
    private final int[] counts;

    /**
     * Counts the boxes.
     *
     * @param axes the grid's; a flat cloud lies across their forward and up
     * @param size L
     * @param shift how far the grid starts before the cloud along each axis
     */
    BoxGrid(Cloud cloud, Pose axes, double size, Vec3 shift, int finest, boolean flat) {
        this.axes = axes;
        this.size = size;
        this.finest = finest;
        Cloud.Bounds bounds = cloud.bounds(axes.forward(), axes.up(), axes.side());
        corner = bounds.low().minus(flat ? new Vec3(shift.x(), shift.y(), 0) : shift);
        double perUnit = (1 << finest) / size;
        rows = (int) ((bounds.high().y() - corner.y()) * perUnit) + 1;
        layers = (int) ((bounds.high().z() - corner.z()) * perUnit) + 1;
        touched = Stream.generate(BitSet::new).limit(finest + 1L).toArray(BitSet[]::new);
        counts = new int[finest + 1];
        Budget.spend(30.0 * cloud.count());
        for (int i = 0; i < cloud.count(); i++) {
            Cancellation.check();
            Vec3 point = cloud.get(i);
            mark(
                    (int) ((point.dot(axes.forward()) - corner.x()) * perUnit),
                    (int) ((point.dot(axes.up()) - corner.y()) * perUnit),
                    (int) ((point.dot(axes.side()) - corner.z()) * perUnit));
        }
    }

    /** Marks a smallest box and the larger ones that hold it, up to the first that was marked before. */
    private void mark(int column, int row, int layer) {
        for (int up = 0; up <= finest; up++) {
            int box = ((column >> up) * across(rows, up) + (row >> up)) * across(layers, up) + (layer >> up);
            if (touched[finest - up].get(box)) {
                return;
            }
            touched[finest - up].set(box);
            counts[finest - up]++;
        }
    }

    private static int across(int smallest, int up) {
        return ((smallest - 1) >> up) + 1;
    }

    int count(int level) {
        return counts[level];
    }

    /** The corner, with the least coordinates, of each touched box. */
    Stream<Vec3> corners(int level) {
        int high = across(rows, finest - level);
        int deep = across(layers, finest - level);
        return touched[level].stream().mapToObj(box -> {
            int column = box / deep / high;
            int row = box / deep % high;
            return axes.turn(corner.plus(new Vec3(column, row, box % deep).times(size / (1 << level))));
        });
    }
}
