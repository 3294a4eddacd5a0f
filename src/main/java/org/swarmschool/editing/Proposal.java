package org.swarmschool.editing;

import org.swarmschool.drawing.Chart;
import org.swarmschool.lesson.Page;

/** A task whose answer key was worked out from {@link Trials}. */
public interface Proposal {
    /** The trials, with the span or the goal drawn in. */
    Chart chart();

    /** Whether the task may be set. */
    boolean isSound();

    /** What the seeds say, in a few lines. */
    String verdict();

    Draft addTo(Draft draft, Page page);
}
