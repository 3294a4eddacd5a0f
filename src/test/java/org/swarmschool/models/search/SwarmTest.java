package org.swarmschool.models.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.swarmschool.sim.Dice;

class SwarmTest {
    private static final Swarm.Box UNIT = new Swarm.Box(0, 1);
    private static final ToDoubleFunction<double[]> HEIGHT = point -> point[0];

    private static Swarm.Flight coasting(double speedLimit, Optional<Swarm.Box> walls) {
        return new Swarm.Flight(new Weights(1, 0, 0), speedLimit, walls);
    }

    @Test
    void aStepFollowsTheEquationAndLaterParticlesSeeEarlierFinds() {
        for (int seed = 1; seed <= 50; seed++) {
            Swarm swarm = Swarm.scattered(2, 1, UNIT, 1, HEIGHT, new Dice(seed, -1));
            double[] x = {swarm.position(0)[0], swarm.position(1)[0]};
            double[] v = {swarm.velocity(0)[0], swarm.velocity(1)[0]};
            double[] p = x.clone();
            for (int step = 0; step < 3; step++) {
                swarm.step(
                        new Swarm.Flight(new Weights(0.5, 1, 2), Swarm.NO_LIMIT, Optional.empty()),
                        HEIGHT,
                        new Dice(seed, step));
                for (int i = 0; i < 2; i++) {
                    Dice r = new Dice(seed, step).of(i);
                    v[i] = 0.5 * v[i] + r.next() * (p[i] - x[i]) + 2 * r.next() * (Math.min(p[0], p[1]) - x[i]);
                    x[i] += v[i];
                    p[i] = Math.min(p[i], x[i]);
                    assertThat(swarm.position(i)[0]).isCloseTo(x[i], within(1e-12));
                }
                assertThat(swarm.bestCost(swarm.leader())).isCloseTo(Math.min(p[0], p[1]), within(1e-12));
            }
        }
    }

    @Test
    void wallsMirrorAParticleAsOftenAsItTakes() {
        Swarm swarm = Swarm.scattered(100, 1, UNIT, 5, HEIGHT, new Dice(1, -1));
        Swarm before = swarm.copy();
        swarm.step(coasting(100, Optional.of(UNIT)), HEIGHT, new Dice(1, 0));
        for (int i = 0; i < 100; i++) {
            double v = before.velocity(i)[0];
            double x = before.position(i)[0] + v;
            while (x < 0 || x > 1) {
                x = x < 0 ? -x : 2 - x;
                v = -v;
            }
            assertThat(swarm.position(i)[0]).isCloseTo(x, within(1e-12));
            assertThat(swarm.velocity(i)[0]).isEqualTo(v);
        }
    }

    @Test
    void theSpeedLimitHoldsAlongEachAxis() {
        Swarm swarm = Swarm.scattered(1, 50, UNIT, 5, HEIGHT, new Dice(1, -1));
        swarm.step(coasting(0.1, Optional.empty()), HEIGHT, new Dice(1, 0));
        assertThat(Arrays.stream(swarm.velocity(0)).map(Math::abs).max()).hasValue(0.1);
    }

    @Test
    void aTieReplacesTheBest() {
        Swarm swarm = Swarm.scattered(3, 2, UNIT, 1, point -> 7, new Dice(1, -1));
        swarm.step(coasting(1, Optional.empty()), point -> 7, new Dice(1, 0));
        assertThat(swarm.best(swarm.leader())).isEqualTo(swarm.position(2));
    }
}
