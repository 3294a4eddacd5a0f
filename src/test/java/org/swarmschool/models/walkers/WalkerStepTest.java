package org.swarmschool.models.walkers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Vectors;
import org.swarmschool.sim.Workers;

/** Single steps, worked out by hand. Everyone starts at rest and heads along x, so Δv = Δt μ F / m = 0.14 F. */
class WalkerStepTest {
    private static final Walkers WALKERS = new Walkers();

    private static Moment under(String... assignments) {
        return new Moment(0, WALKERS.run("corridor", 1).start().with(WALKERS.edit(assignments)), 1, Workers.ONE);
    }

    /** People at the given x and z in a one-way corridor. */
    private static Pedestrians at(double... places) {
        Vectors starts = new Vectors(places.length / 2);
        for (int i = 0; i < starts.count(); i++) {
            starts.set(i, places[2 * i], 0, places[2 * i + 1]);
        }
        return new Pedestrians(new Ground.Corridor(starts.count(), 15, 4, false), starts, new double[starts.count()]);
    }

    private static void assertFirstVelocity(Pedestrians people, Moment now, double vx, double vz) {
        people.step(now);
        assertThat(new double[] {people.velocities.x(0), people.velocities.z(0)})
                .containsExactly(new double[] {vx, vz}, within(1e-12));
    }

    @Test
    void aloneAWalkerAcceleratesTowardsTheGoalAndMovesByTheNewVelocity() {
        Pedestrians people = at(0, 0);
        assertFirstVelocity(people, under("alpha=2"), 0.07, 0);
        assertThat(people.positions.x(0)).isCloseTo(0.0035, within(1e-12));
    }

    @Test
    void onlyTheNearestPersonInTheSightBoxIsSteppedAwayFrom() {
        // d = 2.5 and y = 0.7, so away = (1.2 − 0.7) / (0.5 × 2.5) = 0.4. The others are further, aside or behind.
        assertFirstVelocity(at(0, 0, 2.4, 0.7, 3.5, -0.2, 1, -1.3, -1.5, 0), under(), 0.14, -0.14 * 0.4);
    }

    @Test
    void someoneDeadAheadIsPassedOnTheRight() {
        assertFirstVelocity(at(0, 0, 2, 0), under(), 0.14, 0.14 * 1.2 / (0.5 * 2));
    }

    @Test
    void theRepulsionReachesAcrossTheJoinedEnds() {
        // d = 1, so avoid = (1.2 / 1 − 1) / 0.1 = 2, along (−0.8, −0.6).
        assertFirstVelocity(at(7.2, 0, -7, 0.6), under("away=false"), 0.14 * (1 - 1.6), 0.14 * -1.2);
    }

    @Test
    void aBystanderRepelsLikeAWalker() {
        assertFirstVelocity(at(0, 0), under("away=false", "bystanders=0.8,0.6"), 0.14 * (1 - 1.6), 0.14 * -1.2);
    }

    @ParameterizedTest
    @CsvSource({"1.6, 0", "1.4, 0.1", "1.05, 0.1", "0.95, 0.3", "0.8, 0.8", "0.65, 0.8"})
    void bruzzonesRepulsionGrowsInSteps(double distance, double k) {
        assertFirstVelocity(at(0, 0, 0, distance), under("law=stepped", "away=false"), 0.14, -0.14 * k / 0.1);
    }

    @Test
    void nobodyExceedsTheirFreeSpeedUnlessTheCapIsOff() {
        // Pushed from 0.3 m behind: avoid = (4 − 1) / 0.1 = 30.
        assertFirstVelocity(at(0, 0, -0.3, 0), under(), 1.4, 0);
        assertFirstVelocity(at(0, 0, -0.3, 0), under("speedCap=false"), 0.14 * 31, 0);
    }

    @Test
    void twoOnOneSpotPart() {
        Pedestrians people = at(1, 0, 1, 0);
        people.step(under());
        assertThat(people.positions.z(0)).isNegative().isEqualTo(-people.positions.z(1));
    }

    @Test
    void rungeKuttaFollowsTheExactStartFarMoreCloselyThanEuler() {
        double exact = 1.4 * (1 - 0.5 * (1 - Math.exp(-2))); // x(t) = μ (t − m (1 − e^(−t/m))) at t = 1
        assertThat(Math.abs(distanceInOneSecond("euler") - exact)).isBetween(0.05, 0.15);
        assertThat(distanceInOneSecond("runge-kutta")).isCloseTo(exact, within(1e-5));
    }

    private static double distanceInOneSecond(String method) {
        Pedestrians people = at(0, 0);
        for (int step = 0; step < 10; step++) {
            people.step(under("method=" + method, "timeStep=0.1"));
        }
        return people.positions.x(0);
    }

    @Test
    void walkingThroughSomeoneIsOneOverlapHoweverLongItLasts() {
        Run run =
                WALKERS.run("corridor", 1).with(WALKERS.edit("density=0.05", "width=1.5", "away=false", "avoid=false"));
        Playhead<Pedestrians> alone = Playhead.start(WALKERS, run, Workers.ONE);
        Vec3 ahead = Vec3.of(alone.state().positions, 0).plus(2, 0, 0);
        Run blocked = run.with(WALKERS.edit("bystanders=" + ahead.x() + "," + ahead.z()));
        assertThat(Playhead.start(WALKERS, blocked, Workers.ONE)
                        .advanceTo(100)
                        .measure()
                        .get("overlaps"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"method=euler", "method=runge-kutta", "law=stepped"})
    void theExplanationForetellsTheStep(String setting) {
        Playhead<Pedestrians> at =
                Playhead.start(WALKERS, WALKERS.run("two-way", 1).with(WALKERS.edit(setting)), Workers.ONE);
        while (at.step() < 48) {
            int walker = at.step();
            List<Explanation.Term> terms = WALKERS.picture(at, Theme.LIGHT, walker)
                    .explanation()
                    .orElseThrow()
                    .terms();
            at.advance();
            assertThat(terms.get(terms.size() - 1).value())
                    .isEqualTo(Vec3.of(at.state().velocities, walker).briefLevel(2));
        }
    }
}
