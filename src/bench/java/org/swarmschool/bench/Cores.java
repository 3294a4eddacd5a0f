package org.swarmschool.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.swarmschool.lab.Effort;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Sweep;
import org.swarmschool.lab.SweepResults;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Workers;

/** Work that is shared between threads: five generations of evolution, and a sweep of 24 corridors. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 4, time = 2)
@State(Scope.Thread)
public class Cores {
    @Param({"1", "2"})
    public int threads;

    @Benchmark
    public Playhead<?> evolution() {
        Model<?> model = Catalogue.model("evolution");
        return Playhead.start(model, model.run("step", 1), new Workers(threads)).advanceTo(5);
    }

    @Benchmark
    public SweepResults sweep() {
        Model<?> model = Catalogue.model("walkers");
        Sweep sweep = new Sweep(
                Subject.of(model.run("corridor", 1)),
                model.parameter("density"),
                List.of("0.5", "1", "1.5", "2"),
                6,
                500);
        return sweep.perform(new Workers(threads), new Effort(), soFar -> {});
    }
}
