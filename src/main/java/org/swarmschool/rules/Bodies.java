package org.swarmschool.rules;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Grid;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Vectors;

/** The agents as they stood when a step began, in the order of the grid, so that neighbours are near in memory. */
final class Bodies implements Agents {
    /** Position, velocity, group and id, as in {@link Circuit}. */
    static final int FIELDS = 8;

    final Grid grid = new Grid();

    /** The fields of each slot, side by side. */
    double[] fields = new double[0];

    /** Each memory's value for each id. */
    double[][] memories = new double[0][];

    @Nullable
    IntBinaryOperator leaderOf;

    Sight sight = Sight.onGround(1);
    double cosine;
    int count;

    /** One more than the highest id: of the agents that follow the rules, and of all agents including bystanders. */
    int followers;

    int ids;

    private double[] given = new double[0];
    private Vectors places = new Vectors(0);
    private boolean sorted;

    /** {@code looking} says whether anybody will ask for neighbours. */
    void take(RuleFollower state, Moment now, boolean looking) {
        count = 0;
        ids = 0;
        state.agents(now, this);
        followers = ids;
        state.bystanders(now, this);
        Budget.spend(1000 + 30.0 * count);
        sight = state.sight(now);
        cosine = sight.cosine();
        leaderOf = state.leaderOf().orElse(null);
        if (fields.length < given.length) {
            fields = new double[given.length];
            places = new Vectors(given.length / FIELDS);
        }
        sorted = looking && leaderOf == null;
        if (sorted) {
            for (int i = 0; i < count; i++) {
                places.set(i, given[FIELDS * i], given[FIELDS * i + 1], given[FIELDS * i + 2]);
            }
            grid.periodic(sight.period().x(), sight.period().y(), sight.period().z())
                    .build(places, count, sight.radius());
        }
        for (int i = 0; i < count; i++) {
            System.arraycopy(given, FIELDS * i, fields, FIELDS * (sorted ? grid.slotOf(i) : i), FIELDS);
        }
    }

    @Override
    public void add(int id, int group, double x, double y, double z, double vx, double vy, double vz) {
        int at = FIELDS * count++;
        if (at == given.length) {
            given = Arrays.copyOf(given, 2 * at + 16 * FIELDS);
        }
        given[at] = x;
        given[at + 1] = y;
        given[at + 2] = z;
        given[at + 3] = vx;
        given[at + 4] = vy;
        given[at + 5] = vz;
        given[at + Circuit.GROUP] = group;
        given[at + Circuit.ID] = id;
        ids = Math.max(ids, id + 1);
    }

    int id(int slot) {
        return (int) fields[FIELDS * slot + Circuit.ID];
    }

    /** Runs an evaluator for the agent in a slot. */
    void evaluate(int slot, Evaluator evaluator) {
        for (int field = 0; field < FIELDS; field++) {
            evaluator.set(field, fields[FIELDS * slot + field]);
        }
        for (int memory = 0; memory < memories.length; memory++) {
            evaluator.set(Circuit.MEMORY + memory, memories[memory][id(slot)]);
        }
        if (evaluator.looks) {
            evaluator.neighbours.find(this, slot);
        }
        evaluator.run();
    }
}
