package org.swarmschool.models.boids;

import static org.swarmschool.models.boids.BoidSettings.COUNT;
import static org.swarmschool.models.boids.BoidSettings.FROZEN;
import static org.swarmschool.models.boids.BoidSettings.STARTS;
import static org.swarmschool.models.boids.BoidSettings.START_COLUMNS;
import static org.swarmschool.models.boids.BoidSettings.START_HEIGHT;
import static org.swarmschool.models.boids.BoidSettings.START_SIZE;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.AgentRules;
import org.swarmschool.rules.RuleFollower;
import org.swarmschool.rules.Sight;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/** The birds of one run. All decide from the same old state, then all move. */
final class Flock implements Simulation<Flock>, RuleFollower {
    /** Trails are kept for this many birds, and formations named only in a flock no larger. */
    static final int TRACKED = 200;

    private static final int BIRDS_PER_PART = 1024;

    final Vectors positions;
    final Vectors velocities;
    final Trails trails;
    final CameraTracker camera;
    private final AgentRules typed;
    private @Nullable FrozenNeighbours frozen;
    private @Nullable Perception perception;
    private @Nullable Prepared prepared;
    private boolean drawn = true;

    /** Values that depend only on the settings, cached until the settings change. Each thread has a rule of its own. */
    private record Prepared(Settings settings, BoidConstants constants, List<FiveUrges> byWorker) {}

    private Flock(Vectors positions, Vectors velocities, Trails trails, CameraTracker camera, AgentRules typed) {
        this.typed = typed;
        this.positions = positions;
        this.velocities = velocities;
        this.trails = trails;
        this.camera = camera;
    }

    static Flock start(Moment moment) {
        BoidConstants constants = BoidConstants.of(moment.settings());
        int count = moment.get(COUNT);
        double half = constants.box() > 0 ? constants.box() / 2 : moment.get(START_SIZE);
        double height = constants.box() > 0 ? 0 : moment.get(START_HEIGHT);
        List<Settings> given = moment.get(STARTS);
        Vectors positions = new Vectors(count);
        Vectors velocities = new Vectors(count);
        Dice dice = moment.startDice();
        for (int bird = 0; bird < count; bird++) {
            if (bird < given.size()) {
                double[] row =
                        START_COLUMNS.stream().mapToDouble(given.get(bird)::get).toArray();
                positions.set(bird, constants.wrap(new Vector().set(row[0], row[1], row[2])));
                velocities.set(bird, row[3], row[4], row[5]);
            } else {
                positions.set(
                        bird, dice.between(-half, half), height + dice.between(-half, half), dice.between(-half, half));
            }
        }
        Trails trails = new Trails(Math.min(count, TRACKED), FormationClassifier.SAMPLES);
        trails.record(positions);
        return new Flock(
                positions, velocities, trails, new CameraTracker(positions, trails.agents()), new AgentRules());
    }

    /** Steps from one sample of the trails to the next. */
    static int trailStride(double dt) {
        return (int) Math.max(1, Math.round(FormationClassifier.WINDOW / FormationClassifier.SAMPLES / dt));
    }

    @Override
    public void step(Moment now) {
        Budget.spend(120.0 * count());
        Prepared rule = prepare(now);
        BoidConstants constants = rule.constants;
        Perception view = look(constants, now);
        if (!now.get(FROZEN)) {
            frozen = null;
        } else if (frozen == null) {
            frozen = new FrozenNeighbours(positions.copy(), velocities.copy(), constants.sight());
        }
        typed.decide(this, now);
        now.workers()
                .split(
                        count(),
                        BIRDS_PER_PART,
                        (worker, from, to) -> fly(from, to, rule.byWorker.get(worker), view, now.dice()));
        view.birdsMoved();
        if ((now.step() + 1) % trailStride(constants.dt()) == 0) {
            trails.record(positions);
        }
        if (drawn) {
            camera.follow(positions, trails.agents(), constants.dt());
        }
    }

    @Override
    public void neverDrawn() {
        drawn = false;
    }

    private void fly(int from, int to, FiveUrges rule, Perception view, Dice dice) {
        Vector p = new Vector();
        Vector v = new Vector();
        for (int bird = from; bird < to; bird++) {
            if (typed.pushes()) {
                typed.force(bird, rule.typed);
            }
            rule.steer(bird, positions.get(bird, p), velocities.get(bird, v), view, dice);
            rule.move(p, v);
            positions.set(bird, p);
            velocities.set(bird, v);
        }
    }

    private Prepared prepare(Moment now) {
        int threads = now.workers().threads();
        if (prepared == null || !prepared.settings.equals(now.settings()) || prepared.byWorker.size() < threads) {
            prepared = new Prepared(
                    now.settings(),
                    BoidConstants.of(now.settings()),
                    IntStream.range(0, threads)
                            .mapToObj(worker -> new FiveUrges(now.settings()))
                            .toList());
        }
        return prepared;
    }

    Perception look(BoidConstants constants, Moment now) {
        if (perception == null) {
            perception = new Perception(positions, velocities);
        }
        perception.look(constants, now.get(FROZEN) ? frozen : null, now.workers());
        return perception;
    }

    int count() {
        return positions.count();
    }

    @Override
    public void measure(Moment now, Readings out) {
        Budget.spend(15.0 * count());
        Perception view = look(prepare(now).constants, now);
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
        typed.measure(this, now, out);
        out.put(Boids.SEEN, seen / count());
        out.put(Boids.POLARISATION, polarisation);
        out.put(Boids.SPEED, speeds / count());
        out.put(Boids.RADIUS, Math.sqrt(Math.max(0, squares / count() - places.dot(places))));
        if (out.wants(Boids.FORMATION)) {
            out.put(
                    Boids.FORMATION,
                    new FormationClassifier(this)
                            .read(
                                    seen / count(),
                                    polarisation,
                                    prepare(now).constants.density())
                            .index());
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
        Flock copy = new Flock(positions.copy(), velocities.copy(), trails.copy(), camera.copy(), typed.copy());
        copy.frozen = frozen;
        return copy;
    }

    @Override
    public AgentRules typed() {
        return typed;
    }

    @Override
    public Sight sight(Moment now) {
        BoidConstants world = prepare(now).constants;
        return new Sight(
                world.sight().radius(),
                now.get(BoidSettings.VIEW_ANGLE),
                new Vec3(world.box(), world.box(), world.box()),
                false);
    }
}
