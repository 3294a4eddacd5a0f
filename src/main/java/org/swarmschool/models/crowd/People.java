package org.swarmschool.models.crowd;

import static org.swarmschool.models.crowd.CrowdSettings.COUNT;
import static org.swarmschool.models.crowd.CrowdSettings.LAUNCH;
import static org.swarmschool.models.crowd.CrowdSettings.LAYOUT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Cancellation;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Vectors;

/**
 * Where everybody is, and what they remember.
 *
 * @param previous the positions at the start of the present or last step
 * @param motions D, of length 1, in Lin and Chen's model; the velocity in the original PSO
 * @param facings each person's last step, which gives the direction that they face
 * @param briskness each person's top speed divided by the mean
 */
@SuppressWarnings("ArrayRecordComponent") // state that is changed in place, and never compared
record People(
        Vectors positions,
        Vectors previous,
        Vectors motions,
        Vectors facings,
        Vectors bests,
        Vectors homes,
        double[] bestCosts,
        double[] briskness) {
    private static final double START_GAP = 14;
    private static final int TRIES = 1000;

    /** The original PSO and the paper's model start from the same places. */
    static People start(Moment moment, List<Obstacle> obstacles, boolean original) {
        int count = moment.get(COUNT);
        Vectors positions = new Vectors(count);
        Vectors motions = new Vectors(count);
        double[] briskness = new double[count];
        Dice dice = moment.startDice();
        for (int person = 0; person < count; person++) {
            Cancellation.check();
            briskness[person] = dice.of(person).between(0.75, 1.25);
            Vec3 velocity = new Vec3(dice.between(-1, 1), 0, dice.between(-1, 1)).times(moment.get(LAUNCH));
            Vec3 heading = Plane.turned(Vec3.X, dice.between(0, 2 * Math.PI));
            Vec3 place;
            int tries = 0;
            do {
                place = moment.get(LAYOUT).place(person, count, dice);
            } while (++tries < TRIES && !isFree(place, positions, person, obstacles));
            heading = moment.get(LAYOUT) == Layout.FACING ? Vec3.X.times(-Math.signum(place.x())) : heading;
            put(positions, person, place);
            put(motions, person, original ? velocity : heading);
        }
        double[] bestCosts = new double[count];
        Arrays.fill(bestCosts, Double.MAX_VALUE);
        return new People(
                positions,
                positions.copy(),
                motions,
                motions.copy(),
                positions.copy(),
                positions.copy(),
                bestCosts,
                briskness);
    }

    private static boolean isFree(Vec3 place, Vectors positions, int placed, List<Obstacle> obstacles) {
        Budget.spend(50.0 + placed);
        for (int other = 0; other < placed; other++) {
            Vec3 offset = place.minus(Vec3.of(positions, other));
            if (offset.dot(offset) < START_GAP * START_GAP) {
                return false;
            }
        }
        return obstacles.stream().noneMatch(obstacle -> obstacle.touchedBy(place, place));
    }

    int count() {
        return positions.count();
    }

    Vec3 at(int person) {
        return Vec3.of(positions, person);
    }

    Vec3 was(int person) {
        return Vec3.of(previous, person);
    }

    Vec3 lastStep(int person) {
        return at(person).minus(was(person));
    }

    /** Begins a step: updates each personal best, and returns for each group the person who has its best position. */
    int[] reflect(Costs costs, boolean afresh) {
        int[] leaders = IntStream.range(0, costs.goals().size()).toArray();
        for (int person = 0; person < count(); person++) {
            put(previous, person, at(person));
            if (afresh) {
                bestCosts[person] = costs.remembered(person, Vec3.of(bests, person));
            }
            double here = costs.remembered(person, at(person));
            if (here <= bestCosts[person]) {
                bestCosts[person] = here;
                put(bests, person, at(person));
            }
            if (bestCosts[person] < bestCosts[leaders[costs.group(person)]]) {
                leaders[costs.group(person)] = person;
            }
        }
        return leaders;
    }

    void move(int person, Vec3 step, Vec3 motion) {
        put(positions, person, at(person).plus(step));
        put(motions, person, motion);
        if (step.length() > 0) {
            put(facings, person, step);
        }
    }

    People copy() {
        return new People(
                positions.copy(),
                previous.copy(),
                motions.copy(),
                facings.copy(),
                bests.copy(),
                homes,
                bestCosts.clone(),
                briskness);
    }

    private static void put(Vectors vectors, int person, Vec3 value) {
        vectors.set(person, value.x(), 0, value.z());
    }
}
