package org.swarmschool.models.escape;

import static org.swarmschool.sim.Words.translatable;

import java.util.stream.IntStream;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.BoxCount;
import org.swarmschool.models.Cloud;

/** Box counting on the centres of the people in the room. */
final class CrowdBoxCount {
    /** The finest level that is fitted. With smaller boxes, nearly every person has a box of their own. */
    private static final int FINEST = 4;

    private CrowdBoxCount() {}

    static double dimension(Evacuation crowd) {
        return count(crowd, FINEST).dimension();
    }

    static void draw(Evacuation crowd, int level, Easel easel) {
        count(crowd, Math.max(FINEST, level))
                .draw(easel, level, translatable("{0 box holds|boxes hold} people ({1} across)"));
        easel.panel(count(crowd, FINEST).chart("box-count"));
    }

    /** The points lie above the heads, so that the people do not hide the boxes. */
    private static BoxCount count(Evacuation crowd, int finest) {
        Cloud cloud = new Cloud();
        IntStream.range(0, crowd.present())
                .filter(crowd::isInside)
                .forEach(i -> cloud.add(Vec3.of(crowd.positions, i).plus(0, RoomPicture.OVERHEAD, 0)));
        return new BoxCount(cloud, Vec3.UP, 1, finest);
    }
}
