package org.swarmschool.models.escape;

import java.util.Arrays;
import org.swarmschool.sim.Grid;
import org.swarmschool.sim.Nearby;
import org.swarmschool.sim.Vectors;

/** The pairs of people near enough to matter. One search serves several substeps, as people move little in each. */
final class Pairs {
    private final Grid grid = new Grid();
    private final Nearby nearby = new Nearby();
    private int[] members = new int[0];
    private int count;

    /** Finds each pair whose bodies are less than {@code gap} apart. */
    void find(Evacuation crowd, double gap) {
        Vectors positions = crowd.positions;
        grid.build(positions, crowd.present(), 2 * Evacuation.LARGEST_RADIUS + gap);
        count = 0;
        for (int i = 0; i < crowd.present(); i++) {
            grid.near(positions.x(i), 0, positions.z(i), i, nearby);
            for (int n = 0; n < nearby.count(); n++) {
                int j = nearby.agent(n);
                double reach = crowd.radius(i) + crowd.radius(j) + gap;
                if (j > i && nearby.distanceSquared(n) < reach * reach) {
                    add(i, j);
                }
            }
        }
    }

    int count() {
        return count;
    }

    int first(int pair) {
        return members[2 * pair];
    }

    int second(int pair) {
        return members[2 * pair + 1];
    }

    private void add(int i, int j) {
        if (2 * count == members.length) {
            members = Arrays.copyOf(members, 2 * members.length + 64);
        }
        members[2 * count] = i;
        members[2 * count++ + 1] = j;
    }
}
