package org.swarmschool.sim;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the agents within a radius of a point without looking at all of them. Agents are sorted by cell, with the cells
 * of a row along x side by side in memory, so a search reads a few unbroken runs. Flat worlds keep y at 0.
 */
public final class Grid {
    /** With this few agents, one cell is the quickest grid, and each agent's slot is its own number. */
    public static final int FEW = 64;
    /** Cells are this many times finer along x, so that a run of cells fits the search sphere closely. */
    private static final int FINER = 4;

    private static final int CELLS_PER_AGENT = 8;
    private static final Filter ALL = (dx, dy, dz) -> 1;

    private final GridAxis alongX = new GridAxis();
    private final GridAxis alongY = new GridAxis();
    private final GridAxis alongZ = new GridAxis();
    private double radius;
    private int agents;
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

    /** Sorts the first {@code count} positions into cells. Later moves are not seen until the next call. */
    public void build(Vectors positions, int count, double searchRadius) {
        radius = searchRadius;
        Budget.spend(30.0 * count);
        if (agentIn.length < count || firstSlot.length == 0) {
            firstSlot = new int[CELLS_PER_AGENT * count + 3];
            cellOf = new int[count];
            slotOf = new int[count];
            agentIn = new int[count];
            xs = new double[count];
            ys = new double[count];
            zs = new double[count];
        }
        agents = count;
        if (count <= FEW) {
            for (int agent = 0; agent < count; agent++) {
                put(agent, agent, positions);
            }
        } else {
            sort(positions, count, layOutCells(positions, count));
        }
    }

    /** The agents in the order of their cells. Searching in this order makes good use of the processor's cache. */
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
        near(x, y, z, except, ALL, out);
    }

    /** Finds the agents within the radius that also pass a filter. */
    public void near(double x, double y, double z, int except, Filter filter, Nearby out) {
        out.count = 0;
        search(x, y, z, except, filter, out, null);
    }

    /** Receives the results of a search in place, without copying. Internal. */
    @FunctionalInterface
    public interface Visitor {
        /**
         * The first {@code count} of {@code slots} are within the radius of the point; the visitor may overwrite them.
         * Near a joined edge it is called again for each image of the point.
         */
        void visit(double x, double y, double z, int[] slots, int count);
    }

    /** The search behind {@link #near}, for a caller that needs no list. It excludes no agent. Internal. */
    public void search(double x, double y, double z, Nearby scratch, Visitor visitor) {
        search(x, y, z, -1, ALL, scratch, visitor);
    }

    /** Passes the agents found to the visitor or, if there is no visitor, lists them. */
    private void search(
            double x, double y, double z, int except, Filter filter, Nearby scratch, @Nullable Visitor visitor) {
        Cancellation.check();
        scratch.fit(agents);
        double wrapX = alongX.wrap(x, radius);
        double wrapY = alongY.wrap(y, radius);
        double wrapZ = alongZ.wrap(z, radius);
        int edges = (wrapX == 0 ? 0 : 4) | (wrapY == 0 ? 0 : 2) | (wrapZ == 0 ? 0 : 1);
        int image = 0;
        do {
            image = (image - 1) & edges; // each subset of the edges, from all of them down to none
            double atX = x + (image >> 2) * wrapX;
            double atY = y + (image >> 1 & 1) * wrapY;
            double atZ = z + (image & 1) * wrapZ;
            int found = keepWithinRadius(atX, atY, atZ, findRuns(atX, atY, atZ, scratch.runs), scratch);
            if (visitor == null) {
                list(atX, atY, atZ, found, except, filter, scratch);
            } else {
                visitor.visit(atX, atY, atZ, scratch.slots, found);
            }
        } while (image != 0);
    }

    private void list(double x, double y, double z, int found, int except, Filter filter, Nearby out) {
        out.makeRoom(out.count + found);
        int kept = out.count;
        for (int i = 0; i < found; i++) {
            int slot = out.slots[i];
            double dx = xs[slot] - x;
            double dy = ys[slot] - y;
            double dz = zs[slot] - z;
            out.set(kept, agentIn[slot], dx, dy, dz);
            kept += agentIn[slot] == except ? 0 : filter.keeps(dx, dy, dz);
        }
        out.count = kept;
    }

    /**
     * Notes where each row's run begins and ends, and returns how many such bounds there are. Finding all runs before
     * reading any lets the processor fetch them at once.
     */
    private int findRuns(double x, double y, double z, int[] runs) {
        if (agents <= FEW) {
            runs[0] = 0;
            runs[1] = agents;
            return 2;
        }
        int count = 0;
        double gapX = alongX.gapToAll(x);
        int firstY = alongY.cell(y - radius);
        int lastY = alongY.cell(y + radius);
        int lastZ = alongZ.cell(z + radius);
        for (int cellZ = alongZ.cell(z - radius); cellZ <= lastZ; cellZ++) {
            double gapZ = alongZ.gap(z, cellZ);
            for (int cellY = firstY; cellY <= lastY; cellY++) {
                double gapY = alongY.gap(y, cellY);
                double reachSquared = radius * radius - gapY * gapY - gapZ * gapZ;
                if (reachSquared > gapX * gapX) {
                    double reach = Math.sqrt(reachSquared);
                    int row = (cellZ * alongY.cells + cellY) * alongX.cells;
                    runs[count++] = firstSlot[row + alongX.cell(x - reach)];
                    runs[count++] = firstSlot[row + alongX.cell(x + reach) + 1];
                }
            }
        }
        return count;
    }

    /**
     * Lists the slots that are within the radius. Writing every slot and counting by the sign bit leaves no branch to
     * mispredict.
     */
    private int keepWithinRadius(double x, double y, double z, int bounds, Nearby out) {
        int[] slots = out.slots;
        double limit = radius * radius;
        int count = 0;
        int tried = 0;
        for (int run = 0; run < bounds; run += 2) {
            tried += out.runs[run + 1] - out.runs[run];
            for (int slot = out.runs[run], end = out.runs[run + 1]; slot < end; slot++) {
                double dx = xs[slot] - x;
                double dy = ys[slot] - y;
                double dz = zs[slot] - z;
                slots[count] = slot;
                count += ViewCone.signBit(dx * dx + dy * dy + dz * dz - limit);
            }
        }
        Budget.spend(30 + 15.0 * bounds + 2.0 * tried + 6.0 * count);
        return count;
    }

    private int layOutCells(Vectors positions, int count) {
        alongX.cover(count, positions, 0);
        alongY.cover(count, positions, 1);
        alongZ.cover(count, positions, 2);
        double allowed = CELLS_PER_AGENT * count;
        double side = Math.max(radius, 1e-9);
        while ((double) alongX.divide(side / FINER) * alongY.divide(side) * alongZ.divide(side) > allowed) {
            side *= 1.25;
        }
        alongY.findEdges();
        alongZ.findEdges();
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
            put(agent, firstSlot[cellOf[agent] + 1]++, positions);
        }
    }

    private void put(int agent, int slot, Vectors positions) {
        slotOf[agent] = slot;
        agentIn[slot] = agent;
        xs[slot] = positions.x(agent);
        ys[slot] = positions.y(agent);
        zs[slot] = positions.z(agent);
    }
}
