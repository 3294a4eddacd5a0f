package org.swarmschool.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;

/**
 * Progress in few enough characters for a learning platform to keep, so that a student can go on at another computer.
 * It has the pages seen, and of each answer as much {@link Detail} as there is room for. Notes never fit.
 */
public final class Bookmark {
    /** What SCORM 1.2 allows. */
    public static final int MAX_LENGTH = 4096;

    private static final int CODE = 5;

    /** The code of the first record, which holds the student's dice. Release 1.1.0 had no such record. */
    private static final String DICE = "dice=";

    /** Every answer gets one level of detail before any gets the next. */
    enum Detail {
        POINTS,
        SETTINGS,
        TIMES,
        WORDS,
        RUNS;

        boolean has(Detail other) {
            return compareTo(other) >= 0;
        }
    }

    private Bookmark() {}

    /** The dice of the student's attempt, which are also its name. Empty if the bookmark has none. */
    public static Optional<String> dice(String bookmark) {
        return Optional.ofNullable(records(bookmark).get(DICE)).map(Bookmark::unescaped);
    }

    /**
     * Each record begins with a code and ends in "|". A lesson's has a bit for each page, and another has the edition
     * in which it was begun. A task's has "+" or "-" for right or wrong, and then, with "~" between them: what was
     * given, what was measured, the time, the run, and each fact as "name=value".
     */
    public static String of(ProgressKeeper keeper, List<Lesson> lessons) {
        StringBuilder text = new StringBuilder();
        Optional.ofNullable(keeper.progress().preferences().get(Progress.DICE))
                .ifPresent(dice -> append(text, DICE + escaped(dice) + "|"));
        for (Lesson lesson : lessons) {
            long seen = 0;
            for (int page = 0; page < lesson.pages().size(); page++) {
                seen |= keeper.progress()
                                .seen()
                                .contains(Progress.key(lesson, lesson.pages().get(page)))
                        ? 1L << page
                        : 0;
            }
            append(text, seen == 0 ? "" : code(pagesOf(lesson, lesson.pages())) + Long.toString(seen, 36) + "|");
            String edition = Progress.EDITION + lesson.id();
            Optional.ofNullable(keeper.progress().preferences().get(edition))
                    .ifPresent(begun -> append(text, code(edition) + escaped(begun) + "|"));
        }
        List<Task> tasks = Task.inLessons(keeper, lessons);
        Map<String, String> records = new LinkedHashMap<>();
        int room = MAX_LENGTH - text.length();
        for (Detail detail : Detail.values()) {
            for (Task task : tasks) {
                String fuller = task.stored()
                        .flatMap(whole -> task.brief(whole, detail))
                        .map(part -> code(task.key()) + written(part) + "|")
                        .orElse("");
                int more =
                        fuller.length() - records.getOrDefault(task.key(), "").length();
                if (more <= room) {
                    records.put(task.key(), fuller);
                    room -= more;
                }
            }
        }
        return text + String.join("", records.values());
    }

    /** Joins what a bookmark has with the progress. */
    public static void restore(String bookmark, ProgressKeeper keeper, List<Lesson> lessons) {
        Map<String, String> records = records(bookmark);
        Set<String> seen = new HashSet<>();
        Map<String, String> preferences = new HashMap<>();
        dice(bookmark).ifPresent(own -> preferences.put(Progress.DICE, own));
        for (Lesson lesson : lessons) {
            // The bookmark may be from any edition of the lesson.
            lesson.pages().stream().map(Page::added).distinct().forEach(edition -> {
                List<Page> pages = lesson.pages().stream()
                        .filter(page -> page.added() <= edition)
                        .toList();
                String text = records.getOrDefault(code(pagesOf(lesson, pages)), "");
                long bits = text.matches("[0-9a-z]{1,10}") ? Long.parseLong(text, 36) : 0;
                IntStream.range(0, pages.size())
                        .filter(page -> (bits >> page & 1) == 1)
                        .forEach(page -> seen.add(Progress.key(lesson, pages.get(page))));
            });
            String edition = Progress.EDITION + lesson.id();
            Optional.ofNullable(records.get(code(edition)))
                    .ifPresent(begun -> preferences.put(edition, unescaped(begun)));
        }
        Map<String, Progress.Attempt> answers = new HashMap<>();
        for (Task task : Task.inLessons(keeper, lessons)) {
            read(records.getOrDefault(code(task.key()), "")).ifPresent(answer -> answers.put(task.key(), answer));
        }
        keeper.update(here -> ProgressJoin.of(here, new Progress("", seen, answers, List.of(), preferences)));
    }

