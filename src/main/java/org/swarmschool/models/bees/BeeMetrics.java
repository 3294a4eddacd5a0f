package org.swarmschool.models.bees;

import java.util.List;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Groups;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/** What is measured of a swarm: a metric to reveal each rule. */
final class BeeMetrics {
    /** Bees nearer than this, in units, are of one group. */
    static final double LINK = 40;

    /** A bee nearer than this to another, in units, is crowded. */
    private static final double TOUCH = 5;

    /** The steps that scattered bees need to gather, which the average leaves out. */
    private static final int GATHERING = 200;

    static final Metric RADIUS = Metric.of(
            "radius",
            "Radius",
            "units",
            Hue.BLUE,
            "The root mean square distance of the bees from their own centre. Rule 1 keeps it small.");
    static final Metric GROUPS = Metric.of(
            "groups",
            "Groups",
            "",
            Hue.YELLOW,
            "How many groups there are, linking bees within 40 units. Rule 7 merges them.");
    static final Metric SPEED =
            Metric.of("speed", "Speed", "units/step", Hue.ORANGE, "The bees' mean speed. Rule 3 holds it down.");
    static final Metric CROWDING = Metric.of(
                    "crowding",
                    "Crowding",
                    "",
                    Hue.VERMILION,
                    "The share of bees within 5 units of another. Rule 2 lowers it.")
            .on(Metric.Scale.SHARE);
    static final Metric OFF_CENTRE = Metric.of(
            "offCentre",
            "From the middle",
            "units",
            Hue.GREEN,
            "The distance from the middle to the swarm's centre. Rule 5 keeps it small.");
    static final Metric LEADER_DISTANCE = Metric.of(
            "leaderDistance",
            "To leaders",
            "units",
            Hue.SKY,
            "The mean distance from a bee to its leaders. Rule 6 shortens it.");
    static final Metric OUTSIDE = Metric.of(
                    "outside",
                    "Outside",
                    "",
                    Hue.PURPLE,
                    "The share of bees beyond a wall. Rule 4 keeps it low when rule 5 is off.")
            .on(Metric.Scale.SHARE);
    static final Metric MEAN_RADIUS = Metric.of(
            "meanRadius",
            "Average radius",
            "units",
            Hue.INK,
            "The radius averaged over every step after the first 200; until then, the radius.");

    static final List<Metric> ALL =
            List.of(RADIUS, GROUPS, SPEED, CROWDING, OFF_CENTRE, LEADER_DISTANCE, OUTSIDE, MEAN_RADIUS);

    private final Groups groups = new Groups();

    private final Vector scratch = new Vector();
    private double radiusSum;
    private int radiusSamples;

    /** Adds the latest step to the average. */
    void note(Moment now, Extent extent) {
        if (now.step() >= GATHERING) {
            radiusSum += extent.radius();
            radiusSamples++;
        }
    }

    void measure(BeeState swarm, Settings settings, Readings out) {
        Vectors positions = swarm.positions;
        int count = swarm.count();
        double wall = settings.get(BeeSettings.SIZE) / 2;
        double speeds = 0;
        double leaderDistances = 0;
        int outside = 0;
        for (int bee = 0; bee < count; bee++) {
            speeds += swarm.velocities.get(bee, scratch).length();
            leaderDistances += Leaders.distance(positions, bee, swarm.leaders.of(bee, 0));
            leaderDistances += Leaders.distance(positions, bee, swarm.leaders.of(bee, 1));
            Vector p = positions.get(bee, scratch);
            outside += Math.abs(p.x()) > wall || Math.abs(p.y()) > wall || Math.abs(p.z()) > wall ? 1 : 0;
        }
        Extent extent = Extent.of(positions);
        double radius = extent.radius();
        out.put(RADIUS, radius);
        out.put(MEAN_RADIUS, radiusSamples == 0 ? radius : radiusSum / radiusSamples);
        out.put(SPEED, speeds / count);
        out.put(LEADER_DISTANCE, leaderDistances / (2 * count));
        out.put(OUTSIDE, (double) outside / count);
        out.put(
                OFF_CENTRE,
                Vec3.of(SevenRules.middle(settings)).minus(extent.centre()).length());
        if (out.wants(GROUPS)) {
            out.put(GROUPS, groups.find(positions, count, LINK).count());
        }
        if (out.wants(CROWDING)) {
            out.put(CROWDING, crowding(positions));
        }
    }

    BeeMetrics copy() {
        BeeMetrics copy = new BeeMetrics();
        copy.radiusSum = radiusSum;
        copy.radiusSamples = radiusSamples;
        return copy;
    }

    private double crowding(Vectors positions) {
        groups.find(positions, positions.count(), TOUCH);
        int alone = 0;
        for (int group = 0; group < groups.count(); group++) {
            alone += groups.size(group) == 1 ? 1 : 0;
        }
        return (double) (positions.count() - alone) / positions.count();
    }
}
