package org.swarmschool.models.characters;

import static org.swarmschool.models.characters.CharacterSettings.COGNITIVE;
import static org.swarmschool.models.characters.CharacterSettings.COUNT;
import static org.swarmschool.models.characters.CharacterSettings.INERTIA;
import static org.swarmschool.models.characters.CharacterSettings.PATIENCE;
import static org.swarmschool.models.characters.CharacterSettings.SOCIAL;
import static org.swarmschool.models.characters.CharacterSettings.SPEED_LIMIT;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.models.search.Swarm;
import org.swarmschool.models.search.Weights;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Simulation;

/** The state of a run: the swarm, the baselines beside it, and the gallery. A step is a generation. */
@SuppressWarnings("deprecation")
final class CharacterSearch implements Simulation<CharacterSearch>, Workshop {
    static final int GALLERY_SIZE = 24;

    private static final Swarm.Box UNIT = new Swarm.Box(0, 1);

    ConstraintSet constraintSet;
    Swarm swarm;
    Score score = Score.NEW;
    Baselines baselines = new Baselines();

    /** The first distinct solutions. Neither the list nor its designs are ever changed. */
    List<double[]> gallery = List.of();

    /** The design with the fewest violations so far; of several, the latest. */
    double[] champion;

    /** The number of evaluations since the constraints last changed. */
    double evaluations;

    private CharacterSearch(ConstraintSet constraintSet, Swarm swarm) {
        this.constraintSet = constraintSet;
        this.swarm = swarm;
        champion = swarm.best(swarm.leader());
    }

    static CharacterSearch start(Moment moment) {
        ConstraintSet constraintSet = ConstraintSet.of(moment.settings());
        CharacterSearch search =
                new CharacterSearch(constraintSet, scatter(constraintSet, moment.get(COUNT), moment.startDice()));
        search.takeStock(moment, moment.startDice());
        return search;
    }

    private static Swarm scatter(ConstraintSet constraintSet, int count, Dice dice) {
        return Swarm.scattered(count, constraintSet.blueprint().slots.size(), UNIT, 1, constraintSet::violations, dice);
    }

    static Swarm.Flight flight(Settings settings) {
        return new Swarm.Flight(
                new Weights(settings.get(INERTIA), settings.get(COGNITIVE), settings.get(SOCIAL)),
                settings.get(SPEED_LIMIT),
                Optional.of(UNIT));
    }

    @Override
    public void step(Moment now) {
        Budget.spend(5000.0 * swarm.count());
        adopt(now);
        if (startsAfresh()) {
            swarm = scatter(constraintSet, swarm.count(), now.dice());
        } else {
            swarm.step(flight(now.settings()), constraintSet::violations, now.dice());
        }
        takeStock(now, now.dice());
    }

    boolean startsAfresh() {
        return score.age() == 0;
    }

    /** This state as the next step will see it, so that a change of constraints shows while paused. */
    CharacterSearch under(Moment now) {
        CharacterSearch copy = copy();
        copy.adopt(now);
        return copy;
    }

    /**
     * When the constraints change, evaluates the swarm again where it is, removes gallery designs that now fail, and
     * restarts the comparison with the baselines.
     */
    private void adopt(Moment now) {
        ConstraintSet present = ConstraintSet.of(now.settings());
        boolean changed = !present.constraints().equals(constraintSet.constraints());
        constraintSet = present;
        if (changed) {
            swarm.judge(constraintSet::violations);
            gallery = gallery.stream()
                    .filter(design -> constraintSet.violations(design) == 0)
                    .toList();
            champion = swarm.best(swarm.leader());
            score = Score.NEW;
            baselines = new Baselines();
            evaluations = 0;
            takeStock(now, new Dice(now.seed(), -2 - now.step()));
        }
    }

    private void takeStock(Moment now, Dice dice) {
        evaluations += swarm.count();
        double[] best = swarm.best(swarm.leader());
        int violations = (int) swarm.bestCost(swarm.leader());
        champion = violations <= constraintSet.violations(champion) ? best : champion;
        if (violations == 0
                && gallery.size() < GALLERY_SIZE
                && gallery.stream().noneMatch(design -> looksAlike(design, best))) {
            gallery = Stream.concat(gallery.stream(), Stream.of(best)).toList();
        }
        score = score.after(violations, evaluations, now.get(PATIENCE));
        baselines.search(constraintSet, swarm.count(), evaluations, now.get(PATIENCE), dice);
    }

    private boolean looksAlike(double[] a, double[] b) {
        return constraintSet.blueprint().slots.stream().allMatch(slot -> slot.tenth(a) == slot.tenth(b));
    }

    @Override
    public void measure(Moment now, Readings out) {
        CharacterSearch shop = under(now);
        out.put(Characters.VIOLATIONS, shop.score.best());
        out.put(
                Characters.MEAN_VIOLATIONS,
                IntStream.range(0, swarm.count())
                        .mapToDouble(shop.swarm::cost)
                        .average()
                        .orElseThrow());
        out.put(Characters.SOLUTIONS, shop.score.solutions());
        out.put(Characters.RANDOM_VIOLATIONS, shop.baselines.random.best());
        out.put(Characters.CLIMBER_VIOLATIONS, shop.baselines.climber.best());
        out.put(Characters.RANDOM_SOLUTIONS, shop.baselines.random.solutions());
        out.put(Characters.CLIMBER_SOLUTIONS, shop.baselines.climber.solutions());
        out.put(Characters.PASS_RATE, shop.baselines.passRate());
        out.put(Characters.EVALUATIONS, shop.evaluations);
    }

    /** A track has room for only the first three of each candidate's numbers. */
    @Override
    public void agents(Moment now, Agents out) {
        for (int particle = 0; particle < swarm.count(); particle++) {
            double[] x = swarm.position(particle);
            double[] v = swarm.velocity(particle);
            out.add(particle, 0, x[0], x[1], x[2], v[0], v[1], v[2]);
        }
    }

    @Override
    public CharacterSearch copy() {
        CharacterSearch copy = new CharacterSearch(constraintSet, swarm.copy());
        copy.score = score;
        copy.baselines = baselines.copy();
        copy.gallery = gallery;
        copy.champion = champion;
        copy.evaluations = evaluations;
        return copy;
    }
}
