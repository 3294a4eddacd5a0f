package org.swarmschool.models.own;

import static org.swarmschool.models.own.OwnSettings.COUNT;
import static org.swarmschool.models.own.OwnSettings.FLAT;
import static org.swarmschool.models.own.OwnSettings.MAX_SPEED;
import static org.swarmschool.models.own.OwnSettings.SECOND_GROUP;
import static org.swarmschool.models.own.OwnSettings.SIZE;
import static org.swarmschool.models.own.OwnSettings.START_SPEED;
import static org.swarmschool.models.own.OwnSettings.TIME_STEP;
import static org.swarmschool.models.own.OwnSettings.VIEW_ANGLE;
import static org.swarmschool.models.own.OwnSettings.VIEW_RADIUS;
import static org.swarmschool.models.own.OwnSettings.WRAP;

import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.AgentRules;
import org.swarmschool.rules.RuleFollower;
import org.swarmschool.rules.Sight;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/** The agents of one run. All decide from the same old state, then all move. */
final class OwnState implements Simulation<OwnState>, RuleFollower {
    private static final int TRAILED = 300;
    private static final int TRAIL_STEPS = 14;
    private static final int TRACKED = 40;
    private static final int TRACK_SAMPLES = 70;
    private static final int TRACK_STRIDE = 7;

    final Vectors positions;
    final Vectors velocities;
    final Trails trails;

    /** Longer trails of fewer agents, for robots: they are so slow that a short trail would lie under the body. */
    final Trails tracks;

    private final AgentRules typed;

    private OwnState(Vectors positions, Vectors velocities, Trails trails, Trails tracks, AgentRules typed) {
        this.positions = positions;
        this.velocities = velocities;
        this.trails = trails;
        this.tracks = tracks;
        this.typed = typed;
    }

    static OwnState start(Moment start) {
        int count = start.get(COUNT);
        double half = start.get(SIZE) / 2;
        double height = start.get(FLAT) ? 0 : 1;
        Vectors positions = new Vectors(count);
        Vectors velocities = new Vectors(count);
        Dice dice = start.startDice();
        Vector v = new Vector();
        for (int i = 0; i < count; i++) {
            positions.set(
                    i, dice.between(-half, half), height * dice.between(-half, half) + 0.0, dice.between(-half, half));
            dice.direction(v);
            velocities.set(i, v.set(v.x(), height * v.y() + 0.0, v.z()).resize(start.get(START_SPEED)));
        }
        Trails trails = new Trails(Math.min(count, TRAILED), TRAIL_STEPS);
        trails.record(positions);
        Trails tracks = new Trails(Math.min(count, TRACKED), TRACK_SAMPLES);
        return new OwnState(positions, velocities, trails, tracks, new AgentRules());
    }

    /** v ← limit(v + Δt Σ forces, v_max), then p ← p + v Δt. A {@code next velocity} replaces v first. */
    @Override
    public void step(Moment now) {
        Budget.spend(60.0 * count());
        typed.decide(this, now);
        double dt = now.get(TIME_STEP);
        double maxSpeed = now.get(MAX_SPEED);
        double box = period(now);
        boolean flat = now.get(FLAT);
        Vector p = new Vector();
        Vector v = new Vector();
        Vector force = new Vector();
        for (int i = 0; i < count(); i++) {
            typed.nextVelocity(i, velocities.get(i, v)).add(typed.force(i, force), dt);
            v.set(v.x(), flat ? 0 : v.y(), v.z()).limit(maxSpeed);
            positions.get(i, p).add(v, dt);
            positions.set(i, wrapped(p.x(), box), wrapped(p.y(), box), wrapped(p.z(), box));
            velocities.set(i, v);
        }
        trails.record(positions);
        if (now.step() % TRACK_STRIDE == 0) {
            tracks.record(positions);
        }
    }

    private static double wrapped(double coordinate, double box) {
        return box == 0 ? coordinate : coordinate - box * Math.rint(coordinate / box);
    }

    /** The length after which space repeats, or 0 if it is open. */
    private static double period(Moment now) {
        return now.get(WRAP) ? now.get(SIZE) : 0;
    }

    int count() {
        return positions.count();
    }

    /** The id of the first agent of group 1. */
    int secondGroupFrom(Moment now) {
        return count() - now.get(SECOND_GROUP);
    }

    @Override
    public AgentRules typed() {
        return typed;
    }

    @Override
    public Sight sight(Moment now) {
        double box = period(now);
        double radius = box > 0 ? Math.min(box / 2, now.get(VIEW_RADIUS)) : now.get(VIEW_RADIUS);
        return new Sight(radius, now.get(VIEW_ANGLE), new Vec3(box, now.get(FLAT) ? 0 : box, box), now.get(FLAT));
    }

    Vec3 centre() {
        Vector sum = new Vector();
        Vector each = new Vector();
        for (int i = 0; i < count(); i++) {
            sum.add(positions.get(i, each));
        }
        return Vec3.of(sum).times(1.0 / count());
    }

    double radius() {
        Vec3 centre = centre();
        Vector each = new Vector();
        double squares = 0;
        for (int i = 0; i < count(); i++) {
            positions.get(i, each).add(centre.x(), centre.y(), centre.z(), -1);
            squares += each.dot(each);
        }
        return Math.sqrt(squares / count());
    }

    @Override
    public void measure(Moment now, Readings out) {
        Budget.spend(15.0 * count());
        Vector each = new Vector();
        Vector headings = new Vector();
        double speeds = 0;
        for (int i = 0; i < count(); i++) {
            speeds += velocities.get(i, each).length();
            headings.add(each.resize(1));
        }
        out.put(Own.POLARISATION, headings.length() / count());
        out.put(Own.SPEED, speeds / count());
        out.put(Own.RADIUS, radius());
        typed.measure(this, now, out);
    }

    @Override
    public void agents(Moment now, Agents out) {
        int second = secondGroupFrom(now);
        for (int i = 0; i < count(); i++) {
            out.add(
                    i,
                    i < second ? 0 : 1,
                    positions.x(i),
                    positions.y(i),
                    positions.z(i),
                    velocities.x(i),
                    velocities.y(i),
                    velocities.z(i));
        }
    }

    @Override
    public OwnState copy() {
        return new OwnState(positions.copy(), velocities.copy(), trails.copy(), tracks.copy(), typed.copy());
    }
}
