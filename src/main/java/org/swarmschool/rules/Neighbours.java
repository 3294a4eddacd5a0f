package org.swarmschool.rules;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.swarmschool.sim.Grid;
import org.swarmschool.sim.Nearby;
import org.swarmschool.sim.ViewCone;

/** The neighbours that one agent perceives. One thread reuses it for many agents. */
final class Neighbours implements Grid.Visitor {
    private final Nearby scratch = new Nearby();
    private Bodies bodies = new Bodies();
    private ViewCone cone = new ViewCone(-2);
    private double cosine = -2;
    private int self;
    private int count;
    private int[] slots = new int[0];
    private double[] dx = new double[0];
    private double[] dy = new double[0];
    private double[] dz = new double[0];

    void find(Bodies among, int slot) {
        bodies = among;
        self = slot;
        count = 0;
        if (cosine != among.cosine) {
            cosine = among.cosine;
            cone = new ViewCone(cosine);
        }
        double[] fields = among.fields;
        int at = Bodies.FIELDS * slot;
        cone.aim(fields[at + 3], fields[at + 4], fields[at + 5]);
        IntBinaryOperator leaderOf = among.leaderOf;
        if (leaderOf == null) {
            among.grid.search(fields[at], fields[at + 1], fields[at + 2], scratch, this);
        } else {
            makeRoom(2);
            slots[0] = leaderOf.applyAsInt(slot, 0);
            slots[1] = leaderOf.applyAsInt(slot, 1);
            visit(fields[at], fields[at + 1], fields[at + 2], slots, slots[0] == slots[1] ? 1 : 2);
        }
    }

    /** Writes every candidate and counts those in view, which leaves no branch to mispredict. */
    @Override
    public void visit(double x, double y, double z, int[] found, int candidates) {
        makeRoom(count + candidates);
        double[] fields = bodies.fields;
        int kept = count;
        for (int k = 0; k < candidates; k++) {
            int slot = found[k];
            double toX = fields[Bodies.FIELDS * slot] - x;
            double toY = fields[Bodies.FIELDS * slot + 1] - y;
            double toZ = fields[Bodies.FIELDS * slot + 2] - z;
            slots[kept] = slot;
            dx[kept] = toX;
            dy[kept] = toY;
            dz[kept] = toZ;
            kept += (-(slot ^ self) >>> 31) & cone.keeps(toX, toY, toZ);
        }
        count = kept;
    }

    private void makeRoom(int size) {
        if (size > slots.length) {
            slots = Arrays.copyOf(slots, 2 * size);
            dx = Arrays.copyOf(dx, 2 * size);
            dy = Arrays.copyOf(dy, 2 * size);
            dz = Arrays.copyOf(dz, 2 * size);
        }
    }

    int count() {
        return count;
    }

    int id(int index) {
        return bodies.id(slots[index]);
    }

    /** Copies an input of the circuit for {@code length} neighbours. */
    void read(int input, int from, int length, double[] out) {
        if (input < Circuit.OFFSET) {
            double[] fields = bodies.fields;
            for (int k = 0; k < length; k++) {
                out[k] = fields[Bodies.FIELDS * slots[from + k] + input - Circuit.OTHER];
            }
        } else if (input < Circuit.DISTANCE) {
            System.arraycopy(
                    input == Circuit.OFFSET ? dx : input == Circuit.OFFSET + 1 ? dy : dz, from, out, 0, length);
        } else if (input == Circuit.DISTANCE) {
            for (int k = 0; k < length; k++) {
                int at = from + k;
                out[k] = Math.sqrt(dx[at] * dx[at] + dy[at] * dy[at] + dz[at] * dz[at]);
            }
        } else {
            double[] memory = bodies.columns[input - 1];
            for (int k = 0; k < length; k++) {
                out[k] = memory[bodies.rowAt[slots[from + k]]];
            }
        }
    }
}
