package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.function.Predicate;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.Settings;

/** Where a {@link Task} writes itself, such as a cell of the report. */
public interface Paper {
    /** The lesson's own text. */
    void prose(String markdown);

    /** Text that stays as it is, such as the student's. */
    void words(String text);

    void settings(Settings changed);

    /** Paper that takes only words gets the description. */
    default void picture(Marking.Picture picture, String description) {
        words(description);
    }

    /** The phrase of a key in window.properties. */
    default String phrase(String key) {
        return say(key);
    }

    /** A worksheet, or its key. */
    interface Sheet extends Paper {
        boolean isKey();

        /** A line that says what to do. */
        void note(String text);

        /** {@code right} is only asked for the key. */
        void options(List<Answer> options, Predicate<Answer> right);

        /** So many lines to write on; on the key, the answer. */
        void answer(int lines, String markdown);

        void scene(Setup setup);
    }
}
