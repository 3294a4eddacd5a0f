package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.sim.Numbers;
import org.swarmschool.study.Bookmark;
import org.swarmschool.study.ProgressJoin;
import org.swarmschool.study.Standing;
import org.swarmschool.study.Weights;
import org.swarmschool.web.Dom;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;

/**
 * One attempt at a SCORM 1.2 package. The platform's record says which attempt it is: its bookmark holds the attempt's
 * dice, and the browser keeps the attempt's work under those. So a new attempt, or another course, starts clean.
 */
final class Scorm {
    private static final int PAUSE_MILLIS = 1000;
    private static final int RETRY_MILLIS = 10_000;
    private static final String STATUS = "cmi.core.lesson_status";
    private static final String SCORE = "cmi.core.score.raw";
    private static final String PLACE = "cmi.core.lesson_location";
    private static final String DATA = "cmi.suspend_data";

    final Storage storage;
    private final ScormApi api;
    private final Runnable onChange;
    private final String student;
    private final String bookmark;
    private final String dice;
    /** The share of the points that the platform had when the page was opened. */
    private final double scored;

    /** Not in review, in a preview, or without credit. Then nothing is kept, in the platform or in the browser. */
    private final boolean counts;

    /** While the platform may lack some work, this key of the browser's store has the attempt's dice. */
    private final String unsentKey;

    private List<Lesson> lessons = List.of();
    private Map<String, String> sent = Map.of();
    private boolean knownToPlatform;
    private boolean failed;
    private boolean finished;
    private boolean completed;
    private long start = System.nanoTime();
    private int pause;

    private Scorm(ScormApi api, Runnable onChange) {
        this.api = api;
        this.onChange = onChange;
        api.succeeds("LMSInitialize");
        student = api.get("cmi.core.student_id");
        bookmark = api.get(DATA);
        scored = Numbers.parse(api.get(SCORE)).orElse(0) / 100;
        counts = !api.get("cmi.core.lesson_mode").matches("review|browse")
                && !api.get("cmi.core.credit").equals("no-credit");
        completed = api.get(STATUS).matches("completed|passed");
        unsentKey =
                "swarmschool-unsent/" + student + Window.current().getLocation().getPathName();
        Optional<String> unsent = LocalStore.read(unsentKey);
        knownToPlatform = Bookmark.dice(bookmark).isPresent();
        // An attempt whose every commit has failed looks new to the platform. Its dice are marked with a star.
        dice = Bookmark.dice(bookmark)
                .or(() -> unsent.filter(text -> text.startsWith("*")).map(text -> text.substring(1)))
                .orElseGet(() -> Long.toString(new Random().nextLong()));
        failed = counts && unsent.isPresent();
        String key = Storage.KEYS + "attempt/" + student + "/" + dice;
        storage = new Storage(
                Optional.of(key).filter(any -> counts), LocalStore.progress(key).orElseGet(this::fresh), this::changed);
        if (counts) {
            LocalStore.write(lastKey(), key);
        }
    }

    /** Empty outside a package, and in one that finds no platform. */
    static Optional<Scorm> find(Runnable onChange) {
        return Dom.carried("scorm").flatMap(any -> ScormApi.find()).map(api -> new Scorm(api, onChange));
    }

    /** A new attempt keeps the student's notes and settings, and none of their answers. */
    private Progress fresh() {
        Progress earlier = LocalStore.progress(LocalStore.read(lastKey()).orElse(releasedKey()))
                .orElse(Progress.NONE);
        Progress fresh = earlier.settingsAlone()
                .preferring(Progress.DICE, dice)
                .preferring(Progress.STUDENT, api.get("cmi.core.student_name"));
        return new Progress("", Set.of(), Map.of(), earlier.notebook(), fresh.preferences());
    }

    private String lastKey() {
        return "swarmschool-attempt/" + student;
    }

    private String releasedKey() {
        return Storage.RELEASED + (student.isEmpty() ? "" : "/" + student);
    }

    /** What the student must know about their score, or an empty text. */
    String warning() {
        return !counts
                ? tr("The learning platform has opened this without credit. You can look and practise, but nothing"
                        + " that you do now is kept.")
                : hasUnsent()
                        ? tr("The learning platform has not got your latest score. Check your connection, and keep this"
                                + " page open: it tries again by itself.")
                        : "";
    }

    boolean hasUnsent() {
        return failed && !lessons.isEmpty();
    }

