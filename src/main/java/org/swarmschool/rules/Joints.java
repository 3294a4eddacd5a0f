package org.swarmschool.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;

/**
 * Works out the calls that need all agents at once, each at most once for a state. It changes nothing in the run: a
 * step reads from it what is {@link #left} and who is {@link #isCaught caught}.
 */
final class Joints {
    private final Outlook outlook;
    private final Bodies bodies;
    private final Set<Circuit.Joint> done = new HashSet<>();

    /** What remains of each ground from which something was taken, by its index. */
    final Map<Integer, double[]> left = new HashMap<>();

    private boolean[] caught = new boolean[0];

    Joints(Outlook outlook, Bodies bodies) {
        this.outlook = outlook;
        this.bodies = bodies;
    }

    void forget() {
        done.clear();
        left.clear();
        caught = new boolean[0];
    }

    boolean isCaught(int row) {
        return row < caught.length && caught[row];
    }

    static boolean isDeed(Circuit.Joint joint) {
        return joint.function() == Builtin.TAKE || joint.function() == Builtin.CATCH;
    }

    /** The joints that some cells read, directly or not, in their order. One take or catch needs all those above it. */
    static List<Circuit.Joint> behind(Circuit circuit, List<Integer> roots) {
        List<Circuit.Joint> needed = new ArrayList<>();
        List<Integer> read = new ArrayList<>(roots);
        for (int i = circuit.joints.size() - 1; i >= 0; i--) {
            Circuit.Joint joint = circuit.joints.get(i);
            if ((isDeed(joint) && needed.stream().anyMatch(Joints::isDeed))
                    || IntStream.of(circuit.behind(read, false))
                            .anyMatch(at -> at >= joint.first()
                                    && at < joint.first() + joint.values().size())) {
                needed.add(0, joint);
                read.addAll(joint.values());
            }
        }
        return needed;
    }

    /** Those that it reads must be done. */
    void resolve(Circuit.Joint joint, RuleFollower state, Moment now) {
        if (!done.add(joint)) {
            return;
        }
        int asked = joint.values().get(0);
        if (joint.function() == Builtin.PILES) {
            double least = outlook.once(joint.values()).get(asked);
            bodies.columns[joint.first()] = new double[] {bodies.grounds[joint.ground()].piles(least)};
            return;
        }
        Pass pass = outlook.each(joint.values());
        if (joint.function() == Builtin.TOTAL) {
            for (int i = 0; i < joint.values().size(); i++) {
                bodies.columns[joint.first() + i] =
                        new double[] {total(pass.of(joint.values().get(i)))};
            }
        } else {
            double[] wants = pass.of(asked);
            int[] turns = turns(wants, now.dice(), joint.place());
            bodies.columns[joint.first()] = joint.function() == Builtin.TAKE
                    ? take(joint.ground(), wants, turns)
                    : catchVictims(state, wants, turns);
        }
    }

    private double total(double[] values) {
        double sum = 0;
        for (int i = 0; i < bodies.count; i++) {
            sum += bodies.order[i] < bodies.followers ? values[bodies.order[i]] : 0;
        }
        return sum;
    }

    /** The rows of those who want something, shuffled by Fisher and Yates's method. */
    private int[] turns(double[] wants, Dice dice, int place) {
        Budget.spend(20.0 * bodies.rows);
        int[] rows = new int[bodies.rows];
        int count = 0;
        for (int row = 0; row < rows.length; row++) {
            if (wants[row] > 0) {
                int other = (int) (dice.aside(place, row, 0) * (count + 1));
                rows[count++] = rows[other];
                rows[other] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    private double[] take(int index, double[] most, int[] turns) {
        Ground ground = bodies.grounds[index];
        Budget.spend(ground.cells());
        double[] remains = left.computeIfAbsent(index, any -> ground.values.clone());
        int[] cells = bodies.cellsUnder(ground);
        double[] got = new double[bodies.rows];
        for (int row : turns) {
            got[row] = Math.max(0, Math.min(most[row], remains[cells[row]]));
            remains[cells[row]] -= got[row];
        }
        return got;
    }

    /** {@code victims} are ids plus one. An agent that has been caught catches nobody. */
    private double[] catchVictims(RuleFollower state, double[] victims, int[] turns) {
        caught = Arrays.copyOf(caught, bodies.rows);
        double[] ate = new double[bodies.rows];
        for (int row : turns) {
            int victim = state.rowOf((int) victims[row] - 1);
            if (!caught[row] && !caught[victim]) {
                caught[victim] = true;
                ate[row] = 1;
            }
        }
        return ate;
    }
}
