package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

/** The line that tells a student how an answer turned out. Only an answer that counts is shown as right. */
public record Outcome(Tone tone, String words) {
    public enum Tone {
        RIGHT,
        WRONG,
        /** Neither: a later try, or an answer that is still being checked. */
        PLAIN
    }

    public static Outcome of(boolean right, String words) {
        return new Outcome(right ? Tone.RIGHT : Tone.WRONG, words);
    }

    /** For a try after the first answer, which earned the point or did not. */
    static Outcome ofLaterTry(boolean right, boolean firstWasRight) {
        if (firstWasRight) {
            return right
                    ? new Outcome(Tone.PLAIN, tr("Right. Your first answer has already earned the point."))
                    : of(false, tr("Not quite. Your first answer was right, and it keeps its point."));
        }
        return right
                ? new Outcome(Tone.PLAIN, tr("Right on this try. Only your first answer counts, so there is no point."))
                : of(false, say("quiz.wrong"));
    }
}
