package org.swarmschool.models.boids;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Grid;
import org.swarmschool.sim.Nearby;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;
import org.swarmschool.sim.ViewCone;
import org.swarmschool.sim.Workers;

/**
 * What each bird sees at one step, as the three sums that {@link FiveUrges} needs. This is the fast search, and no part
 * of the rule. All data is kept in the grid's order, so that neighbours are near in memory, and threads write far
 * apart.
 */
final class Perception {
    private static final int BIRDS_PER_PART = 128;

    /** For each slot, {@link #birds} holds a position and a velocity, and {@link #sums} three vectors. */
    private static final int BIRD = 6;

    private static final int SUMS = 9;

    private final Vectors positions;
    private final Vectors velocities;
    private final Grid grid = new Grid();
    private final double[] birds;
    private final double[] sums;
    private final int[] seen;
    private final int[] tooClose;
    private final List<Nearby> scratch = new ArrayList<>();
    private BoidConstants.@Nullable Sight lookedWith;
    private @Nullable FrozenNeighbours frozen;

    Perception(Vectors positions, Vectors velocities) {
        this.positions = positions;
        this.velocities = velocities;
        seen = new int[positions.count()];
        tooClose = new int[seen.length];
        birds = new double[BIRD * seen.length];
        sums = new double[SUMS * seen.length];
    }

    /**
     * Finds the neighbours of every bird, unless that was done since they last moved. If neighbours are frozen, those
     * are used instead.
     */
    void look(BoidConstants constants, @Nullable FrozenNeighbours kept, Workers workers) {
        BoidConstants.Sight sight = constants.sight();
        if (sight.equals(lookedWith) && Objects.equals(kept, frozen)) {
            return;
        }
        lookedWith = null; // in case this is cancelled half-way
        while (scratch.size() < workers.threads()) {
            scratch.add(new Nearby());
        }
        frozen = kept;
        grid.periodic(constants.box(), constants.box(), constants.box());
        if (kept == null) {
            grid.build(positions, seen.length, sight.radius());
        } else {
            grid.build(kept.positions(), seen.length, kept.sight().radius());
        }
        for (int bird = 0; bird < seen.length; bird++) {
            int at = BIRD * grid.slotOf(bird);
            birds[at] = positions.x(bird);
            birds[at + 1] = positions.y(bird);
            birds[at + 2] = positions.z(bird);
            birds[at + 3] = velocities.x(bird);
            birds[at + 4] = velocities.y(bird);
            birds[at + 5] = velocities.z(bird);
        }
        if (kept != null) {
            workers.split(seen.length, BIRDS_PER_PART, (worker, from, to) -> {
                for (int bird = from; bird < to; bird++) {
                    sumAmongFrozen(bird, constants, scratch.get(worker));
                }
            });
        } else if (seen.length <= Grid.FEW && constants.box() == 0) {
            Budget.spend(3.0 * seen.length * seen.length);
            ViewCone cone = new ViewCone(sight.cosine());
            for (int slot = 0; slot < seen.length; slot++) {
                sumAmongFew(slot, sight, cone);
            }
        } else {
            workers.split(seen.length, BIRDS_PER_PART, (worker, from, to) -> {
                Adder adder = new Adder(sight);
                for (int slot = from; slot < to; slot++) {
                    adder.sumFor(slot, scratch.get(worker));
                }
            });
        }
        lookedWith = sight;
    }

    void birdsMoved() {
        lookedWith = null;
    }

    /** |N_i|. */
    int seen(int bird) {
        return seen[grid.slotOf(bird)];
    }

    /** How many of those are too close. */
    int tooClose(int bird) {
        return tooClose[grid.slotOf(bird)];
    }

    /** Σ v_j over the birds in view. */
    Vector velocitySum(int bird, Vector out) {
        return sum(bird, 0, out);
    }

    /** Σ (p_j − p_i) over the birds in view. */
    Vector offsetSum(int bird, Vector out) {
        return sum(bird, 3, out);
    }

    /** Σ (p_i − p_j) over the birds in view that are too close. */
    Vector awayFromTooClose(int bird, Vector out) {
        return sum(bird, 6, out);
    }

    private Vector sum(int bird, int first, Vector out) {
        int at = SUMS * grid.slotOf(bird) + first;
        return out.set(sums[at], sums[at + 1], sums[at + 2]);
    }

    /** The birds in one bird's view, each with the offset to it, as of the last {@link #look}. */
    Map<Integer, Vec3> inView(int bird, BoidConstants constants) {
        Nearby near = neighbours(bird, constants.sight(), scratch.get(0));
        Map<Integer, Vec3> found = new TreeMap<>();
        for (int k = 0; k < near.count(); k++) {
            found.put(near.agent(k), Vec3.of(offset(bird, near.agent(k), constants, new Vector())));
        }
        return found;
    }

    private Nearby neighbours(int bird, BoidConstants.Sight sight, Nearby out) {
        Vectors p = frozen == null ? positions : frozen.positions();
        Vectors v = frozen == null ? velocities : frozen.velocities();
        ViewCone cone = new ViewCone((frozen == null ? sight : frozen.sight()).cosine());
        cone.aim(v.x(bird), v.y(bird), v.z(bird));
        grid.near(p.x(bird), p.y(bird), p.z(bird), bird, cone, out);
        return out;
    }

