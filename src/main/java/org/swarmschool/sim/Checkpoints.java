package org.swarmschool.sim;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Copies of a run's state in bounded memory: close together near the present, far apart a long way from it. */
final class Checkpoints<S extends Simulation<S>> {
    static final int MOST = 24;

    /** Large states are kept up to this many numbers in all, but always the start and two more. */
    private static final int MOST_NUMBERS = 8_000_000;

    private final NavigableMap<Integer, S> states = new TreeMap<>();

    void keep(int step, S state) {
        states.computeIfAbsent(step, absent -> state.copy());
        while (states.size() > MOST
                || (states.size() > 3
                        && states.values().stream().mapToDouble(S::numbers).sum() > MOST_NUMBERS)) {
            states.remove(leastMissed(step));
        }
    }

    /** The last checkpoint at or before a step. Step 0 is always kept. */
    Map.Entry<Integer, S> before(int step) {
        return Objects.requireNonNull(states.floorEntry(step));
    }

    void forgetAfter(int step) {
        states.tailMap(step, false).clear();
    }

    /**
     * The step of the checkpoint to drop: the one that leaves the smallest gap, relative to its distance from the
     * present.
     */
    private int leastMissed(int present) {
        List<Integer> steps = List.copyOf(states.keySet());
        int choice = 1;
        double least = Double.MAX_VALUE;
        for (int i = 1; i < steps.size() - 1; i++) {
            double loss = (steps.get(i + 1) - steps.get(i - 1)) / (Math.abs(present - steps.get(i)) + 1.0);
            if (loss < least) {
                least = loss;
                choice = i;
            }
        }
        return steps.get(choice);
    }
}
