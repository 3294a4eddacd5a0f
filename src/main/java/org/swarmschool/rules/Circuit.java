package org.swarmschool.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.swarmschool.sim.Parameter;

/**
 * Rules as arithmetic on single numbers: a list of cells, each of which reads only earlier ones. A vector is three
 * cells. Equal cells are made once, and those that read only constants are worked out at once.
 */
final class Circuit {
    /** What a cell's value depends on, as bits. */
    static final int SETTINGS = 1;

    static final int TIME = 2;
    static final int CHANCE = 4;
    static final int AGENT = 8;
    static final int NEIGHBOURS = 16;
    static final int POINT = 32;
    static final int FORK = 64;

    /** Differs from neighbour to neighbour. */
    static final int PAIR = 128;

    /** Comes from the run's state, but is the same for all agents. */
    static final int WORLD = 256;

    /** Follows from what is taken or caught in this step. */
    static final int DEED = 512;

    /** The inputs that every circuit starts with, by their cells. The first eight are in the order of Bodies. */
    static final int POSITION = 0;

    static final int VELOCITY = 3;
    static final int GROUP = 6;
    static final int ID = 7;
    static final int OTHER = 8;
    static final int OFFSET = 16;
    static final int DISTANCE = 19;
    static final int T = 20;
    static final int STEP = 21;
    static final int FLAT = 22;
    static final int X = 23;
    static final int Y = 24;
    static final int LEVEL = 25;
    static final int ZERO = 26;
    static final int ONE = ZERO + 1;

    /** {@code number} is a constant's value, or tells one input or gathered cell from another. */
    record Cell(Op op, int a, int b, int c, double number, int needs) {}

    /**
     * A sum of values over the neighbours that meet a condition, or their values for the one of those with the least
     * {@code rank}. The results are the cells from {@code first} on: how many met it, and then one for each value.
     */
    record Gather(int rank, List<Integer> values, int condition, int first) {
        /** The rank of a gather that adds up. */
        static final int NONE = -1;
    }

    /**
     * A call whose result needs all agents or all cells at once: a total, a take, a catch or a count of piles.
     * {@link Joints} works it out from the values, and sets the inputs from {@code first} on.
     *
     * @param place the key of its chance
     */
    record Joint(Builtin function, List<Integer> values, int ground, int first, int place) {}

    final List<Cell> cells = new ArrayList<>();
    final List<Gather> gathers = new ArrayList<>();
    final List<Joint> joints = new ArrayList<>();
    final Map<Parameter<?>, Integer> parameters = new LinkedHashMap<>();

    private final Map<Cell, Integer> known = new HashMap<>();
    private int draws;

    Circuit() {
        inputs(OTHER, AGENT);
        inputs(T, PAIR);
        inputs(FLAT, TIME);
        inputs(X, SETTINGS);
        inputs(LEVEL, POINT);
        inputs(ZERO, FORK);
        constant(0);
        constant(1);
    }

    private void inputs(int until, int needs) {
        while (cells.size() < until) {
            input(needs);
        }
    }

    int input(int needs) {
        return cell(new Cell(Op.INPUT, ZERO, ZERO, ZERO, cells.size(), needs));
    }

    /** An input that each agent has. The cell after it holds the same for a neighbour. */
    int column(int needs) {
        int own = input(AGENT | needs);
        input(PAIR);
        return own;
    }

    /** Reads a ground at a point. */
    int ground(Op op, int x, int z, int ground) {
        return cell(new Cell(op, x, z, constant(ground), 0, WORLD | needs(x) | needs(z)));
    }

    /** Returns the first cell of the joint's results. */
    int joint(Builtin function, List<Integer> values, int ground) {
        int first = cells.size();
        if (function == Builtin.TAKE || function == Builtin.CATCH) {
            column(DEED);
        } else {
            values.forEach(value -> input(WORLD | (needs(value) & DEED)));
        }
        joints.add(new Joint(function, values, ground, first, (needs(first) & AGENT) != 0 ? draws++ : 0));
        return first;
    }

