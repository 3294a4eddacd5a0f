package org.swarmschool.rules;

/** How large a text of rules may be. docs/limits.md states these. */
public final class Limits {
    public static final int CHARACTERS = 10_000;

    /** Brackets, calls and conditions within one another. */
    static final int NESTING = 32;

    /** The longest chain of operations in one formula, where each depends on the one before. */
    static final int CHAIN = 200;

    /** Operations on single numbers, in all. */
    static final int OPERATIONS = 5000;

    /** Characters of a label or a unit, and of a line of help. */
    static final int LABEL = 40;

    static final int HELP = 200;

    static final int SLIDERS = 20;

    /** Of forces, of markers, of memories, and so on. */
    static final int OF_A_KIND = 12;

    static final int GROUNDS = 6;

    /** Calls that need all agents at once: see {@link Circuit.Joint}. */
    static final int JOINTS = 24;

    /** Cells along one side of the floor, and in all grounds together. */
    static final int SIDE = 1000;

    static final int CELLS = 2_000_000;

    public static final int LIVING = 100_000;

    /** A result of this size counts as not finite, so that sums and squares of results are finite. */
    public static final double LARGEST = 1e100;

    /** A longer force is cut to this length, and a slider's range lies within it. */
    static final double STRONGEST = 1e6;

    private Limits() {}
}
