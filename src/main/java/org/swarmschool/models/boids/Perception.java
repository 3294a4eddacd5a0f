package org.swarmschool.models.boids;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Grid;
import org.swarmschool.sim.Nearby;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;
import org.swarmschool.sim.Workers;

/** What each bird sees at one step, as the three sums that its urges need. */
final class Perception {
    private static final int BIRDS_PER_PART = 256;

    private final Vectors positions;
    private final Vectors velocities;
    private final Grid grid = new Grid();
    private final int[] seen;
    private final Vectors velocitySums;
    private final Vectors offsetSums;
    private final Vectors escapeSums;
    private final List<Nearby> scratch = new ArrayList<>();
    private Traits.@Nullable Sight lookedWith;

    Perception(Vectors positions, Vectors velocities) {
        this.positions = positions;
        this.velocities = velocities;
        seen = new int[positions.count()];
        velocitySums = new Vectors(seen.length);
        offsetSums = new Vectors(seen.length);
        escapeSums = new Vectors(seen.length);
    }

    /** Looks round for every bird, unless that was done since they last moved. */
    void look(Traits traits, Workers workers) {
        Traits.Sight sight = traits.sight();
        if (sight.equals(lookedWith)) {
            return;
        }
        while (scratch.size() < workers.threads()) {
            scratch.add(new Nearby());
        }
        grid.periodic(traits.box(), traits.box(), traits.box()).build(positions, seen.length, sight.radius());
        workers.split(seen.length, BIRDS_PER_PART, (worker, from, to) -> {
            for (int slot = from; slot < to; slot++) {
                sum(grid.agentAt(slot), sight, scratch.get(worker));
            }
        });
        lookedWith = sight;
    }

    void birdsMoved() {
        lookedWith = null;
    }

    /** |N_i|. */
    int seen(int bird) {
        return seen[bird];
    }

    /** Σ v_j over the birds in view. */
    Vector velocitySum(int bird, Vector out) {
        return velocitySums.get(bird, out);
    }

    /** Σ (p_j − p_i) over the birds in view. */
    Vector offsetSum(int bird, Vector out) {
        return offsetSums.get(bird, out);
    }

    /** Σ (p_i − p_j) over the birds in view that are too close. */
    Vector escapeSum(int bird, Vector out) {
        return escapeSums.get(bird, out);
    }

    /** The birds in one bird's view, each with the offset to it. */
    Map<Integer, Vec3> inView(int bird, Traits.Sight sight) {
        Nearby near = new Nearby();
        grid.near(positions.x(bird), positions.y(bird), positions.z(bird), bird, near);
        Map<Integer, Vec3> found = new TreeMap<>();
        double bound = coneBound(bird, sight);
        for (int k = 0; k < near.count(); k++) {
            if (inCone(bird, bound, near, k) == 1) {
                found.put(near.agent(k), new Vec3(near.dx(k), near.dy(k), near.dz(k)));
            }
        }
        return found;
    }

    /**
     * Each neighbour counts times 1 or 0 rather than behind an if, which the processor could not predict; and the sums
     * are plain numbers, which it keeps in its registers.
     */
    private void sum(int bird, Traits.Sight sight, Nearby near) {
        grid.near(positions.x(bird), positions.y(bird), positions.z(bird), bird, near);
        double bound = coneBound(bird, sight);
        double tooClose = sight.tooClose() * sight.tooClose();
        double count = 0;
        double vx = 0, vy = 0, vz = 0;
        double dx = 0, dy = 0, dz = 0;
        double ex = 0, ey = 0, ez = 0;
        for (int k = 0; k < near.count(); k++) {
            double visible = inCone(bird, bound, near, k);
            double crowding = visible * below(near.distanceSquared(k), tooClose);
            count += visible;
            vx += visible * velocities.x(near.agent(k));
            vy += visible * velocities.y(near.agent(k));
            vz += visible * velocities.z(near.agent(k));
            dx += visible * near.dx(k);
            dy += visible * near.dy(k);
            dz += visible * near.dz(k);
            ex -= crowding * near.dx(k);
            ey -= crowding * near.dy(k);
            ez -= crowding * near.dz(k);
        }
        seen[bird] = (int) count;
        velocitySums.set(bird, vx, vy, vz);
        offsetSums.set(bird, dx, dy, dz);
        escapeSums.set(bird, ex, ey, ez);
    }

    /**
     * 1 if the angle between v and the offset d is at most α. That is v·d ≥ |v||d| cos α, here with each side times its
     * own size to spare the square roots. A bird at rest passes, and so sees all round.
     */
    private int inCone(int bird, double bound, Nearby near, int k) {
        double ahead =
                velocities.x(bird) * near.dx(k) + velocities.y(bird) * near.dy(k) + velocities.z(bird) * near.dz(k);
        return 1 - below(ahead * Math.abs(ahead), bound * near.distanceSquared(k));
    }

    private double coneBound(int bird, Traits.Sight sight) {
        return sight.cosine() * Math.abs(sight.cosine()) * velocities.lengthSquared(bird);
    }

    /** 1 if a &lt; b, from the sign bit of the difference. Adding 0 clears the sign of −0. */
    private static int below(double a, double b) {
        return (int) (Double.doubleToRawLongBits(a - b + 0.0) >>> 63);
    }
}