    int parameter(Parameter<?> parameter) {
        return parameters.computeIfAbsent(parameter, absent -> input(SETTINGS));
    }

    int constant(double value) {
        return cell(new Cell(Op.CONSTANT, ZERO, ZERO, ZERO, value, 0));
    }

    int of(Op op, int a) {
        return of(op, a, ZERO, ZERO);
    }

    int of(Op op, int a, int b) {
        return of(op, a, b, ZERO);
    }

    int of(Op op, int a, int b, int c) {
        int needs = needs(a) | needs(b) | needs(c);
        if (needs == 0 && op != Op.GUARD) {
            return constant(op.apply(number(a), number(b), number(c)));
        }
        return needs == 0 && Math.abs(number(b)) < Limits.LARGEST
                ? a
                : cell(new Cell(op, a, b, c, 0, needs == 0 ? SETTINGS : needs));
    }

    /** A random number that no other place in the text shares; {@code paired} gives each neighbour its own. */
    int random(boolean paired) {
        int other = paired ? OTHER + ID : ZERO;
        return cell(new Cell(Op.RANDOM, constant(draws++), ID, other, 0, CHANCE | needs(other)));
    }

    Gather gather(int rank, List<Integer> values, int condition) {
        for (Gather each : gathers) {
            if (each.rank == rank && each.values.equals(values) && each.condition == condition) {
                return each;
            }
        }
        Gather gather = new Gather(rank, values, condition, cells.size());
        int deed = inputsOf(gather).stream()
                .mapToInt(cell -> needs(cell) & DEED)
                .max()
                .orElse(0);
        for (int i = 0; i <= values.size(); i++) {
            cell(new Cell(Op.GATHERED, gather.first, ZERO, ZERO, gathers.size() + i / 4.0, AGENT | NEIGHBOURS | deed));
        }
        gathers.add(gather);
        return gather;
    }

    static List<Integer> inputsOf(Gather gather) {
        List<Integer> inputs = new ArrayList<>(gather.values);
        inputs.add(gather.condition);
        if (gather.rank != Gather.NONE) {
            inputs.add(gather.rank);
        }
        return inputs;
    }

    /** Whether any cell of a value depends on one of these things. */
    boolean needs(Value value, int bits) {
        return value.cells().stream().anyMatch(cell -> (needs(cell) & bits) != 0);
    }

    /** The value, or 0 where it is not finite, in which case the line is named. */
    Value guarded(Value value, int line) {
        int size = value.cells().stream()
                .map(cell -> of(Op.ABS, cell))
                .reduce((a, b) -> of(Op.ADD, a, b))
                .orElseThrow();
        return value.each(i -> of(Op.GUARD, value.cell(i), size, constant(line)));
    }

    /** The gather that sets a gathered cell. */
    Gather gatherOf(int cell) {
        return gathers.get((int) number(cell));
    }

    int needs(int cell) {
        return cells.get(cell).needs;
    }

    double number(int cell) {
        return cells.get(cell).number;
    }

    /** The roots and all cells that they depend on, in order. With {@code within}, only the cells of one gather. */
    int[] behind(List<Integer> roots, boolean within) {
        boolean[] used = new boolean[cells.size()];
        roots.forEach(root -> used[root] = true);
        for (int at = used.length - 1; at >= 0; at--) {
            Cell cell = cells.get(at);
            if (used[at] && (!within || (cell.needs & PAIR) != 0)) {
                used[cell.a] = true;
                used[cell.b] = true;
                used[cell.c] = true;
                if (cell.op == Op.GATHERED) {
                    inputsOf(gatherOf(at)).forEach(value -> used[value] = true);
                }
            }
        }
        return IntStream.range(0, used.length).filter(at -> used[at]).toArray();
    }

    private int cell(Cell cell) {
        return known.computeIfAbsent(cell, absent -> {
            cells.add(cell);
            return cells.size() - 1;
        });
    }
}
