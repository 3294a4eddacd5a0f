package org.swarmschool.models.walkers;

import static org.swarmschool.sim.Words.tr;
import static org.swarmschool.sim.Words.translatable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.BoxCount;
import org.swarmschool.models.Cloud;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Option;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Vector;

/** Box counting on the walkers, so that a crowd can be compared with a fractal tree. */
final class WalkerBoxCount {
    static final Metric PATH_DIMENSION = Metric.of(
            "pathDimension",
            "Dimension of the paths",
            "",
            Hue.SKY,
            "By box counting on the paths as drawn, from 8 to 128 boxes across: 1 for a line, 2 for a filled area.");
    static final Metric PLACE_DIMENSION = Metric.of(
            "placeDimension",
            "Dimension of the positions",
            "",
            Hue.YELLOW,
            "By box counting on where people stand, from 2 to 16 boxes across: 0 for a point, 2 for a dense crowd.");

    /** In a corridor, whole paths would cover the floor; this many of their points show. */
    private static final int TRAIL_POINTS = 12;

    private static final int FINEST = 7;

    /** What the boxes in the scene are laid over. */
    enum Counted implements Option {
        NONE("None"),
        PATHS("Paths"),
        POSITIONS("Positions");

        private final String label;

        Counted(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return tr(label);
        }
    }

    private WalkerBoxCount() {}

    /** The way that a walker has come, from where they are now backwards. */
    static List<Vec3> path(Pedestrians people, int walker, Settings settings) {
        int samples = people.paths.samples();
        List<Vec3> path = new ArrayList<>(List.of(Vec3.of(people.positions, walker)));
        Vector point = new Vector();
        for (int age = 0;
                age < (WalkerSettings.inCorridor(settings) ? Math.min(TRAIL_POINTS, samples) : samples);
                age++) {
            Vec3 was = Vec3.of(people.paths.get(walker, age, point));
            if (was.minus(path.get(path.size() - 1)).length() > 0.01) {
                path.add(was);
            }
        }
        return path;
    }

    /** A jump from one end of a corridor to the other is no part of a path. */
    static BoxCount ofPaths(Pedestrians people, Settings settings) {
        double length = people.ground.length();
        Cloud cloud = new Cloud();
        for (int walker = 0; walker < people.paths.agents(); walker++) {
            List<Vec3> path = path(people, walker, settings);
            cloud.add(path.get(0));
            for (int i = 1; i < path.size(); i++) {
                if (path.get(i).minus(path.get(i - 1)).length() <= length / 2) {
                    cloud.addLine(path.get(i - 1), path.get(i), length / (2 << FINEST));
                }
            }
        }
        return new BoxCount(cloud, Vec3.UP, 3, FINEST);
    }

    static BoxCount ofPositions(Pedestrians people) {
        Cloud cloud = new Cloud();
        IntStream.range(0, people.count()).forEach(walker -> cloud.add(Vec3.of(people.positions, walker)));
        return new BoxCount(cloud, Vec3.UP, 1, 4);
    }

    static void measure(Pedestrians people, Settings settings, Readings out) {
        if (out.wants(PATH_DIMENSION)) {
            out.put(PATH_DIMENSION, ofPaths(people, settings).dimension());
        }
        if (out.wants(PLACE_DIMENSION)) {
            out.put(PLACE_DIMENSION, ofPositions(people).dimension());
        }
    }

    static void draw(Pedestrians people, Settings settings, Easel easel) {
        Counted counted = settings.get(WalkerSettings.BOXES);
        if (counted != Counted.NONE) {
            BoxCount boxes = counted == Counted.PATHS ? ofPaths(people, settings) : ofPositions(people);
            boxes.draw(
                    easel,
                    settings.get(WalkerSettings.BOX_LEVEL),
                    counted == Counted.PATHS
                            ? translatable("{0 box holds|boxes hold} paths ({1} across)")
                            : translatable("{0 box holds|boxes hold} people ({1} across)"));
            easel.panel(boxes.chart("box-count"));
        }
    }
}
