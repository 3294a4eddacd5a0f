package org.swarmschool.models.evolution;

import static org.swarmschool.models.boids.Boids.NEIGHBOURHOOD;

import java.util.List;
import org.swarmschool.sim.Job;
import org.swarmschool.sim.Jobs;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;

/**
 * One swarm, flown for 40 s.
 *
 * @param curve its n̄ at each whole second from 0 on
 */
record Trial(Genome genome, List<Double> curve) {
    /** Flies it, one second in each piece. */
    static Job<Trial> flight(Genome genome, long seed, Settings breeding) {
        Playhead<?> flight = Playhead.start(Genome.BOIDS, genome.run(seed, breeding), Workers.ONE);
        flight.state().neverDrawn();
        int stepsPerSecond = (int) Math.round(1 / flight.clock().stepTime());
        return Jobs.pieces(
                Target.SECONDS + 1,
                t -> flight.advanceTo(t * stepsPerSecond)
                        .measure(List.of(NEIGHBOURHOOD))
                        .get(NEIGHBOURHOOD),
                curve -> new Trial(genome, curve));
    }
}
