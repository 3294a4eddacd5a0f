package org.swarmschool.sim;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Limits a computation by the work that it does, so that it ends at the same place on a fast computer and on a slow
 * one. Code whose cost depends on the settings reports that cost to {@link #spend}. One unit is about a nanosecond on
 * the computer of docs/performance.md, and need only be right to a factor of two. Internal.
 */
public final class Budget {
    private static final ThreadLocal<Budget> IN_FORCE = new ThreadLocal<>();

    private final long limit;
    private final Runnable checkCancelled;
    private long spent;

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** {@code checkCancelled} is called whenever work is reported, and may end the computation by throwing. */
    public Budget(long limit, Runnable checkCancelled) {
        this.limit = limit;
        this.checkCancelled = checkCancelled;
    }

    /**
     * Gives the computation's result, or nothing if it passes the limit. Only this thread's work is counted, so the
     * computation must use {@link Workers#ONE}.
     */
    public <T> Optional<T> run(Supplier<T> computation) {
        IN_FORCE.set(this);
        try {
            return Optional.of(computation.get());
        } catch (Exhausted e) {
            return Optional.empty();
        } finally {
            IN_FORCE.remove();
        }
    }

    /** The units that have been reported so far. */
    public long spent() {
        return spent;
    }

    /**
     * Reports work. It does nothing outside {@link #run}, and is cheap enough to call once per agent. The units are a
     * double, because arithmetic on a long is slow in a browser.
     */
    public static void spend(double units) {
        Budget budget = Browser.isHost() ? null : IN_FORCE.get();
        if (budget != null) {
            budget.checkCancelled.run();
            budget.spent += (long) units;
            if (budget.spent > budget.limit) {
                throw new Exhausted();
            }
        }
    }
}
