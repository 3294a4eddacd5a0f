package org.swarmschool.study;

import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Page;
import org.swarmschool.sim.Run;

/** What a {@link Task} and the marking of a class say to each other. */
public final class Marking {
    private Marking() {}

    /** The share of its points that an answer earns, and what the teacher should know about it, or an empty text. */
    public record Result(double credit, String flag) {}

    /** An answer in a class's tally. Its label, and what the lesson says to it, are Markdown. */
    public record Response(String label, String feedback, boolean right) {}

    /** A picture of answers, at any size in pixels. */
    @FunctionalInterface
    public interface Picture {
        Sketch sketch(double width, double height, Theme theme);
    }

    /** Runs a student's work again. */
    @FunctionalInterface
    public interface Referee {
        /** The credit is 1 if the stored run meets the goal, and 0 if not. */
        Result replay(Page page, ChallengeTask task);
    }

    /** Collects what may show that one report is a copy of another. */
    public interface Traits {
        /** Numbers that were drawn from so many equally likely sets. */
        void drawn(String numbers, double possibilities);

        void changed(Run.Change change);

        void wrote(String words, String modelAnswer);
    }
}
