package org.swarmschool.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

/** Marking limits a replay by the work that the models report to a {@link Budget}. */
class WorkTest {
    static Stream<String> models() {
        return Catalogue.MODELS.stream().map(Model::id);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aRunIsTheSameWorkEachTime(String id) {
        Model<?> model = Catalogue.model(id);
        Run run = model.run(model.presets().get(0).id(), 1);
        Run small = id.equals("evolution") ? run.with(model.edit("population=4")) : run;
        assertThat(work(small)).isPositive().isEqualTo(work(small));
    }

    @ParameterizedTest
    @CsvSource({
        "bees, swarm, count=50, count=500",
        "boids, uniform, count=200, count=2000",
        "boids, uniform, viewRadius=0, viewRadius=15",
        "evolution, step, population=4, population=16",
        "pso, sphere, count=20, count=200",
        "characters, snowman, count=3, count=30",
        "ants, forage, count=100, count=2000",
        "crowd, four-groups, count=20, count=200",
        "walkers, corridor, density=0.3, density=3",
        "escape, room, count=20, count=200",
        "fractal, symmetric, depth=4, depth=14",
        "own, blank, count=100, count=1000"
    })
    void aLargerRunIsMoreWork(String id, String preset, String small, String large) {
        Model<?> model = Catalogue.model(id);
        Run run = model.run(preset, 1);
        assertThat(work(run.with(model.edit(large)))).isGreaterThan(2 * work(run.with(model.edit(small))));
    }

    private static long work(Run run) {
        Model<?> model = Catalogue.model(run.model());
        Budget budget = new Budget(Long.MAX_VALUE, () -> {});
        budget.run(() -> Playhead.start(model, run, Workers.ONE)
                .advanceTo(model.id().equals("evolution") ? 1 : 14)
                .measure(List.of()));
        return budget.spent();
    }
}
