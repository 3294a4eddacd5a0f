package org.swarmschool.rules;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Grid;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Vectors;

/**
 * The agents as they stood when a step began. Their slots are in the order of the grid, so that neighbours are near in
 * memory. An agent's row is its index in memories and results: its id, or in a {@link Habitat} its place among the
 * living.
 */
final class Bodies implements Agents {
    /** Position, velocity, group and id, as in {@link Circuit}. */
    static final int FIELDS = 8;

    final Grid grid = new Grid();

    /** The fields of each slot, side by side. */
    double[] fields = new double[0];

    /** The values of the circuit's other inputs, by their cells: one for each row, or one for all. */
    double[][] columns = new double[0][];

    Ground[] grounds = new Ground[0];

    /** The row in each slot; and the rows in the order in which the model gave them. */
    int[] rowAt = new int[0];

    int[] order = new int[0];

    @Nullable
    IntBinaryOperator leaderOf;

    Sight sight = Sight.onGround(1);
    double cosine;
    int count;

    /** One more than the highest row: of the agents that follow the rules, and of all agents including bystanders. */
    int followers;

    int rows;

    private double[] given = new double[0];
    private Vectors places = new Vectors(0);
    private boolean packed;

    /** {@code looking} says whether anybody will ask for neighbours. */
    void take(RuleFollower state, Moment now, boolean looking) {
        count = 0;
        rows = 0;
        packed = state instanceof Habitat;
        state.agents(now, this);
        followers = rows;
        state.bystanders(now, this);
        Budget.spend(1000 + 30.0 * count);
        sight = state.sight(now);
        cosine = sight.cosine();
        leaderOf = state.leaderOf().orElse(null);
        if (fields.length < given.length) {
            fields = new double[given.length];
            places = new Vectors(given.length / FIELDS);
            rowAt = new int[order.length];
        }
        boolean sorted = looking && leaderOf == null;
        if (sorted) {
            for (int i = 0; i < count; i++) {
                places.set(i, given[FIELDS * i], given[FIELDS * i + 1], given[FIELDS * i + 2]);
            }
            grid.periodic(sight.period().x(), sight.period().y(), sight.period().z())
                    .build(places, count, sight.radius());
        }
        for (int i = 0; i < count; i++) {
            int slot = sorted ? grid.slotOf(i) : i;
            rowAt[slot] = order[i];
            for (int field = 0; field < FIELDS; field++) {
                fields[FIELDS * slot + field] = given[FIELDS * i + field];
            }
        }
    }

    @Override
    public void add(int id, int group, double x, double y, double z, double vx, double vy, double vz) {
        int at = FIELDS * count;
        if (at == given.length) {
            given = Arrays.copyOf(given, 2 * at + 16 * FIELDS);
            order = Arrays.copyOf(order, given.length / FIELDS);
        }
        given[at] = x;
        given[at + 1] = y;
        given[at + 2] = z;
        given[at + 3] = vx;
        given[at + 4] = vy;
        given[at + 5] = vz;
        given[at + Circuit.GROUP] = group;
        given[at + Circuit.ID] = id;
        order[count] = packed ? count : id;
        rows = Math.max(rows, order[count++] + 1);
    }

    int id(int slot) {
        return (int) fields[FIELDS * slot + Circuit.ID];
    }

    /** The slot of the agent with this id, if it is present. */
    OptionalInt slotOf(int id) {
        return IntStream.range(0, count).filter(slot -> id(slot) == id).findFirst();
    }

    /** The cell in which each row's agent stands. */
    int[] cellsUnder(Ground ground) {
        int[] cells = new int[rows];
        for (int slot = 0; slot < count; slot++) {
            cells[rowAt[slot]] = ground.cellAt(fields[FIELDS * slot], fields[FIELDS * slot + 2]);
        }
        return cells;
    }

    int inGroup(int group) {
        int members = 0;
        for (int slot = 0; slot < count; slot++) {
            members += fields[FIELDS * slot + Circuit.GROUP] == group ? 1 : 0;
        }
        return members;
    }
}
