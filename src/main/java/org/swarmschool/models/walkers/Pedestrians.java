package org.swarmschool.models.walkers;

import static org.swarmschool.models.walkers.WalkerSettings.TIME_STEP;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.AgentRules;
import org.swarmschool.rules.RuleFollower;
import org.swarmschool.rules.Sight;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Nearby;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vectors;

/** The walkers of one run. One who has arrived stays where they are and affects nobody. */
final class Pedestrians implements Simulation<Pedestrians>, RuleFollower {
    /** Seconds from one point of a path to the next, or the nearest whole number of steps. */
    static final double PATH_INTERVAL = 0.2;

    private static final int PATH_POINTS = 300;
    private static final int WALKERS_WITH_PATHS = 200;

    final Ground ground;
    final Vectors starts;
    final Vectors positions;
    final Vectors velocities;
    final boolean[] arrived;
    final Trails paths;
    final WalkerMetrics metrics;

    private final double[] haste;
    private final AgentRules typed;
    private @Nullable Solver solver;

    /** People at rest, each with a haste in standard deviations above the mean. */
    Pedestrians(Ground ground, Vectors starts, double[] haste) {
        this.ground = ground;
        this.starts = starts;
        this.haste = haste;
        positions = starts.copy();
        velocities = new Vectors(count());
        arrived = new boolean[count()];
        paths = new Trails(Math.min(WALKERS_WITH_PATHS, count()), PATH_POINTS);
        paths.record(positions);
        metrics = new WalkerMetrics(count());
        typed = new AgentRules();
    }

    private Pedestrians(Pedestrians original) {
        ground = original.ground;
        starts = original.starts;
        haste = original.haste;
        positions = original.positions.copy();
        velocities = original.velocities.copy();
        arrived = original.arrived.clone();
        paths = original.paths.copy();
        metrics = original.metrics.copy();
        typed = original.typed.copy();
    }

    static Pedestrians start(Moment start) {
        Ground ground = Ground.of(start.settings());
        Dice dice = start.startDice();
        Vectors starts = ground.startingPositions(dice);
        double[] haste = new double[ground.count()];
        Arrays.setAll(haste, walker -> dice.gaussian());
        Pedestrians people = new Pedestrians(ground, starts, haste);
        people.metrics.atStart(people, start);
        return people;
    }

    int count() {
        return ground.count();
    }

    double haste(int walker) {
        return haste[walker];
    }

    Solver solver() {
        if (solver == null) {
            solver = new Solver(this);
        }
        return solver;
    }

    @Override
    public void step(Moment now) {
        if (finished(now)) {
            return;
        }
        metrics.beforeStep(this);
        solver().step(now);
        metrics.afterStep(this, now);
        for (int walker = 0; walker < count(); walker++) {
            arrived[walker] |= ground.hasArrived(walker, positions.x(walker));
        }
        if ((now.step() + 1) % Math.max(1, Math.round(PATH_INTERVAL / now.get(TIME_STEP))) == 0) {
            paths.record(positions);
        }
    }

    @Override
    public boolean finished(Moment now) {
        for (boolean there : arrived) {
            if (!there) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void measure(Moment now, Readings out) {
        Budget.spend(10.0 * count());
        metrics.measure(this, out);
        typed.measure(this, now, out);
        WalkerBoxCount.measure(this, now.settings(), out);
    }

    @Override
    public void agents(Moment now, Agents out) {
        for (int i = 0; i < count(); i++) {
            if (!arrived[i]) {
                out.add(i, ground.group(i), positions.x(i), 0, positions.z(i), velocities.x(i), 0, velocities.z(i));
            }
        }
    }

    @Override
    public Pedestrians copy() {
        return new Pedestrians(this);
    }

    @Override
    public AgentRules typed() {
        return typed;
    }

    @Override
    public Sight sight(Moment now) {
        double reach = new ThreeForces(now, new Nearby()).reach();
        double period = ground.period();
        return new Sight(period > 0 ? Math.min(period / 2, reach) : reach, Math.PI, new Vec3(period, 0, 0), true);
    }

    @Override
    public void bystanders(Moment now, Agents out) {
        int id = count();
        for (Settings row : now.get(WalkerSettings.BYSTANDERS)) {
            out.add(
                    id++,
                    0,
                    ground.wrapped(row.get(WalkerSettings.STANDS_X)),
                    0,
                    row.get(WalkerSettings.STANDS_Z),
                    0,
                    0,
                    0);
        }
    }
}
