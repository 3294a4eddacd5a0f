package org.swarmschool.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Workers;
import sim.app.flockers.Flockers;

/** The time of one step of 10,000 birds: ours, and those of MASON's Flockers. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(4)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Steps {
    private static final int BIRDS = 10_000;

    @State(Scope.Thread)
    public static class Ours {
        @Param({"1", "2"})
        public int threads;

        Playhead<?> flock;

        @Setup
        public void start() {
            Model<?> boids = Catalogue.model("boids");
            flock = Playhead.start(
                    boids, boids.run("uniform", 1).with(boids.edit("count=" + BIRDS)), new Workers(threads));
        }
    }

    @State(Scope.Thread)
    public static class Mason {
        final Flockers flock = new Flockers(1);

        @Setup
        public void start() {
            flock.numFlockers = BIRDS;
            flock.width = Math.sqrt(BIRDS / 0.1);
            flock.height = flock.width;
            flock.neighborhood = 10;
            flock.deadFlockerProbability = 0;
            flock.start();
        }
    }

    @Benchmark
    public void boids(Ours ours) {
        ours.flock.advance();
    }

    @Benchmark
    public boolean mason(Mason mason) {
        return mason.flock.schedule.step(mason.flock);
    }
}
