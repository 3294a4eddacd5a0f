package org.swarmschool.models.walkers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

/** The paper's results, each in every one of many seeds. */
class WalkersTest {
    private static final Walkers WALKERS = new Walkers();

    private static List<Readings> ends(String preset, int seeds, int steps, String... assignments) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> WALKERS.run(preset, seed).with(WALKERS.edit(assignments)))
                .map(run -> Playhead.start(WALKERS, run, Workers.ONE)
                        .advanceTo(steps)
                        .measure())
                .toList();
    }

    private static List<Readings> crossings(String preset, String... assignments) {
        List<Readings> ends = ends(preset, 20, 1200, assignments);
        assertThat(over(ends, "arrived").getMin()).isEqualTo(1);
        return ends;
    }

    private static DoubleSummaryStatistics over(List<Readings> ends, String metric) {
        return ends.stream().mapToDouble(readings -> readings.get(metric)).summaryStatistics();
    }

    private static double speed(String preset, String... assignments) {
        return over(ends(preset, 10, 500, assignments), "meanSpeed").getAverage();
    }

    @Test
    void forwardAloneGivesStraightPathsAndOverlaps() {
        List<Readings> ends = crossings("forward-only");
        assertThat(over(ends, "offset").getMax()).isZero();
        assertThat(over(ends, "turning").getMax()).isZero();
        assertThat(over(ends, "overlaps").getMin()).isGreaterThan(40);
    }

    @Test
    void movingAwayBendsThePathsAndPreventsMostOverlapsButNotAll() {
        List<Readings> ends = crossings("forward-away");
        assertThat(over(ends, "offset").getMin()).isGreaterThan(1);
        assertThat(over(ends, "overlaps").getAverage()).isBetween(5.0, 25.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"method=euler", "method=runge-kutta", "law=stepped"})
    void withAllThreeForcesNobodyOverlaps(String setting) {
        List<Readings> ends = crossings("crossing", setting);
        assertThat(over(ends, "overlaps").getMax()).isZero();
        assertThat(over(ends, "closest").getMin()).isGreaterThan(Ground.BODY);
    }

    @Test
    void withoutMovingAwayPeopleStrayLessButTurnMore() {
        List<Readings> jostling = crossings("forward-avoid");
        List<Readings> weaving = crossings("crossing");
        assertThat(over(jostling, "overlaps").getMax()).isZero();
        assertThat(over(jostling, "offset").getAverage())
                .isLessThan(0.8 * over(weaving, "offset").getAverage());
        assertThat(over(jostling, "turning").getAverage())
                .isGreaterThan(over(weaving, "turning").getAverage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"corridor", "two-way"})
    void speedFallsWithDensityAndTheFasterCrowdStaysOnTop(String preset) {
        double[] slower = new double[4];
        for (double free : new double[] {1, 1.4, 1.8}) {
            double[] speeds = DoubleStream.of(0.2, 0.6, 1, 1.4)
                    .map(density -> speed(preset, "maxSpeed=" + free, "density=" + density))
                    .toArray();
            for (int i = 0; i < speeds.length; i++) {
                assertThat(speeds[i]).isGreaterThan(slower[i]).isLessThan(i == 0 ? free : speeds[i - 1] - 0.03);
            }
            slower = speeds;
        }
    }

    @Test
    void withoutTheCapAOneWayCrowdIsAsFastWhenDenseAsWhenSparse() {
        assertThat(speed("corridor", "speedCap=false", "density=1.4"))
                .isCloseTo(speed("corridor", "speedCap=false", "density=0.2"), within(0.07));
    }

    @Test
    void nobodyLeavesTheCorridor() {
        Playhead<Pedestrians> at =
                Playhead.start(WALKERS, WALKERS.run("two-way", 1).with(WALKERS.edit("density=3")), Workers.ONE);
        for (; at.step() < 200; at.advance()) {
            at.agents((id, group, x, y, z, vx, vy, vz) ->
                    assertThat(Math.abs(x) <= 7.5 && Math.abs(z) <= 1.7).isTrue());
        }
    }

    @Test
    void aCrowdLargeEnoughToShareOutGivesTheSameNumbersOnAnyThreads() {
        Run run = WALKERS.run("two-way", 1).with(WALKERS.edit("length=200", "density=2.5", "law=stepped"));
        assertThat(Playhead.start(WALKERS, run, new Workers(3)).advanceTo(20).measure())
                .isEqualTo(
                        Playhead.start(WALKERS, run, Workers.ONE).advanceTo(20).measure());
    }
}
