package org.swarmschool.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarmschool.lesson.Curve;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;

/**
 * Work that was done stays done. A lesson's edition is the highest "added" of its pages and curves. Progress notes the
 * edition in which each lesson was begun, and what later editions add is optional for that student. Work without such a
 * note is of edition 1.
 */
final class Editions {
    private Editions() {}

    static int latest(Lesson lesson) {
        return lesson.pages().stream()
                .mapToInt(page ->
                        Math.max(page.added(), page.curve().map(Curve::added).orElse(1)))
                .max()
                .orElse(1);
    }

    /** Call this before a page is marked as seen. */
    static Progress beginning(Progress progress, Lesson lesson) {
        return hasBegun(progress, lesson.id())
                ? progress
                : progress.preferring(Progress.EDITION + lesson.id(), Integer.toString(latest(lesson)));
    }

    /** Whether this edition came after this work was begun. A lesson that is not begun is as new as the other work. */
    static boolean isNewer(int added, Lesson lesson, Progress progress) {
        if (added == 1) {
            return false;
        }
        return hasBegun(progress, lesson.id())
                ? added > begunIn(progress, lesson.id())
                : keys(progress).findAny().isPresent()
                        && progress.preferences().keySet().stream().noneMatch(key -> key.startsWith(Progress.EDITION));
    }

    /** Whether some of these lessons have gained a task, and some of the work is from before editions were noted. */
    static boolean hasEarlierEdition(Progress progress, List<Lesson> lessons) {
        return lessons.stream().anyMatch(lesson -> latest(lesson) > 1)
                && keys(progress)
                        .anyMatch(key -> !progress.preferences().containsKey(Progress.EDITION + key.split("/", 2)[0]));
    }

    /** Of joined preferences, each lesson keeps the earlier edition in which it was begun. */
    static Map<String, String> joined(Map<String, String> preferences, Progress one, Progress other) {
        Map<String, String> kept = new HashMap<>(preferences);
        for (String key : preferences.keySet()) {
            String lesson = key.substring(key.indexOf('/') + 1);
            if (key.startsWith(Progress.EDITION) && hasBegun(one, lesson) && hasBegun(other, lesson)) {
                if (one.preferences().containsKey(key) && other.preferences().containsKey(key)) {
                    kept.put(key, Integer.toString(Math.min(begunIn(one, lesson), begunIn(other, lesson))));
                } else {
                    kept.remove(key);
                }
            }
        }
        return kept;
    }

    private static int begunIn(Progress progress, String lesson) {
        String noted = progress.preferences().getOrDefault(Progress.EDITION + lesson, "");
        return noted.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(noted) : 1;
    }

    private static boolean hasBegun(Progress progress, String lesson) {
        return progress.preferences().containsKey(Progress.EDITION + lesson)
                || keys(progress).anyMatch(key -> key.startsWith(lesson + "/"));
    }

    private static Stream<String> keys(Progress progress) {
        return Stream.concat(progress.seen().stream(), progress.answers().keySet().stream());
    }
}