    private Vector offset(int from, int to, BoidConstants constants, Vector out) {
        return constants.wrap(positions.get(to, out).add(positions.x(from), positions.y(from), positions.z(from), -1));
    }

    /** Sums over the frozen neighbours, using their present positions and velocities. */
    private void sumAmongFrozen(int bird, BoidConstants constants, Nearby space) {
        Nearby near = neighbours(bird, constants.sight(), space);
        Vector each = new Vector(), flight = new Vector(), towards = new Vector(), away = new Vector();
        int slot = grid.slotOf(bird);
        seen[slot] = near.count();
        tooClose[slot] = 0;
        for (int k = 0; k < near.count(); k++) {
            flight.add(velocities.get(near.agent(k), each));
            towards.add(offset(bird, near.agent(k), constants, each));
            if (each.length() < constants.sight().tooClose()) {
                tooClose[slot]++;
                away.add(each, -1);
            }
        }
        store(SUMS * slot, flight.x(), flight.y(), flight.z());
        store(SUMS * slot + 3, towards.x(), towards.y(), towards.z());
        store(SUMS * slot + 6, away.x(), away.y(), away.z());
    }

    /**
     * Tests every bird, without the grid. This is fastest for a few birds, because the processor learns to predict the
     * branches.
     */
    private void sumAmongFew(int slot, BoidConstants.Sight sight, ViewCone cone) {
        int self = BIRD * slot;
        double x = birds[self], y = birds[self + 1], z = birds[self + 2];
        cone.aim(birds[self + 3], birds[self + 4], birds[self + 5]);
        double radiusSquared = sight.radius() * sight.radius();
        double tooCloseSquared = sight.tooClose() * sight.tooClose();
        double vx = 0, vy = 0, vz = 0;
        double ox = 0, oy = 0, oz = 0;
        double ax = 0, ay = 0, az = 0;
        int count = 0;
        int close = 0;
        for (int at = 0; at < birds.length; at += BIRD) {
            double dx = birds[at] - x, dy = birds[at + 1] - y, dz = birds[at + 2] - z;
            double distanceSquared = dx * dx + dy * dy + dz * dz;
            if (distanceSquared < radiusSquared && cone.holds(dx, dy, dz) && at != self) {
                count++;
                vx += birds[at + 3];
                vy += birds[at + 4];
                vz += birds[at + 5];
                ox += dx;
                oy += dy;
                oz += dz;
                if (distanceSquared < tooCloseSquared) {
                    close++;
                    ax -= dx;
                    ay -= dy;
                    az -= dz;
                }
            }
        }
        seen[slot] = count;
        tooClose[slot] = close;
        store(SUMS * slot, vx, vy, vz);
        store(SUMS * slot + 3, ox, oy, oz);
        store(SUMS * slot + 6, ax, ay, az);
    }

    private void store(int at, double x, double y, double z) {
        sums[at] = x;
        sums[at + 1] = y;
        sums[at + 2] = z;
    }

    /** Makes the sums of one bird after another. Its loops have no branches, which could not be predicted. */
    private final class Adder implements Grid.Visitor {
        private final ViewCone cone;
        private final double tooCloseSquared;
        private int self;

        Adder(BoidConstants.Sight sight) {
            cone = new ViewCone(sight.cosine());
            tooCloseSquared = sight.tooClose() * sight.tooClose();
        }

        void sumFor(int slot, Nearby space) {
            self = slot;
            seen[slot] = 0;
            tooClose[slot] = 0;
            for (int i = 0; i < SUMS; i++) {
                sums[SUMS * slot + i] = 0;
            }
            int at = BIRD * slot;
            cone.aim(birds[at + 3], birds[at + 4], birds[at + 5]);
            grid.search(birds[at], birds[at + 1], birds[at + 2], space, this);
        }

        @Override
        public void visit(double x, double y, double z, int[] slots, int count) {
            int inView = 0;
            for (int k = 0; k < count; k++) {
                int slot = slots[k];
                int at = BIRD * slot;
                int other = -(slot ^ self) >>> 31; // 0 for the bird itself, and else 1
                slots[inView] = slot;
                inView += other & cone.keeps(birds[at] - x, birds[at + 1] - y, birds[at + 2] - z);
            }
            add(x, y, z, slots, inView);
        }

        /** The sums are plain numbers here, which the processor keeps in its registers. */
        private void add(double x, double y, double z, int[] slots, int count) {
            int out = SUMS * self;
            double vx = sums[out], vy = sums[out + 1], vz = sums[out + 2];
            double ox = sums[out + 3], oy = sums[out + 4], oz = sums[out + 5];
            double ax = sums[out + 6], ay = sums[out + 7], az = sums[out + 8];
            int close = 0;
            for (int k = 0; k < count; k++) {
                int at = BIRD * slots[k];
                double dx = birds[at] - x, dy = birds[at + 1] - y, dz = birds[at + 2] - z;
                int near = ViewCone.below(dx * dx + dy * dy + dz * dz, tooCloseSquared);
                close += near;
                vx += birds[at + 3];
                vy += birds[at + 4];
                vz += birds[at + 5];
                ox += dx;
                oy += dy;
                oz += dz;
                ax -= near * dx;
                ay -= near * dy;
                az -= near * dz;
            }
            seen[self] += count;
            tooClose[self] += close;
            store(out, vx, vy, vz);
            store(out + 3, ox, oy, oz);
            store(out + 6, ax, ay, az);
        }
    }
}
