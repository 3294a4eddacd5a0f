package org.swarmschool.models.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarmschool.models.own.TypedWorld.ground;
import static org.swarmschool.models.own.TypedWorld.preset;
import static org.swarmschool.models.own.TypedWorld.start;

import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.rules.Ground;
import org.swarmschool.sim.Playhead;

/** The classic models, against the figures in docs/models/own.md. The slow run of this class uses more seeds. */
@Tag("statistics")
class ClassicsTest {
    int seeds(int quick) {
        return quick;
    }

    private <T> List<T> overSeeds(int quick, LongFunction<T> result) {
        return LongStream.rangeClosed(1, seeds(quick))
                .parallel()
                .mapToObj(result)
                .toList();
    }

    private List<Double> means(int quick, String name, String metric, int from, int to, String... settings) {
        List<Double> means = overSeeds(quick, seed -> {
            Playhead<OwnState> at = start(preset(name, seed, settings));
            return IntStream.iterate(from, step -> step <= to, step -> step + 5)
                    .mapToDouble(step -> at.advanceTo(step).measure().get(metric))
                    .average()
                    .orElseThrow();
        });
        return report(name + " " + metric + " " + to + " " + List.of(settings), means);
    }

    private static List<Double> report(String what, List<Double> values) {
        System.out.println(
                what + ": " + values.stream().mapToDouble(each -> each).summaryStatistics());
        return values;
    }

    private static double mean(List<Double> values) {
        return values.stream().mapToDouble(each -> each).average().orElseThrow();
    }

    @Test
    void slimeCellsClumpOnlyAboveKellerAndSegelsThreshold() {
        assertThat(means(2, "slime", "clumping", 2000, 2000, "chi=0.05")).allMatch(each -> each > 0.95 && each < 1.1);
        assertThat(means(2, "slime", "clumping", 2000, 2000)).allMatch(each -> each > 15 && each < 40);
    }

    @Test
    void termitesLoseNoChipAndPilesGetFewer() {
        List<double[]> piles = overSeeds(4, seed -> {
            Playhead<OwnState> at = start(preset("termites", seed));
            double chips = at.measure().get("chips");
            return IntStream.of(0, 1000, 10_000)
                    .mapToObj(step -> at.advanceTo(step).measure())
                    .mapToDouble(now -> {
                        assertThat(now.get("chips") + now.get("carried")).isEqualTo(chips);
                        return now.get("piles");
                    })
                    .toArray();
        });
        assertThat(report("piles 0", piles.stream().map(each -> each[0]).toList()))
                .allMatch(each -> each > 210 && each < 300);
        assertThat(report("piles 1000", piles.stream().map(each -> each[1]).toList()))
                .allMatch(each -> each > 25 && each < 75);
        assertThat(report("piles 10000", piles.stream().map(each -> each[2]).toList()))
                .allMatch(each -> each <= 10);
    }

    @Test
    void physarumsMeshGrowsWithTheReachOfItsSensors() {
        List<Double> near = report("mesh 4", overSeeds(2, seed -> mesh(seed, 4)));
        List<Double> far = report("mesh 16", overSeeds(2, seed -> mesh(seed, 16)));
        assertThat(Collections.min(far)).isGreaterThan(1.5 * Collections.max(near));
    }

    /** The mean distance from one strand of the trail to the next, along the rows. */
    private static double mesh(long seed, int reach) {
        Ground trail = ground(start(preset("physarum", seed, "reach=" + reach)).advanceTo(200));
        double mean = TypedWorld.cells(trail).average().orElseThrow();
        int strands = 0;
        boolean within = false;
        for (int cell = 0; cell < 256 * 256; cell++) {
            boolean now = trail.value(cell) > (within ? mean / 2 : mean);
            strands += now && !within ? 1 : 0;
            within = now;
        }
        return 256.0 * 256 / strands;
    }

    @Test
    void wornGroundDrawsThePathsIntoTheMiddle() {
        assertThat(means(4, "paths", "centre", 1500, 2000, "pull=0")).allMatch(each -> each < 0.01);
        assertThat(means(4, "paths", "centre", 1500, 2000)).allMatch(each -> each > 0.1);
    }

