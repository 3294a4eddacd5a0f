package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;

/** The students who use one computer. Each has their own progress, and one is open at a time. Internal. */
public interface Roster {
    /** The id of the first student, whose work is where releases before 1.2.0 kept all work. */
    String FIRST = "";

    int SHORT = 16;

    /** The progress of the student who is open. */
    ProgressKeeper keeper();

    /** Everybody but the student who is open, by their ids. */
    Map<String, Progress> others();

    /** An id that nobody has yet starts with no work. */
    void open(String id);

    /** The others who have a name or any work, with a line that says so, in the order of those lines. */
    default List<Map.Entry<String, String>> choices() {
        return others().entrySet().stream()
                .filter(other -> other.getValue().hasWork()
                        || !other.getValue().student().isEmpty())
                .map(other -> Map.entry(other.getKey(), line(other.getValue())))
                .sorted(Map.Entry.comparingByValue())
                .toList();
    }

    private static String line(Progress progress) {
        String name = progress.student();
        return say(
                "who.other",
                name.length() > 40 || name.isEmpty() ? shortLabel(name) : name,
                progress.answers().size());
    }

    /** Opens a new student, who gets only the window's settings. */
    default void startAnother() {
        Progress settings = keeper().progress().settingsAlone();
        open(UUID.randomUUID().toString().substring(0, 8));
        keeper().update(empty -> settings);
    }

    /** Opens the other student who is {@code wanted}, or else a new one. */
    default void openOrStart(Predicate<Progress> wanted) {
        others().entrySet().stream()
                .filter(other -> wanted.test(other.getValue()))
                .findFirst()
                .ifPresentOrElse(other -> open(other.getKey()), this::startAnother);
    }

    /** A name that is short enough for a button; or words that say that there is none. */
    static String shortLabel(String name) {
        String label = name.isBlank() ? say("bar.who") : name.strip();
        while (label.length() > SHORT && label.contains(" ")) {
            label = label.substring(0, label.lastIndexOf(' '));
        }
        return label.length() > SHORT ? label.substring(0, SHORT) : label;
    }
}