    /**
     * What may be taken over from the work that release 1.1.0 kept in a browser, where all of a student's attempts and
     * courses shared one store. An answer that earns points is taken only if the platform has one too, and comes after
     * the platform's.
     */
    public static Progress confirmed(String bookmark, Progress shared, List<Lesson> lessons) {
        Map<String, String> records = records(bookmark);
        Map<String, Progress.Attempt> answers = new HashMap<>();
        for (Task task : Task.inLessons(new UnsavedProgress(shared), lessons)) {
            String record = records.getOrDefault(code(task.key()), "");
            task.stored()
                    .filter(own -> !task.earnsPoints() || !record.isEmpty())
                    .ifPresent(own -> answers.put(task.key(), own.at(1)));
        }
        return new Progress("", Set.of(), Map.copyOf(answers), shared.notebook(), shared.preferences());
    }

    private static Map<String, String> records(String bookmark) {
        Map<String, String> records = new HashMap<>();
        Stream.of(bookmark.substring(0, bookmark.lastIndexOf('|') + 1).split("\\|")) // a last part may be cut off
                .filter(record -> record.length() > CODE)
                .forEach(record -> records.put(record.substring(0, CODE), record.substring(CODE)));
        return records;
    }

    private static String written(Progress.Attempt answer) {
        List<String> fields = new ArrayList<>(List.of(
                (answer.right() ? "+" : "-") + answer.given(),
                answer.measured(),
                answer.time() == 0 ? "" : Long.toString(answer.time(), 36),
                swappedQuotes(answer.run().orElse(""))));
        new TreeMap<>(answer.facts()).forEach((name, value) -> fields.add(name + "=" + value));
        return fields.stream()
                .map(Bookmark::escaped)
                .collect(Collectors.joining("~"))
                .replaceFirst("~+$", "");
    }

    private static Optional<Progress.Attempt> read(String record) {
        List<String> fields = Stream.of((record + "~~~").split("~", -1))
                .map(Bookmark::unescaped)
                .toList();
        if (!record.matches("[+-].*") || !fields.get(2).matches("[0-9a-z]{0,10}")) {
            return Optional.empty();
        }
        Map<String, String> facts = new HashMap<>();
        fields.stream()
                .skip(4)
                .map(fact -> fact.split("=", 2))
                .filter(fact -> fact.length == 2)
                .forEach(fact -> facts.put(fact[0], fact[1]));
        return Optional.of(new Progress.Attempt(
                fields.get(0).substring(1),
                fields.get(1),
                record.startsWith("+"),
                Optional.of(swappedQuotes(fields.get(3))).filter(run -> !run.isEmpty()),
                Optional.empty(),
                Long.parseLong("0" + fields.get(2), 36),
                Map.copyOf(facts)));
    }

    /** A run's text is full of quotation marks, which would each take five characters. */
    private static String swappedQuotes(String text) {
        StringBuilder out = new StringBuilder();
        text.chars().forEach(each -> out.append(each == '"' ? '`' : each == '`' ? '"' : (char) each));
        return out.toString();
    }

    private static void append(StringBuilder text, String record) {
        text.append(text.length() + record.length() <= MAX_LENGTH ? record : "");
    }

    /**
     * Identifies a lesson and the order of its pages. It changes if the teacher reorders the pages, so that an old
     * bookmark does not mark the wrong pages as seen.
     */
    private static String pagesOf(Lesson lesson, List<Page> pages) {
        return lesson.id() + pages.stream().map(Page::id).collect(Collectors.joining("/"));
    }

    private static String code(String key) {
        String digits =
                "0000" + Integer.toString(Math.floorMod(key.hashCode(), 60_466_169), 36); // a prime just below 36⁵
        return digits.substring(digits.length() - CODE);
    }

    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        text.chars()
                .forEach(each -> out.append(
                        each < ' ' || each > '}' || "%|<>&\\'\"".indexOf(each) >= 0
                                ? "%" + Integer.toHexString(0x10000 + each).substring(1)
                                : String.valueOf((char) each)));
        return out.toString();
    }

    private static String unescaped(String text) {
        String[] parts = text.split("%(?=[0-9a-f]{4})", -1);
        return parts[0]
                + Stream.of(parts)
                        .skip(1)
                        .map(part -> (char) Integer.parseInt(part.substring(0, 4), 16) + part.substring(4))
                        .collect(Collectors.joining());
    }
}
