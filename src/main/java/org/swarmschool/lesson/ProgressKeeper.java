package org.swarmschool.lesson;

import java.util.function.UnaryOperator;

/** Holds one student's progress, in files or anywhere else. Internal. */
public interface ProgressKeeper {
    Progress progress();

    /**
     * The change may be applied again, to progress that another window has saved. So it must work out its result from
     * its argument, and not from an earlier call of {@link #progress}.
     */
    void update(UnaryOperator<Progress> change);

    /** The time that a new answer gets, in seconds since 1970. */
    default long now() {
        return System.currentTimeMillis() / 1000;
    }
}
