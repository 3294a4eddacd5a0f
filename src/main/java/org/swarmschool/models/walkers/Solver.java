package org.swarmschool.models.walkers;

import static org.swarmschool.models.walkers.WalkerSettings.BYSTANDERS;
import static org.swarmschool.models.walkers.WalkerSettings.METHOD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Nearby;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/** Solves m dv/dt = μ (forward + away + avoid) − v over one step. It holds only scratch space between steps. */
final class Solver {
    private static final int WALKERS_PER_TASK = 200;

    /** For each of Runge and Kutta's four trials: how far into the step it is made, and its weight. */
    private static final double[] TRIAL_AT = {0, 0.5, 0.5, 1};

    private static final double[] TRIAL_WEIGHT = {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0};

    private final Pedestrians people;
    private final Neighbours neighbours;
    private final Vectors accelerations;
    private final Vectors trialPositions;
    private final Vectors trialVelocities;
    private final Vectors meanVelocities;
    private final Vectors meanAccelerations;
    private final List<Nearby> scratch = new ArrayList<>();
    private final Vector p = new Vector();
    private final Vector v = new Vector();
    private final Vector rate = new Vector();

    Solver(Pedestrians people) {
        this.people = people;
        neighbours = new Neighbours(people.ground);
        accelerations = new Vectors(people.count());
        trialPositions = new Vectors(people.count());
        trialVelocities = new Vectors(people.count());
        meanVelocities = new Vectors(people.count());
        meanAccelerations = new Vectors(people.count());
    }

    void step(Moment now) {
        people.typed().decide(people, now);
        MotionConstants motion = new MotionConstants(now.settings());
        switch (now.get(METHOD)) {
            case EULER -> euler(now, motion);
            case RUNGE_KUTTA -> rungeKutta(now, motion);
        }
    }

    /** The forces on one walker as everyone now stands. */
    ThreeForces forcesOn(int walker, Moment now) {
        ThreeForces forces = new ThreeForces(now, new Nearby());
        neighbours.build(people.positions, people.arrived, now.get(BYSTANDERS), forces.reach());
        sum(forces, walker, new MotionConstants(now.settings()), people.positions, people.velocities);
        people.typed().addForces(people, now, walker, forces.forces);
        return forces;
    }

    /** Moves each walker by the new velocity, which is more stable than using the old one. */
    private void euler(Moment now, MotionConstants motion) {
        accelerate(now, motion, people.positions, people.velocities);
        for (int walker = 0; walker < people.count(); walker++) {
            if (!people.arrived[walker]) {
                people.velocities.get(walker, v).add(accelerations.get(walker, rate), motion.dt());
                v.limit(motion.cap(people.haste(walker)));
                people.positions.get(walker, p).add(v, motion.dt());
                put(walker, people.positions, people.velocities);
            }
        }
    }

    private void rungeKutta(Moment now, MotionConstants motion) {
        for (int trial = 0; trial < TRIAL_AT.length; trial++) {
            move(motion, TRIAL_AT[trial], trialVelocities, accelerations, trialPositions, trialVelocities);
            accelerate(now, motion, trialPositions, trialVelocities);
            addTo(meanVelocities, trialVelocities, trial);
            addTo(meanAccelerations, accelerations, trial);
        }
        move(motion, 1, meanVelocities, meanAccelerations, people.positions, people.velocities);
    }

    /** Where everyone would be after a share of the step, at the given rates of change. */
    private void move(
            MotionConstants motion, double share, Vectors dp, Vectors dv, Vectors positions, Vectors velocities) {
        for (int walker = 0; walker < people.count(); walker++) {
            if (!people.arrived[walker]) {
                people.positions.get(walker, p);
                people.velocities.get(walker, v);
                if (share > 0) {
                    p.add(dp.get(walker, rate), share * motion.dt());
                    v.add(dv.get(walker, rate), share * motion.dt()).limit(motion.cap(people.haste(walker)));
                }
                put(walker, positions, velocities);
            }
        }
    }

    private void put(int walker, Vectors positions, Vectors velocities) {
        people.ground.confine(p, v);
        positions.set(walker, p);
        velocities.set(walker, v);
    }

    private void addTo(Vectors means, Vectors rates, int trial) {
        for (int walker = 0; walker < people.count(); walker++) {
            Vector soFar = trial == 0 ? v.clear() : means.get(walker, v);
            means.set(walker, soFar.add(rates.get(walker, rate), TRIAL_WEIGHT[trial]));
        }
    }

    /** Every acceleration is worked out before anyone moves. */
    private void accelerate(Moment now, MotionConstants motion, Vectors positions, Vectors velocities) {
        ThreeForces[] forces = new ThreeForces[now.workers().threads()];
        while (scratch.size() < forces.length) {
            scratch.add(new Nearby());
        }
        Arrays.setAll(forces, worker -> new ThreeForces(now, scratch.get(worker)));
        Budget.spend(200.0 * people.count());
        neighbours.build(positions, people.arrived, now.get(BYSTANDERS), forces[0].reach());
        now.workers().split(people.count(), WALKERS_PER_TASK, (worker, from, to) -> {
            Vector typed = new Vector();
            for (int walker = from; walker < to; walker++) {
                if (!people.arrived[walker]) {
                    Vector a = sum(forces[worker], walker, motion, positions, velocities);
                    if (people.typed().pushes()) {
                        a.add(people.typed().force(walker, typed));
                    }
                    accelerations.set(walker, a.set(a.x(), 0, a.z()).scale(1 / motion.mass()));
                }
            }
        });
    }

    private Vector sum(ThreeForces forces, int walker, MotionConstants motion, Vectors positions, Vectors velocities) {
        people.ground.pointAtGoal(walker, people.starts.z(walker), positions.get(walker, forces.goal));
        return forces.act(walker, motion.freeSpeed(people.haste(walker)), velocities, neighbours);
    }
}
