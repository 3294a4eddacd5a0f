package org.swarmschool.models.bees;

import static org.swarmschool.models.bees.BeeSettings.BOUNCE;
import static org.swarmschool.models.bees.BeeSettings.CENTRE_STRENGTH;
import static org.swarmschool.models.bees.BeeSettings.FOLLOW_STRENGTH;
import static org.swarmschool.models.bees.BeeSettings.MAX_SPEED;
import static org.swarmschool.models.bees.BeeSettings.MIDDLE_X;
import static org.swarmschool.models.bees.BeeSettings.MIDDLE_Y;
import static org.swarmschool.models.bees.BeeSettings.MIDDLE_Z;
import static org.swarmschool.models.bees.BeeSettings.REPEL;
import static org.swarmschool.models.bees.BeeSettings.REPEL_DISTANCE;
import static org.swarmschool.models.bees.BeeSettings.REPEL_STRENGTH;
import static org.swarmschool.models.bees.BeeSettings.SIZE;
import static org.swarmschool.models.bees.BeeSettings.SPEED_LIMIT;
import static org.swarmschool.models.bees.BeeSettings.WALLS;

import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Vector;

/** Rules 1 to 5 under one step's settings. After {@link #steer}, each term holds what its rule did to the velocity. */
final class Flight {
    final Vector follow = new Vector();
    final Vector repel = new Vector();
    final Vector limit = new Vector();
    final Vector wall = new Vector();
    final Vector centre = new Vector();

    private final double followStrength;
    private final double repelStrength;
    private final double tooClose;
    private final double maxSpeed;
    private final double wallDistance;
    private final double bounce;
    private final double centreStrength;
    private final Vector middle;
    private final Vector offset = new Vector();

    Flight(Settings settings) {
        followStrength = settings.strength(FOLLOW_STRENGTH);
        repelStrength = settings.get(REPEL_STRENGTH);
        tooClose = settings.get(REPEL) ? settings.get(REPEL_DISTANCE) : 0;
        maxSpeed = settings.get(SPEED_LIMIT) ? settings.get(MAX_SPEED) : Double.POSITIVE_INFINITY;
        wallDistance = settings.get(WALLS) ? settings.get(SIZE) / 2 : Double.POSITIVE_INFINITY;
        bounce = settings.get(BOUNCE);
        centreStrength = settings.strength(CENTRE_STRENGTH);
        middle = middle(settings);
    }

    static Vector middle(Settings settings) {
        return new Vector().set(settings.get(MIDDLE_X), settings.get(MIDDLE_Y), settings.get(MIDDLE_Z));
    }

    /** Turns {@code v} into the new velocity of a bee at {@code p}. The rules act in the article's order. */
    void steer(Vector p, Vector v, Vector firstLeader, Vector secondLeader) {
        follow.clear();
        repel.clear();
        heed(offset.set(firstLeader).add(p, -1));
        heed(offset.set(secondLeader).add(p, -1));
        v.add(follow).add(repel);

        limit.set(v).scale(-1);
        v.set(limited(v.x()), limited(v.y()), limited(v.z()));
        limit.add(v);

        wall.set(v).scale(-1);
        v.set(bounced(p.x(), v.x()), bounced(p.y(), v.y()), bounced(p.z(), v.z()));
        wall.add(v);

        v.add(signs(centre.set(middle).add(p, -1)).scale(centreStrength));
    }

    boolean repelsAt(double distance) {
        return distance < tooClose;
    }

    /** Rules 1 and 2: only the side on which a leader lies counts, not how far away it is. */
    private void heed(Vector toLeader) {
        if (repelsAt(toLeader.length())) {
            repel.add(signs(toLeader), -repelStrength);
        } else {
            follow.add(signs(toLeader), followStrength);
        }
    }

    /** Rule 3. */
    private double limited(double speed) {
        return Math.max(-maxSpeed, Math.min(maxSpeed, speed));
    }

    /** Rule 4. */
    private double bounced(double coordinate, double speed) {
        return Math.abs(coordinate) > wallDistance ? -Math.copySign(bounce, coordinate) : speed;
    }

    private static Vector signs(Vector vector) {
        return vector.set(Math.signum(vector.x()), Math.signum(vector.y()), Math.signum(vector.z()));
    }
}