    @Test
    void moreRoomForPreyFeedsTheHuntersWhosePeaksComeLater() {
        for (int places : new int[] {2000, 4000}) {
            List<double[][]> runs = overSeeds(2, seed -> {
                Playhead<OwnState> at = start(preset("hunters", seed, "places=" + places));
                return IntStream.range(0, 1500)
                        .mapToObj(step -> at.advanceTo(step).measure())
                        .map(now -> new double[] {now.get("prey"), now.get("hunters")})
                        .toArray(double[][]::new);
            });
            assertThat(report(
                            "prey " + places,
                            runs.stream().map(run -> late(run, 0)).toList()))
                    .allMatch(each -> Math.abs(each - 940) < 90);
            assertThat(report(
                            "hunters " + places,
                            runs.stream().map(run -> late(run, 1)).toList()))
                    .allMatch(each -> Math.abs(each - (places == 2000 ? 370 : 540)) < 50);
            // The phase plot turns anticlockwise: the hunters grow while the prey is above its mean.
            assertThat(runs)
                    .allMatch(run -> IntStream.range(1, run.length)
                                    .mapToDouble(i -> (run[i - 1][0] - 940) * (run[i][1] - run[i - 1][1]))
                                    .sum()
                            > 0);
        }
    }

    private static double late(double[][] run, int kind) {
        return Stream.of(run).skip(600).mapToDouble(now -> now[kind]).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0.6, 0.076", "0.95, 0.31"})
    void aThirdOfTheAntsWorkAndMajorsStepInWhenMinorsAreFew(double share, double majors) {
        assertThat(means(4, "labour", "atWork", 200, 1500, "share=" + share))
                .allMatch(each -> Math.abs(each - 1 / 3.0) < 0.015);
        assertThat(means(4, "labour", "majorWork", 200, 1500, "share=" + share))
                .allMatch(each -> Math.abs(each - majors) < 0.015);
    }

    @Test
    void theSameInformedShareLeadsALargeGroupBetter() {
        assertThat(mean(means(12, "leaders", "accuracy", 600, 600, "members=10")))
                .isLessThan(0.8);
        assertThat(mean(means(4, "leaders", "accuracy", 600, 600, "members=100")))
                .isGreaterThan(0.9);
    }

    @Test
    void collectingBringsTheFlockHomeAndDrivingAloneMostlyFails() {
        assertThat(mean(means(12, "sheepdog", "penned", 1000, 1000).stream()
                        .map(Math::floor)
                        .toList()))
                .isGreaterThan(0.75);
        assertThat(mean(means(12, "sheepdog", "penned", 1000, 1000, "gathers=0").stream()
                        .map(Math::floor)
                        .toList()))
                .isLessThan(0.3);
    }

    /** The slope of log N against the log of the width, from 50 particles to 1,500. */
    @Test
    void coralHasADimensionNearThatOfWittenAndSander() {
        List<Double> slopes = overSeeds(4, seed -> {
            Playhead<OwnState> at = start(preset("coral", seed));
            double[] logs = new double[2];
            for (int sign = -1; sign <= 1; sign += 2) {
                while (at.measure().get("coral") < (sign < 0 ? 50 : 1500)) {
                    at.advanceTo(at.step() + 10);
                }
                logs[0] += sign * Math.log(at.measure().get("coral"));
                logs[1] += sign * Math.log(at.measure().get("width"));
            }
            return logs[0] / logs[1];
        });
        assertThat(mean(report("dimension", slopes))).isBetween(1.6, 1.9);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "1.25, true", "2, true", "2.75, true", "3, false"})
    void evenTrafficBreaksIntoJamsOnlyBetweenBandosHeadways(double headway, boolean jams) {
        assertThat(means(3, "traffic", "uneven", 8000, 8000, "headway=" + headway))
                .allMatch(each -> jams ? each > 0.5 : each < 0.01);
    }
}
