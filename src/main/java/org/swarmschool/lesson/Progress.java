package org.swarmschool.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.Names;

/**
 * What one student has done. Keys are paths of ids: {@code lesson/page}, and {@code lesson/page/task} for answers.
 *
 * @param last the page to resume at, or empty
 * @param preferences the window's settings, such as its theme
 */
public record Progress(
        String last,
        Set<String> seen,
        Map<String, Attempt> answers,
        List<Entry> notebook,
        Map<String, String> preferences) {
    public static final Progress NONE = new Progress("", Set.of(), Map.of(), List.of(), Map.of());

    /** The task ids of a page's prediction and challenge; a question of its quiz has {@link #QUIZ} and its own id. */
    public static final String PREDICTION = "prediction";

    public static final String CHALLENGE = "challenge";
    public static final String QUIZ = "quiz-";

    /** The prefix of the task id of a question that asks for a sentence. The question's own id follows it. */
    public static final String SENTENCE = "explain-";

    /** The prefix of a calculation's task id. The calculation's own id follows it. Internal. */
    public static final String CALCULATION = "calculate-";

    /** The task id of a page's drawn prediction. Internal. */
    public static final String CURVE = "curve";
    /** With a lesson's id after it: the preference that holds the edition in which the lesson was begun. Internal. */
    public static final String EDITION = "edition/";
    /** The preference that holds the random seed for this student's givens and order of options. Internal. */
    public static final String DICE = "dice";

    /** The preference that holds the title of the student's project. Internal. */
    public static final String PROJECT = "project/title";

    /** The preference that holds the name for the report. */
    public static final String STUDENT = "student";

    /**
     * What is stored for a task. Each kind of task, in {@code study}, reads its own typed value from this.
     *
     * @param given an option's id, a number or a sentence; for a challenge, the settings that met it
     * @param measured for a prediction that has been run: the result in words
     * @param run for a challenge that was met: the text of a {@link SetupFile}, at the step that met it
     * @param rewritten for a sentence that was changed after the model answer was shown: its present text
     * @param time when it was given, in seconds since 1970. It is 0 if that is not known
     * @param facts what else its kind of task keeps, by name
     */
    public record Attempt(
            String given,
            String measured,
            boolean right,
            Optional<String> run,
            Optional<String> rewritten,
            long time,
            Map<String, String> facts) {
        public Attempt(String given, String measured, boolean right, Optional<String> run, Optional<String> rewritten) {
            this(given, measured, right, run, rewritten, 0, Map.of());
        }

        public Attempt(String given, String measured, boolean right) {
            this(given, measured, right, Optional.empty(), Optional.empty());
        }

        /** The same, given at another time. Internal. */
        public Attempt at(long when) {
            return new Attempt(given, measured, right, run, rewritten, when, facts);
        }

        /** Internal. */
        public Attempt with(String fact, String value) {
            return new Attempt(given, measured, right, run, rewritten, time, put(facts, fact, value));
        }

        /** Internal. */
        public Optional<String> fact(String name) {
            return Optional.ofNullable(facts.get(name));
        }
    }

    /**
     * A note in the notebook. If {@code pictured}, a PNG named by its id lies beside the progress file.
     *
     * @param facts the run behind it, and what that gave. Internal
     */
    public record Entry(String id, String title, String text, boolean pictured, Map<String, String> facts) {
        public Entry(String id, String title, String text, boolean pictured) {
            this(id, title, text, pictured, Map.of());
        }
    }

    public static String key(Lesson lesson, Page page) {
        return lesson.id() + "/" + page.id();
    }

    public static String key(Lesson lesson, Page page, String task) {
        return key(lesson, page) + "/" + task + (page.revision() > 1 ? "@" + page.revision() : "");
    }

    public Optional<Attempt> answer(String key) {
        return Optional.ofNullable(answers.get(key));
    }

    /** The student's name, or an empty text. Internal. */
    public String student() {
        return preferences.getOrDefault(STUDENT, "").strip();
    }

    /** Whether the student has this name. An empty name is nobody's. Internal. */
    public boolean isNamed(String name) {
        return !name.isBlank() && Names.composed(student()).equalsIgnoreCase(Names.composed(name.strip()));
    }

    /** Whether anything was answered or noted. Internal. */
    public boolean hasWork() {
        return !answers.isEmpty() || !notebook.isEmpty();
    }

    public long pagesSeen(Lesson lesson) {
        return lesson.mainPages().stream()
                .filter(page -> seen.contains(key(lesson, page)))
                .count();
    }

    /** The index of the page at which to open a lesson: where the student left off, or else the first unseen one. */
    public int resumeAt(Lesson lesson) {
        List<String> keys =
                lesson.pages().stream().map(page -> key(lesson, page)).toList();
        return keys.contains(last)
                ? keys.indexOf(last)
                : keys.stream()
                        .limit(lesson.mainPages().size())
                        .filter(key -> !seen.contains(key))
                        .findFirst()
                        .map(keys::indexOf)
                        .orElse(0);
    }

    public Progress visiting(String page) {
        return new Progress(
                page,
                Stream.concat(seen.stream(), Stream.of(page)).collect(Collectors.toUnmodifiableSet()),
                answers,
                notebook,
                preferences);
    }

    public Progress answering(String key, Attempt attempt) {
        return new Progress(last, seen, put(answers, key, attempt), notebook, preferences);
    }

    /** With a new note, or with an old one rewritten. */
    public Progress noting(Entry entry) {
        List<Entry> entries = new ArrayList<>(notebook);
        entries.replaceAll(old -> old.id().equals(entry.id()) ? entry : old);
        if (!entries.contains(entry)) {
            entries.add(entry);
        }
        return new Progress(last, seen, answers, List.copyOf(entries), preferences);
    }

    /** Internal. */
    public Optional<Entry> note(String id) {
        return notebook.stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    /** Internal. */
    public Progress inserting(int index, Entry entry) {
        List<Entry> entries = new ArrayList<>(without(entry).notebook);
        entries.add(Math.min(index, entries.size()), entry);
        return new Progress(last, seen, answers, List.copyOf(entries), preferences);
    }

    /** Only the window's settings, for another student. A student's drafts have a slash in their keys. Internal. */
    public Progress settingsAlone() {
        Map<String, String> kept = new HashMap<>(preferences);
        kept.keySet().removeIf(key -> key.equals(STUDENT) || key.equals(DICE) || key.contains("/"));
        return new Progress("", Set.of(), Map.of(), List.of(), Map.copyOf(kept));
    }

    /** Internal. */
    public Progress withAnswers(Map<String, Attempt> others) {
        return new Progress(last, seen, Map.copyOf(others), notebook, preferences);
    }

    /** Internal. */
    public Progress withoutPreference(String key) {
        Map<String, String> kept = new HashMap<>(preferences);
        kept.remove(key);
        return new Progress(last, seen, answers, notebook, Map.copyOf(kept));
    }

    /** Internal. */
    public Progress without(Entry entry) {
        return new Progress(
                last,
                seen,
                answers,
                notebook.stream().filter(old -> !old.id().equals(entry.id())).toList(),
                preferences);
    }

    public Progress preferring(String key, String value) {
        return new Progress(last, seen, answers, notebook, put(preferences, key, value));
    }

    private static <T> Map<String, T> put(Map<String, T> map, String key, T value) {
        Map<String, T> copy = new HashMap<>(map);
        copy.put(key, value);
        return Map.copyOf(copy);
    }
}