    /** Resumes from the platform's bookmark, and from then on reports each change. */
    void connect(List<Lesson> published) {
        Bookmark.restore(bookmark, storage, published);
        if (!knownToPlatform && !bookmark.isEmpty()) { // this attempt was begun with release 1.1.0
            LocalStore.progress(releasedKey())
                    .map(shared -> Bookmark.confirmed(bookmark, shared, published))
                    .ifPresent(own -> storage.update(here -> ProgressJoin.of(here, own)));
        }
        lessons = published;
        String place = api.get(PLACE);
        if (Window.current().getLocation().getHash().isEmpty() && isOurs(place)) {
            Window.current().getHistory().replaceState(null, "", "#" + place);
        }
        // Some platforms take their API away before "pagehide", so what is new is sent earlier too.
        Dom.on(HTMLDocument.current(), "visibilitychange", this::report);
        Dom.on(Window.current(), "online", this::report);
        Dom.on(Window.current(), "pagehide", this::finish);
        Dom.on(Window.current(), "pageshow", () -> {
            if (finished) { // the browser's Back has brought this page back to life
                finished = false;
                start = System.nanoTime();
                api.succeeds("LMSInitialize");
                Bookmark.restore(api.get(DATA), storage, lessons);
                sent = Map.of();
                report();
            }
        });
        report();
    }

    private void changed() {
        reportAfter(PAUSE_MILLIS);
        onChange.run();
    }

    private void reportAfter(int millis) {
        Window.clearTimeout(pause);
        pause = Window.setTimeout(() -> Dom.attempt(this::report), millis);
    }

    private void finish() {
        report();
        if (counts) {
            api.set("cmi.core.session_time", clock((int) ((System.nanoTime() - start) / 1e9)));
        } else if (api.get(STATUS).equals("not attempted")) {
            api.set(STATUS, "browsed"); // Moodle would otherwise call it completed
        }
        api.succeeds("LMSFinish");
        finished = true;
    }

    /** Sends nothing if nothing is new, so that a tab that was left open does not undo work done elsewhere. */
    private void report() {
        if (!counts || finished || lessons.isEmpty()) {
            return;
        }
        storage.reload();
        completed |=
                lessons.stream().allMatch(lesson -> Standing.of(storage, lesson).isDone());
        long hundredths = Math.round(10_000 * Weights.EQUAL.share(storage, lessons, scored));
        Map<String, String> values = values(hundredths);
        if (values.equals(sent) && !failed) {
            return;
        }
        if (failed) {
            // Moodle never sends a value again that it has tried to send. So each is first changed a little.
            Map<String, String> changed = values(hundredths + (hundredths > 0 ? -1 : 1));
            changed.computeIfPresent(
                    DATA,
                    (name, data) ->
                            data.length() < Bookmark.MAX_LENGTH ? data + "|" : data.substring(0, data.length() - 1));
            changed.putAll(Map.of(STATUS, completed ? "incomplete" : "browsed", PLACE, "", "cmi.core.exit", ""));
            commit(changed);
        }
        failed = !commit(values);
        sent = values;
        knownToPlatform |= !failed;
        if (failed) {
            LocalStore.write(unsentKey, (knownToPlatform ? "" : "*") + dice);
            reportAfter(RETRY_MILLIS);
        } else {
            LocalStore.remove(unsentKey);
        }
        onChange.run();
    }

    private Map<String, String> values(long hundredths) {
        Map<String, String> values = new LinkedHashMap<>();

        String last = storage.progress().last();
        values.put("cmi.core.score.min", "0");
        values.put("cmi.core.score.max", "100");
        values.put(SCORE, Numbers.exact(hundredths / 100.0));
        values.put(STATUS, completed ? "completed" : "incomplete");
        values.put(PLACE, isOurs(last) ? last : api.get(PLACE));
        values.put(DATA, Bookmark.of(storage, lessons));
        values.put("cmi.core.exit", "suspend");
        return values;
    }

    private boolean commit(Map<String, String> values) {
        boolean taken = true;
        for (Map.Entry<String, String> value : values.entrySet()) {
            taken &= api.set(value.getKey(), value.getValue())
                    || !List.of(SCORE, DATA).contains(value.getKey());
        }
        return api.succeeds("LMSCommit") && taken;
    }

    private boolean isOurs(String page) {
        return page.length() < 256 && lessons.stream().anyMatch(lesson -> page.startsWith(lesson.id() + "/"));
    }

    private static String clock(int seconds) {
        return IntStream.of(seconds / 3600 % 100, seconds / 60 % 60, seconds % 60)
                .mapToObj(part -> (part < 10 ? "0" : "") + part)
                .collect(Collectors.joining(":"));
    }
}
