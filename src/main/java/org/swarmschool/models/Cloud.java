package org.swarmschool.models;

import java.util.Arrays;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Cancellation;

/** A growing set of points, for {@link BoxCount}. */
public final class Cloud {
    private double[] values = new double[3 * 256];
    private int count;

    public void add(Vec3 point) {
        Cancellation.check();
        Budget.spend(15);
        if (3 * count == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[3 * count] = point.x();
        values[3 * count + 1] = point.y();
        values[3 * count + 2] = point.z();
        count++;
    }

    /** Adds points along a line, at most {@code spacing} apart: half of the smallest box is close enough. */
    public void addLine(Vec3 from, Vec3 to, double spacing) {
        Vec3 line = to.minus(from);
        int pieces = (int) Math.ceil(line.length() / spacing);
        for (int i = 0; i <= pieces; i++) {
            add(i == 0 ? from : from.plus(line.times((double) i / pieces)));
        }
    }

    public int count() {
        return count;
    }

    public Vec3 get(int index) {
        return new Vec3(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
    }

    /** The corners of the least box with these axes that holds every point, in the axes' own coordinates. */
    public Bounds bounds(Vec3 first, Vec3 second, Vec3 third) {
        double[] a = span(first);
        double[] b = span(second);
        double[] c = span(third);
        return new Bounds(new Vec3(a[0], b[0], c[0]), new Vec3(a[1], b[1], c[1]));
    }

    private double[] span(Vec3 axis) {
        Cancellation.check();
        Budget.spend(4.0 * count);
        double low = count == 0 ? 0 : get(0).dot(axis);
        double high = low;
        for (int i = 0; i < count; i++) {
            double along = get(i).dot(axis);
            low = along < low ? along : low;
            high = along > high ? along : high;
        }
        return new double[] {low, high};
    }

    /** Two opposite corners of a box. */
    public record Bounds(Vec3 low, Vec3 high) {
        public Vec3 size() {
            return high.minus(low);
        }

        public double longestSide() {
            return Math.max(size().x(), Math.max(size().y(), size().z()));
        }
    }
}
