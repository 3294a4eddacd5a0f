package org.swarmschool.sim;

/**
 * The state of one run. Settings and randomness come from the {@link Moment} at each call, so a copy of the state is
 * all that rewinding needs. Only {@link #step} may alter what later steps do.
 *
 * @param <S> the implementing class
 */
public interface Simulation<S extends Simulation<S>> {
    /** Goes from {@code now.step()} to the next step. Must stay valid after {@link #finished}. */
    void step(Moment now);

    /** Puts a finite value for every metric that {@code out} wants. */
    void measure(Moment now, Readings out);

    /**
     * For a model whose step is slow: does a piece of the coming step's work ahead, and keeps it for {@link #step}.
     * Returns true while there is more. It must change nothing that can be seen, and it need never be called. Internal.
     */
    default boolean prepareStep(Moment now) {
        return false;
    }

    /** Like {@link #prepareStep}, but for {@link #measure}. It puts nothing in {@code out}. Internal. */
    default boolean prepareMeasure(Moment now, Readings out) {
        return false;
    }

    /** Reports every agent that is present. */
    void agents(Moment now, Agents out);

    /** A copy that shares nothing mutable. Scratch space is best left out. */
    S copy();

    /**
     * Roughly how many numbers a copy holds, if that may be a million or more. Fewer copies are then kept. Internal.
     */
    default int numbers() {
        return 0;
    }

    /** Says that this run will never be drawn, so that it may skip what only its picture needs. Internal. */
    default void neverDrawn() {}

    /** Whether there is nothing more to watch; playback then pauses. */
    default boolean finished(Moment now) {
        return false;
    }
}
