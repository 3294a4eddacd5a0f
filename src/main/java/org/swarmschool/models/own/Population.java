package org.swarmschool.models.own;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.swarmschool.rules.AgentRules;
import org.swarmschool.rules.Limits;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;

/** Who is alive, row by row in the order of their ids. It never changes. */
final class Population {
    final int[] ids;
    final int[] groups;
    final int[] bornAt;

    /** How many the run began with. */
    final int founders;

    /** Whether a birth was left out in the step that led to this population. */
    final boolean full;

    private final int nextId;

    /** A new population, with the old row of each of its agents or of its parent. */
    @SuppressWarnings("ArrayRecordComponent") // it is read once
    record Turnover(Population next, int[] from) {}

    private Population(int[] ids, int[] groups, int[] bornAt, int founders, int nextId, boolean full) {
        this.ids = ids;
        this.groups = groups;
        this.bornAt = bornAt;
        this.founders = founders;
        this.nextId = nextId;
        this.full = full;
    }

    static Population of(int[] groupSizes) {
        int count = IntStream.of(groupSizes).sum();
        int[] groups = new int[count];
        for (int group = 0, first = 0; group < groupSizes.length; first += groupSizes[group++]) {
            Arrays.fill(groups, first, first + groupSizes[group], group);
        }
        return new Population(IntStream.range(0, count).toArray(), groups, new int[count], count, count, false);
    }

    int rowOf(int id) {
        return Arrays.binarySearch(ids, id);
    }

    /**
     * Those who survive the last decision, and then the newborn. Where there is no room for all, chance picks the
     * parents.
     */
    Turnover after(AgentRules decided, Moment now) {
        int[] from = new int[2 * ids.length];
        int survivors = 0;
        for (int row = 0; row < ids.length; row++) {
            if (!decided.dies(row)) {
                from[survivors++] = row;
            }
        }
        int births = 0;
        for (int row = 0; row < ids.length; row++) {
            if (decided.givesBirth(row)) {
                from[survivors + births++] = row;
            }
        }
        int room = Math.min(Limits.LIVING - survivors, Integer.MAX_VALUE - 1 - nextId);
        Dice dice = now.dice();
        for (int i = 0; births > room && i < room; i++) {
            int other = survivors + i + dice.below(births - i);
            int parent = from[other];
            from[other] = from[survivors + i];
            from[survivors + i] = parent;
        }
        int count = survivors + Math.min(births, room);
        Population next = new Population(
                new int[count], new int[count], new int[count], founders, nextId + count - survivors, births > room);
        for (int row = 0; row < count; row++) {
            next.ids[row] = row < survivors ? ids[from[row]] : nextId + row - survivors;
            next.groups[row] = groups[from[row]];
            next.bornAt[row] = row < survivors ? bornAt[from[row]] : now.step() + 1;
        }
        return new Turnover(next, Arrays.copyOf(from, count));
    }
}
