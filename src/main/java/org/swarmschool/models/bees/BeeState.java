package org.swarmschool.models.bees;

import static org.swarmschool.models.bees.BeeSettings.COUNT;
import static org.swarmschool.models.bees.BeeSettings.SIZE;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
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

/** The bees of one run. They move one after another, as in the article, so a later bee sees the earlier ones moved. */
@SuppressWarnings("deprecation")
final class BeeState implements Simulation<BeeState>, Swarm, RuleFollower {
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
    Extent cameraExtent;

    private final AgentRules typed;
    private final Vector push = new Vector();
    private final Vector position = new Vector();
    private final Vector velocity = new Vector();
    private final Vector firstLeader = new Vector();
    private final Vector secondLeader = new Vector();

    BeeState(Vectors positions, Vectors velocities, Leaders leaders) {
        this.positions = positions;
        this.velocities = velocities;
        this.leaders = leaders;
        trails = new Trails(Math.min(TRAILED_BEES, positions.count()), TRAIL_STEPS);
        trails.record(positions);
        metrics = new BeeMetrics();
        typed = new AgentRules();
        cameraExtent = Extent.of(positions);
    }

    private BeeState(BeeState original) {
        positions = original.positions.copy();
        velocities = original.velocities.copy();
        leaders = original.leaders.copy();
        trails = original.trails.copy();
        metrics = original.metrics.copy();
        typed = original.typed.copy();
        cameraExtent = original.cameraExtent;
    }

    static BeeState scattered(Moment start) {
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
        return new BeeState(positions, velocities, leaders);
    }

    int count() {
        return positions.count();
    }

    @Override
    public void step(Moment now) {
        Budget.spend(200.0 * count());
        flyUpTo(count() - 1, now).reshuffle(leaders, now.dice());
        trails.record(positions);
        Extent extent = Extent.of(positions);
        metrics.note(now, extent);
        cameraExtent = cameraExtent.approaching(extent);
    }

    /** Moves the bees from the first to {@code last}, and returns what the rules did to that last one. */
    SevenRules flyUpTo(int last, Moment now) {
        SevenRules rules = new SevenRules(now.settings());
        typed.decide(this, now);
        Dice dice = now.dice();
        for (int bee = 0; bee <= last; bee++) {
            rules.lookForCloserLeaders(bee, leaders, positions, dice.of(bee));
            positions.get(leaders.of(bee, 0), firstLeader);
            positions.get(leaders.of(bee, 1), secondLeader);
            rules.steer(positions.get(bee, position), velocities.get(bee, velocity), firstLeader, secondLeader);
            if (typed.pushes()) {
                velocity.add(typed.force(bee, push));
            }
            velocities.set(bee, velocity);
            positions.set(bee, position.add(velocity));
        }
        return rules;
    }

    @Override
    public void measure(Moment now, Readings out) {
        Budget.spend(25.0 * count());
        metrics.measure(this, now.settings(), out);
        typed.measure(this, now, out);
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
    public BeeState copy() {
        return new BeeState(this);
    }

    @Override
    public AgentRules typed() {
        return typed;
    }

    @Override
    public Sight sight(Moment now) {
        return new Sight(Double.POSITIVE_INFINITY, Math.PI, Vec3.ZERO, false);
    }

    @Override
    public Optional<IntBinaryOperator> leaderOf() {
        return Optional.of(leaders::of);
    }
}
