package org.swarmschool.models.evolution;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.models.Model;
import org.swarmschool.models.boids.Boids;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;

/**
 * The genes of one swarm, each from 0 to 1: ten for the way that all its birds fly, then nine for each bird's position,
 * velocity and acceleration at the start. It never changes.
 */
final class Genome {
    static final Model<?> BOIDS = new Boids();

    /** The boids' parameters that the first genes stand for. */
    static final List<Quantity> TRAITS = Stream.of(
                    "alignment",
                    "cohesion",
                    "separation",
                    "centre",
                    "noise",
                    "maxAcceleration",
                    "maxSpeed",
                    "minDistance",
                    "viewRadius",
                    "viewAngle")
            .map(key -> (Quantity) BOIDS.parameter(key))
            .toList();

    private static final int PER_BIRD = 9;
    private static final double[] HIGHEST = {1, 1, 1, 1, 1, 15, 10, 5, 10, Math.PI};
    private static final Table STARTS = (Table) BOIDS.parameter("starts");

    /** The world of the paper's Tables 2 and 3. */
    private static final String WORLD = "step";

    private final double[] genes;

    private Genome(double[] genes) {
        this.genes = genes;
    }

    static Genome of(int length, IntToDoubleFunction gene) {
        return new Genome(IntStream.range(0, length).mapToDouble(gene).toArray());
    }

    static Genome random(int birds, Dice dice) {
        return of(TRAITS.size() + PER_BIRD * birds, index -> dice.next());
    }

    int length() {
        return genes.length;
    }

    double gene(int index) {
        return genes[index];
    }

    /** The tuned variant looks further, and spends more of its genes' ranges on slow, gentle flight. */
    double trait(int index, boolean tuned) {
        double gene = genes[index];
        return switch (tuned ? TRAITS.get(index).key() : "") {
            case "maxAcceleration" -> 0.1 * StrictMath.pow(150, gene);
            case "maxSpeed" -> 10 * gene * gene;
            case "viewRadius" -> 15 * gene;
            default -> HIGHEST[index] * gene;
        };
    }

    /** The run of the boids model that these genes describe. The seed decides only its noise. */
    Run run(long seed, boolean tuned) {
        Run world = BOIDS.run(WORLD, seed);
        double dt = BOIDS.clock(world.start()).stepTime();
        List<Settings> starts = IntStream.range(0, (genes.length - TRAITS.size()) / PER_BIRD)
                .mapToObj(bird -> start(TRAITS.size() + PER_BIRD * bird, tuned ? 0.1 : 1, dt))
                .toList();
        Settings edit = BOIDS.edit("count=" + starts.size()).with(STARTS, starts);
        for (int index = 0; index < TRAITS.size(); index++) {
            edit = edit.with(TRAITS.get(index), trait(index, tuned));
        }
        return world.with(edit);
    }

    /** A bird's starting acceleration lasts one step, so it is added to its velocity. */
    private Settings start(int first, double vigour, double dt) {
        Settings row = Settings.NONE;
        for (int axis = 0; axis < 3; axis++) {
            double velocity = 2 * signed(first + 3 + axis) + 5 * signed(first + 6 + axis) * dt;
            row = row.with((Quantity) STARTS.columns().get(axis), 10 * signed(first + axis))
                    .with((Quantity) STARTS.columns().get(3 + axis), vigour * velocity);
        }
        return row;
    }

    private double signed(int index) {
        return 2 * genes[index] - 1;
    }
}
