package org.swarmschool.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GridTest {
    @Property(tries = 150, seed = "1")
    void findsExactlyWhatBruteForceFinds(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 400) int count,
            @ForAll @DoubleRange(max = 10) double radius,
            @ForAll boolean flat,
            @ForAll boolean periodic) {
        double period = periodic ? 20 : 0;
        Dice dice = new Dice(seed, 0);
        Vectors places = new Vectors(count);
        for (int i = 0; i < count; i++) {
            double reach = !periodic && i % 50 == 49 ? 5000 : i % 7 == 6 ? 0 : 10; // strays, and some on one point
            places.set(
                    i,
                    dice.between(-reach, reach),
                    flat ? 0 : dice.between(-reach, reach),
                    dice.between(-reach, reach));
        }
        Grid grid = new Grid().periodic(period, flat ? 0 : period, period);
        grid.build(places, count, radius);
        Nearby near = new Nearby();
        for (int i = 0; i < count; i += 3) {
            int self = i;
            grid.near(places.x(i), places.y(i), places.z(i), i, near);
            int[] expected = IntStream.range(0, count)
                    .filter(j -> j != self && distance(places, self, j, period) < radius)
                    .toArray();
            assertThat(IntStream.range(0, near.count())
                            .map(near::agent)
                            .sorted()
                            .toArray())
                    .isEqualTo(expected);
            for (int k = 0; k < near.count(); k += 5) {
                assertThat(near.dx(k)).isCloseTo(offset(places.x(i), places.x(near.agent(k)), period), within(1e-9));
            }
        }
    }

    @Test
    void aChainOfShortLinksMakesOneGroup() {
        Vectors places = new Vectors(5);
        double[] xs = {0, 10, 0.9, 1.8, 10.5};
        IntStream.range(0, 5).forEach(i -> places.set(i, xs[i], 0, 0));
        Groups groups = new Groups().find(places, 5, 1);
        assertThat(groups.count()).isEqualTo(2);
        assertThat(groups.members(groups.largest())).containsExactlyInAnyOrder(0, 2, 3);
    }

    private static double distance(Vectors places, int i, int j, double period) {
        return new Vector()
                .set(
                        offset(places.x(i), places.x(j), period),
                        offset(places.y(i), places.y(j), period),
                        offset(places.z(i), places.z(j), period))
                .length();
    }

    private static double offset(double from, double to, double period) {
        return period == 0 ? to - from : Math.IEEEremainder(to - from, period);
    }
}
