package org.swarmschool.models.ants;

import static org.swarmschool.models.ants.AntSettings.COUNT;
import static org.swarmschool.models.ants.AntSettings.EVAPORATION;
import static org.swarmschool.models.ants.AntSettings.FOOD;
import static org.swarmschool.models.ants.AntSettings.HALF_X;
import static org.swarmschool.models.ants.AntSettings.HALF_Z;
import static org.swarmschool.models.ants.AntSettings.NEST_X;
import static org.swarmschool.models.ants.AntSettings.NEST_Z;
import static org.swarmschool.models.ants.AntSettings.OBSTACLES;
import static org.swarmschool.models.ants.AntSettings.PHEROMONE;
import static org.swarmschool.models.ants.AntSettings.RADIUS;
import static org.swarmschool.models.ants.AntSettings.SPREAD;
import static org.swarmschool.models.ants.AntSettings.X;
import static org.swarmschool.models.ants.AntSettings.Z;

import java.util.Arrays;
import java.util.List;
import org.swarmschool.drawing.Easel;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/**
 * Ants on open ground. One that searches smells to its left, ahead and to its right, and chooses as on the bridge. One
 * that has found food knows the way home, and lays pheromone as it goes.
 */
final class Foraging implements Colony {
    /** Seconds in a step, and centimetres walked in one. */
    static final double DT = 0.25;

    static final double STRIDE = 0.5;
    /**
     * The distance at which an ant smells, the angle to either side at which it smells, and the angle by which it
     * turns.
     */
    static final double REACH = 3;

    static final double SNIFF_ANGLE = 0.6;
    private static final double TURN = 0.3;
    /** The pheromone laid in a step just after finding food, and the share of that left at each further step. */
    private static final double MARK = 6;

    private static final double MARK_KEPT = 0.985;

    final PheromoneField field;
    final Vectors positions;
    /** Radians from the x axis towards the z axis. */
    final double[] headings;
    /** The pheromone that each ant lays in its next step; 0 for an ant that is searching. */
    final double[] marks;

    private int collected;

    /** Something round on the ground. */
    record Disc(double x, double z, double radius) {
        static Disc nest(Settings settings) {
            return new Disc(settings.get(NEST_X), settings.get(NEST_Z), AntProps.HEAP);
        }

        static List<Disc> of(Table table, Settings settings) {
            return settings.get(table).stream()
                    .map(row -> new Disc(
                            row.get(X), row.get(Z), table.columns().contains(RADIUS) ? row.get(RADIUS) : AntProps.HEAP))
                    .toList();
        }

        boolean holds(Vector at) {
            return (at.x() - x) * (at.x() - x) + (at.z() - z) * (at.z() - z) < radius * radius;
        }
    }

    Foraging(Moment start) {
        this(
                new PheromoneField(),
                new Vectors(start.get(COUNT)),
                new double[start.get(COUNT)],
                new double[start.get(COUNT)],
                0);
        Dice dice = start.startDice();
        for (int ant = 0; ant < headings.length; ant++) {
            headings[ant] = dice.of(ant).between(-Math.PI, Math.PI);
            double out = 2 * AntProps.HEAP * dice.next();
            positions.set(
                    ant,
                    start.get(NEST_X) + out * StrictMath.cos(headings[ant]),
                    0,
                    start.get(NEST_Z) + out * StrictMath.sin(headings[ant]));
        }
    }

    private Foraging(PheromoneField field, Vectors positions, double[] headings, double[] marks, int collected) {
        this.field = field;
        this.positions = positions;
        this.headings = headings;
        this.marks = marks;
        this.collected = collected;
    }

