package org.swarmschool.sim;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Finds the agents within a radius of a point without looking at all of them. Agents are sorted by cell, with the cells
 * of a row along x side by side in memory, so a search reads a few unbroken runs. Flat worlds keep y at 0.
 */
public final class Grid {
    /** With this few agents, one cell is the quickest grid. */
    private static final int FEW = 64;
    /** Cells are this many times finer along x, so that a run hugs the sphere. */
    private static final int FINER = 4;

    private static final int CELLS_PER_AGENT = 8;

    private final Axis alongX = new Axis();
    private final Axis alongY = new Axis();
    private final Axis alongZ = new Axis();
    private double radius;
    private int[] firstSlot = new int[0];
    private int[] cellOf = new int[0];
    private int[] slotOf = new int[0];
    private int[] agentIn = new int[0];
    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private double[] zs = new double[0];

    /**
     * Makes space repeat along each axis whose period is above zero. Agents must then lie within half a period of the
     * origin, and no radius may exceed half a period.
     */
    public Grid periodic(double x, double y, double z) {
        alongX.period = x;
        alongY.period = y;
        alongZ.period = z;
        return this;
    }

    /** Takes in the first {@code count} positions. Later moves go unseen until the next call. */
    public void build(Vectors positions, int count, double searchRadius) {
        radius = searchRadius;
        if (agentIn.length < count || firstSlot.length == 0) {
            firstSlot = new int[CELLS_PER_AGENT * count + 3];
            cellOf = new int[count];
            slotOf = new int[count];
            agentIn = new int[count];
            xs = new double[count];
            ys = new double[count];
            zs = new double[count];
        }
        sort(positions, count, layOutCells(positions, count));
    }

    /** The agents in the order of their cells. Searching in this order is kind to the processor's cache. */
    public int agentAt(int slot) {
        return agentIn[slot];
    }

    public int slotOf(int agent) {
        return slotOf[agent];
    }

    /** Which of the agents within the radius a search keeps. */
    @FunctionalInterface
    public interface Filter {
        /** 1 to keep the agent at this offset, and 0 to drop it: a number, so that the search needs no branch. */
        int keeps(double dx, double dy, double dz);
    }

    /** Finds every agent but {@code except} that is nearer to the point than the radius. Safe from many threads. */
    public void near(double x, double y, double z, int except, Nearby out) {
        near(x, y, z, except, (dx, dy, dz) -> 1, out);
    }

    /** Finds those of them that pass a filter. */
    public void near(double x, double y, double z, int except, Filter filter, Nearby out) {
        double wrapX = alongX.wrap(x, radius);
        double wrapY = alongY.wrap(y, radius);
        double wrapZ = alongZ.wrap(z, radius);
        int count = 0;
        for (int i = wrapX == 0 ? 0 : 1; i >= 0; i--) {
            for (int j = wrapY == 0 ? 0 : 1; j >= 0; j--) {
                for (int k = wrapZ == 0 ? 0 : 1; k >= 0; k--) {
                    count = search(x + i * wrapX, y + j * wrapY, z + k * wrapZ, except, filter, count, out);
                }
            }
        }
        out.count = count;
    }

    /** Appends to the first {@code count} results, and returns how many there are then. */
    private int search(double x, double y, double z, int except, Filter filter, int count, Nearby out) {
        int found = keepWithinRadius(x, y, z, findRuns(x, y, z, out.runs), out);
        out.makeRoom(count + found);
        int kept = count;
        for (int i = 0; i < found; i++) {
            int slot = out.slots[i];
            double dx = xs[slot] - x;
            double dy = ys[slot] - y;
            double dz = zs[slot] - z;
            out.set(kept, agentIn[slot], dx, dy, dz);
            kept += agentIn[slot] == except ? 0 : filter.keeps(dx, dy, dz);
        }
        return kept;
    }

    /**
     * Notes where each row's run begins and ends, and returns how many such bounds there are. Finding all runs before
     * reading any lets the processor fetch them at once.
     */
    private int findRuns(double x, double y, double z, int[] runs) {
        int count = 0;
        int firstY = alongY.cell(y - radius);
        int lastY = alongY.cell(y + radius);
        int lastZ = alongZ.cell(z + radius);
        for (int cellZ = alongZ.cell(z - radius); cellZ <= lastZ; cellZ++) {
            double gapZ = alongZ.gap(z, cellZ);
            for (int cellY = firstY; cellY <= lastY; cellY++) {
                double gapY = alongY.gap(y, cellY);
                double reachSquared = radius * radius - gapY * gapY - gapZ * gapZ;
                if (reachSquared > 0) {
                    double reach = Math.sqrt(reachSquared);
                    int row = (cellZ * alongY.cells + cellY) * alongX.cells;
                    runs[count++] = firstSlot[row + alongX.cell(x - reach)];
                    runs[count++] = firstSlot[row + alongX.cell(x + reach) + 1];
                }
            }
        }
        return count;
    }

