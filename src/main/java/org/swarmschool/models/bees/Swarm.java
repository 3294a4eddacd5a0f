package org.swarmschool.models.bees;

import static org.swarmschool.models.bees.BeeSettings.COUNT;
import static org.swarmschool.models.bees.BeeSettings.LOOK_CHANCE;
import static org.swarmschool.models.bees.BeeSettings.RESHUFFLE_CHANCE;
import static org.swarmschool.models.bees.BeeSettings.SIZE;

import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/** The bees of one run. They move one after another, as in the article, so a later bee sees the earlier ones moved. */
final class Swarm implements Simulation<Swarm> {
    private static final int TRAILED_BEES = 150;
    private static final int TRAIL_STEPS = 16;

    /** The share of the cube's side over which bees start. */
    private static final double START_SPREAD = 0.85;

    final Vectors positions;
    final Vectors velocities;
    final Leaders leaders;
    final Trails trails;
    final BeeMetrics metrics;

    /** The swarm's extent, smoothed over time for the camera. No rule reads it. */
    Extent gaze;

    private final Vector position = new Vector();
    private final Vector velocity = new Vector();
    private final Vector firstLeader = new Vector();
    private final Vector secondLeader = new Vector();

    Swarm(Vectors positions, Vectors velocities, Leaders leaders) {
        this.positions = positions;
        this.velocities = velocities;
        this.leaders = leaders;
        trails = new Trails(Math.min(TRAILED_BEES, positions.count()), TRAIL_STEPS);
        trails.record(positions);
        metrics = new BeeMetrics();
        gaze = Extent.of(positions);
    }

    private Swarm(Swarm original) {
        positions = original.positions.copy();
        velocities = original.velocities.copy();
        leaders = original.leaders.copy();
        trails = original.trails.copy();
        metrics = original.metrics.copy();
        gaze = original.gaze;
    }

    static Swarm scattered(Moment start) {
        int count = start.get(COUNT);
        double reach = START_SPREAD * start.get(SIZE) / 2;
        Vectors positions = new Vectors(count);
        Vectors velocities = new Vectors(count);
        Dice dice = start.startDice();
        for (int bee = 0; bee < count; bee++) {
            positions.set(bee, dice.between(-reach, reach), dice.between(-reach, reach), dice.between(-reach, reach));
            velocities.set(bee, dice.between(-2, 3), dice.between(-2, 3), dice.between(-2, 3));
        }
        Leaders leaders = new Leaders(count);
        leaders.reshuffle(dice);
        return new Swarm(positions, velocities, leaders);
    }

    int count() {
        return positions.count();
    }

    @Override
    public void step(Moment now) {
        flyUpTo(count() - 1, now);
        Dice dice = now.dice();
        if (dice.next() < now.settings().strength(RESHUFFLE_CHANCE)) {
            leaders.reshuffle(dice);
        }
        trails.record(positions);
        Extent extent = Extent.of(positions);
        metrics.note(now, extent);
        gaze = gaze.approaching(extent);
    }

    /** Moves the bees from the first to {@code last}, and returns what the rules did to that last one. */
    Flight flyUpTo(int last, Moment now) {
        Flight flight = new Flight(now.settings());
        double lookChance = now.settings().strength(LOOK_CHANCE);
        Dice dice = now.dice();
        for (int bee = 0; bee <= last; bee++) {
            if (dice.of(bee).next() < lookChance) {
                leaders.takeCloser(bee, positions, dice);
            }
            positions.get(leaders.of(bee, 0), firstLeader);
            positions.get(leaders.of(bee, 1), secondLeader);
            flight.steer(positions.get(bee, position), velocities.get(bee, velocity), firstLeader, secondLeader);
            velocities.set(bee, velocity);
            positions.set(bee, position.add(velocity));
        }
        return flight;
    }

    @Override
    public void measure(Moment now, Readings out) {
        metrics.measure(this, now.settings(), out);
    }

    @Override
    public void agents(Moment now, Agents out) {
        for (int bee = 0; bee < count(); bee++) {
            out.add(
                    bee,
                    0,
                    positions.x(bee),
                    positions.y(bee),
                    positions.z(bee),
                    velocities.x(bee),
                    velocities.y(bee),
                    velocities.z(bee));
        }
    }

    @Override
    public Swarm copy() {
        return new Swarm(this);
    }
}
