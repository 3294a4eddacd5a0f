package org.swarmschool.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

/** The time of a step on one thread, at one size and at ten times it with equal density: steps 10 to 50 of a run. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Thread)
public class Scaling {
    private static final int STEPS = 40;

    @Param({"boids", "bees", "walkers", "crowd"})
    public String model;

    @Param({"1", "10"})
    public int times;

    private Playhead<?> at;

    @Setup(Level.Invocation)
    public void start() {
        Model<?> rules = Catalogue.model(model);
        Run run =
                switch (model) {
                    case "boids" -> rules.run("uniform", 1).with(rules.edit("count=" + 1000 * times));
                    case "bees" ->
                        rules.run("swarm", 1)
                                .with(rules.edit("count=" + 500 * times, "size=" + 400 * Math.cbrt(times)));
                    case "walkers" -> rules.run("corridor", 1).with(rules.edit("density=1.25", "length=" + 50 * times));
                    default -> rules.run("walking", 1).with(rules.edit("count=" + 500 * times));
                };
        at = Playhead.start(rules, run, Workers.ONE).advanceTo(10);
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public Playhead<?> step() {
        return at.advanceTo(at.step() + STEPS);
    }
}