    /** Lists the slots that pass. Writing every slot and counting by the sign bit leaves no branch to mispredict. */
    private int keepWithinRadius(double x, double y, double z, int bounds, Nearby out) {
        if (out.slots.length < agentIn.length) {
            out.slots = new int[agentIn.length];
        }
        int[] slots = out.slots;
        double limit = radius * radius;
        int count = 0;
        for (int run = 0; run < bounds; run += 2) {
            for (int slot = out.runs[run], end = out.runs[run + 1]; slot < end; slot++) {
                double dx = xs[slot] - x;
                double dy = ys[slot] - y;
                double dz = zs[slot] - z;
                slots[count] = slot;
                count += (int) (Double.doubleToRawLongBits(dx * dx + dy * dy + dz * dz - limit) >>> 63);
            }
        }
        return count;
    }

    private int layOutCells(Vectors positions, int count) {
        alongX.cover(count, positions::x);
        alongY.cover(count, positions::y);
        alongZ.cover(count, positions::z);
        double allowed = count <= FEW ? 1 : CELLS_PER_AGENT * count;
        double side = count <= FEW ? Double.MAX_VALUE : Math.max(radius, 1e-9);
        while ((double) alongX.divide(side / FINER) * alongY.divide(side) * alongZ.divide(side) > allowed) {
            side *= 1.25;
        }
        return alongX.cells * alongY.cells * alongZ.cells;
    }

    /** A counting sort. It is stable, so the order of a search's results depends on the positions alone. */
    private void sort(Vectors positions, int count, int cells) {
        Arrays.fill(firstSlot, 0, cells + 2, 0);
        for (int agent = 0; agent < count; agent++) {
            int row = alongZ.cell(positions.z(agent)) * alongY.cells + alongY.cell(positions.y(agent));
            cellOf[agent] = row * alongX.cells + alongX.cell(positions.x(agent));
            firstSlot[cellOf[agent] + 2]++;
        }
        for (int cell = 2; cell < cells + 2; cell++) {
            firstSlot[cell] += firstSlot[cell - 1];
        }
        for (int agent = 0; agent < count; agent++) {
            int slot = firstSlot[cellOf[agent] + 1]++;
            slotOf[agent] = slot;
            agentIn[slot] = agent;
            xs[slot] = positions.x(agent);
            ys[slot] = positions.y(agent);
            zs[slot] = positions.z(agent);
        }
    }

    /**
     * The cells along one axis. The two end cells reach to infinity, so that a stray agent does not coarsen the rest.
     */
    private static final class Axis {
        private static final double DEVIATIONS = 3;

        double period;
        int cells;
        private double low;
        private double length;
        private double side;
        private double cellsPerUnit;

        void cover(int count, IntToDoubleFunction coordinate) {
            double min = Double.MAX_VALUE;
            double max = -Double.MAX_VALUE;
            double sum = 0;
            double squares = 0;
            for (int agent = 0; agent < count; agent++) {
                double value = coordinate.applyAsDouble(agent);
                min = value < min ? value : min;
                max = value > max ? value : max;
                sum += value;
                squares += value * value;
            }
            double mean = sum / Math.max(1, count);
            double spread = DEVIATIONS * Math.sqrt(Math.max(0, squares / Math.max(1, count) - mean * mean));
            low = Math.max(min, mean - spread);
            length = Math.max(0, Math.min(max, mean + spread) - low);
        }

        int divide(double cellSide) {
            side = cellSide;
            cellsPerUnit = 1 / cellSide;
            cells = (int) Math.min(1e6, length * cellsPerUnit) + 1;
            return cells;
        }

        int cell(double value) {
            return Math.max(0, Math.min(cells - 1, (int) ((value - low) * cellsPerUnit)));
        }

        /** How far a value lies outside a cell. */
        double gap(double value, int cell) {
            double below = cell == 0 ? 0 : low + cell * side - value;
            double above = cell == cells - 1 ? 0 : value - (low + (cell + 1) * side);
            return below > 0 ? below : above > 0 ? above : 0;
        }

        /** The shift to the other side of a periodic space, for a search that reaches over the edge; otherwise 0. */
        double wrap(double value, double reach) {
            return period > 0 && Math.abs(value) + reach > period / 2 ? -Math.copySign(period, value) : 0;
        }
    }
}
