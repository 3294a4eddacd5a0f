package org.swarmschool.models.walkers;

import static org.swarmschool.models.walkers.WalkerSettings.BYSTANDERS;
import static org.swarmschool.models.walkers.WalkerSettings.STANDS_X;
import static org.swarmschool.models.walkers.WalkerSettings.STANDS_Z;

import java.util.List;
import org.swarmschool.sim.Grid;
import org.swarmschool.sim.Nearby;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Vectors;

/** Finds the people near a walker: others who have not yet arrived, and bystanders, whose ids follow the walkers'. */
final class Neighbours {
    private final Ground ground;
    private final Grid grid;
    private final Vectors places;
    private final int[] idAt;
    private final int[] slotOf;

    Neighbours(Ground ground) {
        this.ground = ground;
        grid = new Grid().periodic(ground.period(), 0, 0);
        places = new Vectors(ground.count() + BYSTANDERS.maxRows());
        idAt = new int[places.count()];
        slotOf = new int[ground.count()];
    }

    void build(Vectors positions, boolean[] arrived, List<Settings> bystanders, double radius) {
        int count = 0;
        for (int walker = 0; walker < ground.count(); walker++) {
            if (!arrived[walker]) {
                slotOf[walker] = count;
                idAt[count] = walker;
                places.set(count++, positions.x(walker), 0, positions.z(walker));
            }
        }
        for (int row = 0; row < bystanders.size(); row++) {
            idAt[count] = ground.count() + row;
            places.set(
                    count++,
                    ground.wrapped(bystanders.get(row).get(STANDS_X)),
                    0,
                    bystanders.get(row).get(STANDS_Z));
        }
        grid.build(places, count, radius);
    }

    void near(int walker, Nearby out) {
        int slot = slotOf[walker];
        grid.near(places.x(slot), 0, places.z(slot), slot, out);
    }

    int id(Nearby found, int index) {
        return idAt[found.agent(index)];
    }
}
