package org.swarmschool.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.swarmschool.rules.RuleFollower;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Playhead;

/**
 * A number that each agent has: its values now, and those of a sample of agents over the last seconds. Internal.
 *
 * @param now in no order
 * @param past by step, a value for each agent of the sample
 * @param agents how many agents the sample stands for
 */
public record AgentNumber(List<Double> now, SortedMap<Integer, List<Double>> past, int agents) {
    /** Keeps one number's past while a run plays. Used by one thread at a time. */
    static final class Recorder {
        static final int COLUMNS = 120;

        private static final int ROWS = 40;
        private static final int MOST_COLUMNS = 2000;

        /** A histogram of more agents is of an even sample of about so many. */
        private static final int MOST_VALUES = 5000;

        private final String name;
        private final TreeMap<Integer, List<Double>> past = new TreeMap<>();
        private int agents;

        Recorder(String name) {
            this.name = name;
        }

        /** The steps from one column to the next: eight columns make a second of playback. */
        static int stride(Clock clock) {
            return (int) Math.max(1, Math.round(clock.stepsPerSecond() / 8));
        }

        void record(Playhead<?> at) {
            if (at.step() % stride(at.clock()) != 0 || past.containsKey(at.step())) {
                return;
            }
            double[] values = values(at);
            agents = agents == 0 ? values.length : agents;
            int rows = Math.min(ROWS, agents);
            if (rows > 0) {
                past.put(
                        at.step(),
                        IntStream.range(0, rows)
                                .map(row -> row * agents / rows)
                                .map(id -> rowOf(at, id))
                                .mapToObj(row -> row >= 0 && row < values.length ? values[row] : Double.NaN)
                                .toList());
            }
            if (past.size() > MOST_COLUMNS) {
                past.remove(
                        at.step() - past.firstKey() > past.lastKey() - at.step() ? past.firstKey() : past.lastKey());
            }
        }

        void forgetFrom(int step) {
            while (!past.isEmpty() && past.lastKey() >= step) {
                past.remove(past.lastKey());
            }
        }

        AgentNumber seenFrom(Playhead<?> at) {
            record(at);
            double[] values = values(at);
            int every = 1 + values.length / MOST_VALUES;
            SortedMap<Integer, List<Double>> recent = new TreeMap<>();
            int stride = stride(at.clock());
            for (int column = 0, step = at.step() / stride * stride; column < COLUMNS; column++, step -= stride) {
                List<Double> kept = past.get(step);
                if (kept != null) {
                    recent.put(step, kept);
                }
            }
            return new AgentNumber(
                    IntStream.range(0, (values.length + every - 1) / every)
                            .mapToObj(i -> values[i * every])
                            .filter(Double::isFinite)
                            .toList(),
                    recent,
                    agents);
        }

        private static int rowOf(Playhead<?> at, int id) {
            return at.state() instanceof RuleFollower agents ? agents.rowOf(id) : id;
        }

        /** By the agents' rows, with NaN for one that is not there. */
        private double[] values(Playhead<?> at) {
            Optional<double[]> typed = at.state() instanceof RuleFollower follower
                    ? follower.typed().values(follower, at.now(), name)
                    : Optional.empty();
            if (typed.isPresent()) {
                return typed.get();
            }
            int[] ids = {0};
            at.agents((id, group, x, y, z, vx, vy, vz) -> ids[0] = Math.max(ids[0], rowOf(at, id) + 1));
            double[] values = new double[ids[0]];
            Arrays.fill(values, Double.NaN);
            at.agents((id, group, x, y, z, vx, vy, vz) -> values[rowOf(at, id)] = switch (name) {
                case "speed" -> Math.sqrt(vx * vx + vy * vy + vz * vz);
                case "heading" -> Math.toDegrees(Math.atan2(-vz, vx));
                case "x" -> x;
                case "z" -> z;
                default -> Double.NaN;
            });
            return values;
        }
    }
}
