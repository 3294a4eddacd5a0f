package org.swarmschool.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarmschool.lesson.Progress.Attempt;

/**
 * What is stored for a challenge. Times are in seconds since 1970.
 *
 * @param shown when the solution was first shown
 * @param met when the goal was first met
 * @param proof the best evidence that it was met, which may be from a later time
 */
record ChallengeRecord(Optional<Long> shown, Optional<Long> met, Proof proof) {
    private static final String SHOWN = "shown";
    private static final String MET = "met";
    private static final String BROWSER = "browser";
    private static final String VERSION = "v";

    /**
     * @param changes the settings that met the goal, as "key=value key=value"
     * @param run the text of a setup. A learning platform may have no room for it, and releases before 1.1.0 kept none
     * @param inBrowser whether a browser made the run, so that a replay's numbers may differ
     * @param version of the challenge that was met, from 1; or 0 from a release that did not note it
     */
    record Proof(long time, String changes, Optional<String> run, boolean inBrowser, int version) {
        static final Proof NONE = new Proof(0, "", Optional.empty(), false, 0);

        /** A run before none, then the earliest, then the fullest. The rest only makes the order complete. */
        private static final Comparator<Proof> BEST = Comparator.comparing((Proof each) -> each.run.isEmpty())
                .thenComparing(each -> each.changes.isEmpty())
                .thenComparingLong(Proof::time)
                .thenComparing(each -> -each.run.orElse("").length())
                .thenComparing(each -> each.run.orElse("") + each.changes + each.inBrowser + each.version);
    }

    static ChallengeRecord of(Attempt stored) {
        Optional<Long> shown = Task.time(stored, SHOWN);
        Optional<Long> met = Task.time(stored, MET);
        if (shown.isEmpty() && met.isEmpty()) { // releases up to 1.1.0 had no facts
            Optional<Long> then = Optional.of(stored.time());
            shown = then.filter(any -> !stored.right());
            met = then.filter(any -> !stored.measured().equals("solution shown"));
        }
        boolean inBrowser =
                stored.fact(BROWSER).isPresent() || stored.measured().equals(BROWSER);
        int version = stored.fact(VERSION)
                .filter(text -> text.matches("[0-9]{1,4}"))
                .map(Integer::valueOf)
                .orElse(0);
        return new ChallengeRecord(
                shown,
                met,
                met.isEmpty()
                        ? Proof.NONE
                        : new Proof(stored.time(), stored.given(), stored.run(), inBrowser, version));
    }

    Attempt stored() {
        Map<String, String> facts = new HashMap<>();
        shown.ifPresent(time -> facts.put(SHOWN, time.toString()));
        met.ifPresent(time -> facts.put(MET, time.toString()));
        if (proof.inBrowser) {
            facts.put(BROWSER, "");
        }
        if (proof.version > 0) {
            facts.put(VERSION, Integer.toString(proof.version));
        }
        return new Attempt(proof.changes, "", !helped(), proof.run, Optional.empty(), proof.time, Map.copyOf(facts));
    }

    ChallengeRecord joined(ChallengeRecord other) {
        return new ChallengeRecord(
                first(shown, other.shown),
                first(met, other.met),
                met.isEmpty() ? other.proof : other.met.isEmpty() ? proof : Task.least(proof, other.proof, Proof.BEST));
    }

    /** Whether the solution was shown before the goal was first met. Equal times count as before. */
    boolean helped() {
        return shown.filter(time -> time <= met.orElse(time)).isPresent();
    }

    /** The same with as few characters for its times as keep their order. */
    ChallengeRecord untimed() {
        return new ChallengeRecord(
                shown.filter(any -> helped()).map(any -> 0L),
                met.map(any -> 0L),
                new Proof(0, proof.changes, proof.run, proof.inBrowser, proof.version));
    }

    private static Optional<Long> first(Optional<Long> one, Optional<Long> other) {
        return Stream.concat(one.stream(), other.stream()).min(Comparator.naturalOrder());
    }
}
