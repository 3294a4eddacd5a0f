package org.swarmschool.sim;

/** What changing a parameter does to a run. */
public enum Effect {
    /** Applies from the present step on, and is remembered as a change of the run. */
    LIVE,
    /** Starts the run again from step 0. */
    RESTART,
    /** Alters the picture alone. No rule or metric may read such a parameter. */
    VIEW
}