    @Override
    public void step(Moment now) {
        TrailChoice rule = TrailChoice.of(now.settings());
        Disc nest = Disc.nest(now.settings());
        List<Disc> food = Disc.of(FOOD, now.settings());
        List<Disc> stones = Disc.of(OBSTACLES, now.settings());
        Budget.spend(30_000 + headings.length * (300.0 + 5.0 * (food.size() + stones.size())));
        Dice dice = now.dice();
        double[] m = new double[3];
        double[] chance = new double[3];
        Vector at = new Vector();
        for (int ant = 0; ant < headings.length; ant++) {
            positions.get(ant, at);
            double roll = dice.of(ant).next();
            if (marks[ant] > 0) {
                headings[ant] = StrictMath.atan2(nest.z() - at.z(), nest.x() - at.x()) + 2 * TURN * (roll - 0.5);
            } else {
                rule.chances(smell(ant, m), chance);
                headings[ant] += TURN * (TrailChoice.pick(chance, roll) - 1);
            }
            walk(ant, at, stones);
            if (marks[ant] > 0 && nest.holds(at)) {
                collected++;
                marks[ant] = 0;
                headings[ant] += Math.PI;
            } else if (marks[ant] == 0 && anyHolds(food, at)) {
                marks[ant] = MARK;
            }
        }
        layPheromone(now.get(PHEROMONE));
        field.spreadAndFade(now.get(SPREAD) * DT, StrictMath.pow(1 - now.get(EVAPORATION), DT));
    }

    /** Fills in the pheromone to an ant's left, ahead, and to its right. */
    double[] smell(int ant, double[] m) {
        for (int way = 0; way < 3; way++) {
            double angle = headings[ant] + SNIFF_ANGLE * (way - 1);
            m[way] = field.at(
                    positions.x(ant) + REACH * StrictMath.cos(angle), positions.z(ant) + REACH * StrictMath.sin(angle));
        }
        return m;
    }

    /** An ant slides round a stone, and turns back at the edge of the ground. */
    private void walk(int ant, Vector at, List<Disc> stones) {
        at.add(StrictMath.cos(headings[ant]), 0, StrictMath.sin(headings[ant]), STRIDE);
        for (int i = 0; i < stones.size(); i++) {
            Disc stone = stones.get(i);
            if (stone.holds(at)) {
                double out = StrictMath.atan2(at.z() - stone.z(), at.x() - stone.x());
                headings[ant] = out + (StrictMath.sin(headings[ant] - out) >= 0 ? 1 : -1) * Math.PI / 2;
                at.set(stone.x(), 0, stone.z())
                        .add(StrictMath.cos(out), 0, StrictMath.sin(out), stone.radius())
                        .add(StrictMath.cos(headings[ant]), 0, StrictMath.sin(headings[ant]), STRIDE / 2);
            }
        }
        if (Math.abs(at.x()) > HALF_X) {
            headings[ant] = Math.PI - headings[ant];
        }
        if (Math.abs(at.z()) > HALF_Z) {
            headings[ant] = -headings[ant];
        }
        positions.set(ant, at.set(X.clamp(at.x()), 0, Z.clamp(at.z())));
    }

    /**
     * Called after all ants have moved, so that every ant chose from the same field. The trail is strongest near the
     * food.
     */
    private void layPheromone(boolean laying) {
        for (int ant = 0; ant < marks.length; ant++) {
            if (marks[ant] > 0) {
                field.add(positions.x(ant), positions.z(ant), laying ? marks[ant] : 0);
                marks[ant] = Math.max(MARK / 100, MARK_KEPT * marks[ant]);
            }
        }
    }

    private static boolean anyHolds(List<Disc> discs, Vector at) {
        for (int i = 0; i < discs.size(); i++) {
            if (discs.get(i).holds(at)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void measure(Moment now, Readings out) {
        out.put(Ants.SHORT_SHARE, 0);
        out.put(Ants.MAJORITY, 0);
        out.put(Ants.COLLECTED, collected);
        out.put(Ants.CARRYING, (double)
                Arrays.stream(marks).filter(mark -> mark > 0).count());
        out.put(Ants.MARKS, field.total());
    }

    @Override
    public void agents(Moment now, Agents out) {
        for (int ant = 0; ant < headings.length; ant++) {
            out.add(
                    ant,
                    marks[ant] > 0 ? 1 : 0,
                    positions.x(ant),
                    0,
                    positions.z(ant),
                    STRIDE / DT * StrictMath.cos(headings[ant]),
                    0,
                    STRIDE / DT * StrictMath.sin(headings[ant]));
        }
    }

    @Override
    public void draw(Moment now, Easel easel) {
        new GroundPicture(this, now, easel).draw();
    }

    @Override
    public Colony copy() {
        return new Foraging(field.copy(), positions.copy(), headings.clone(), marks.clone(), collected);
    }
}
