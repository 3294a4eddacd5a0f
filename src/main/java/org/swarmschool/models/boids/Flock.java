package org.swarmschool.models.boids;

import static org.swarmschool.models.boids.BoidSettings.COUNT;
import static org.swarmschool.models.boids.BoidSettings.STARTS;
import static org.swarmschool.models.boids.BoidSettings.START_COLUMNS;
import static org.swarmschool.models.boids.BoidSettings.START_HEIGHT;
import static org.swarmschool.models.boids.BoidSettings.START_SIZE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/** The birds of one run. All decide from the same old state, then all move. */
final class Flock implements Simulation<Flock> {
    /** Trails are kept for this many birds, and formations named only in a flock no larger. */
    static final int TRACKED = 200;

    private static final int BIRDS_PER_PART = 1024;

    final Vectors positions;
    final Vectors velocities;
    final Trails trails;
    final Gaze gaze;
    private @Nullable Perception perception;

    private Flock(Vectors positions, Vectors velocities, Trails trails, Gaze gaze) {
        this.positions = positions;
        this.velocities = velocities;
        this.trails = trails;
        this.gaze = gaze;
    }

    static Flock start(Moment moment) {
        Traits traits = Traits.of(moment.settings());
        int count = moment.get(COUNT);
        double half = traits.box() > 0 ? traits.box() / 2 : moment.get(START_SIZE);
        double height = traits.box() > 0 ? 0 : moment.get(START_HEIGHT);
        List<Settings> given = moment.get(STARTS);
        Vectors positions = new Vectors(count);
        Vectors velocities = new Vectors(count);
        Dice dice = moment.startDice();
        for (int bird = 0; bird < count; bird++) {
            if (bird < given.size()) {
                double[] row =
                        START_COLUMNS.stream().mapToDouble(given.get(bird)::get).toArray();
                positions.set(bird, wrapped(new Vector().set(row[0], row[1], row[2]), traits.box()));
                velocities.set(bird, row[3], row[4], row[5]);
            } else {
                positions.set(
                        bird, dice.between(-half, half), height + dice.between(-half, half), dice.between(-half, half));
            }
        }
        Trails trails = new Trails(Math.min(count, TRACKED), FormationReader.SAMPLES);
        trails.record(positions);
        return new Flock(positions, velocities, trails, new Gaze(positions, trails.agents()));
    }

    /** Steps from one sample of the trails to the next. */
    static int trailStride(double dt) {
        return (int) Math.max(1, Math.round(FormationReader.WINDOW / FormationReader.SAMPLES / dt));
    }

    @Override
    public void step(Moment now) {
        Traits traits = Traits.of(now.settings());
        Perception view = look(traits, now);
        now.workers()
                .split(
                        count(),
                        BIRDS_PER_PART,
                        (worker, from, to) -> fly(from, to, traits, new Urges(traits, view, now.dice())));
        view.birdsMoved();
        if ((now.step() + 1) % trailStride(traits.dt()) == 0) {
            trails.record(positions);
        }
        gaze.follow(positions, trails.agents(), traits.dt());
    }

    /** Speed is limited before the move, not after: that is what lets Table 2's flock, with a limit of 0, creep. */
    private void fly(int from, int to, Traits traits, Urges urges) {
        double dt = traits.dt();
        Vector p = new Vector();
        Vector v = new Vector();
        for (int bird = from; bird < to; bird++) {
            urges.weigh(bird, positions.get(bird, p), velocities.get(bird, v));
            v.limit(traits.maxSpeed());
            p.add(v, dt).add(urges.acceleration, dt * dt / 2);
            v.add(urges.acceleration, dt);
            positions.set(bird, wrapped(p, traits.box()));
            velocities.set(bird, v);
        }
    }

    private static Vector wrapped(Vector p, double box) {
        return box == 0
                ? p
                : p.set(
                        p.x() - box * Math.rint(p.x() / box),
                        p.y() - box * Math.rint(p.y() / box),
                        p.z() - box * Math.rint(p.z() / box));
    }

    Perception look(Traits traits, Moment now) {
        if (perception == null) {
            perception = new Perception(positions, velocities);
        }
        perception.look(traits, now.workers());
        return perception;
    }

    int count() {
        return positions.count();
    }

    @Override
    public void measure(Moment now, Readings out) {
        Perception view = look(Traits.of(now.settings()), now);
        Vector each = new Vector();
        Vector headings = new Vector();
        Vector places = new Vector();
        double seen = 0;
        double speeds = 0;
        double squares = 0;
        for (int bird = 0; bird < count(); bird++) {
            seen += view.seen(bird);
            speeds += velocities.get(bird, each).length();
            headings.add(each.resize(1));
            places.add(positions.get(bird, each));
            squares += each.dot(each);
        }
        places.scale(1.0 / count());
        double polarisation = headings.length() / count();
        out.put(Boids.NEIGHBOURHOOD, seen / count() / count());
        out.put(Boids.SEEN, seen / count());
        out.put(Boids.POLARISATION, polarisation);
        out.put(Boids.SPEED, speeds / count());
        out.put(Boids.RADIUS, Math.sqrt(Math.max(0, squares / count() - places.dot(places))));
        if (out.wants(Boids.FORMATION)) {
            out.put(
                    Boids.FORMATION,
                    new FormationReader(this).read(seen / count(), polarisation).index());
        }
    }

    @Override
    public void agents(Moment now, Agents out) {
        for (int bird = 0; bird < count(); bird++) {
            out.add(
                    bird,
                    0,
                    positions.x(bird),
                    positions.y(bird),
                    positions.z(bird),
                    velocities.x(bird),
                    velocities.y(bird),
                    velocities.z(bird));
        }
    }

    @Override
    public Flock copy() {
        return new Flock(positions.copy(), velocities.copy(), trails.copy(), gaze.copy());
    }
}
