package org.swarmschool.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.swarmschool.lesson.Progress.Attempt;

/**
 * What is stored for a sentence. Each visit to the page that writes in it makes a version, which replaces all versions
 * that it saw. So when two records are joined, a text that was continued on another computer gives way to the new one,
 * and two texts that were written apart both stay.
 *
 * @param versions by the names of the visits, which sort by time
 * @param compared when the model answer was first shown, and the text at that time
 */
record SentenceRecord(SortedMap<String, Version> versions, Optional<Compared> compared) {
    static final SentenceRecord NONE = new SentenceRecord(new TreeMap<>(), Optional.empty());

    private static final String COMPARED = "compared";
    private static final String VERSION = "v";

    /** The text of a visit after so many edits. It is empty once a later version has replaced it. */
    record Version(int edits, String text) {
        private static final Comparator<Version> NEWEST =
                Comparator.comparing((Version each) -> -each.edits).thenComparing(Version::text);
    }

    record Compared(long time, String text) {}

    static SentenceRecord of(Attempt stored) {
        SortedMap<String, Version> versions = new TreeMap<>();
        stored.facts().forEach((name, value) -> {
            String[] parts = value.split(" ", 2);
            if (name.startsWith(VERSION) && parts[0].matches("[0-9]{1,9}")) {
                versions.put(name, new Version(Integer.parseInt(parts[0]), parts.length > 1 ? parts[1] : ""));
            }
        });
        Optional<Long> compared = Task.time(stored, COMPARED);
        if (stored.facts().isEmpty()) { // releases up to 1.1.0 had no facts
            String text = stored.rewritten().orElse(stored.given());
            versions.put(VERSION + "-" + Integer.toString(text.hashCode() >>> 1, 36), new Version(0, text));
            compared =
                    Optional.of(stored.time()).filter(any -> stored.measured().equals(COMPARED));
        }
        return new SentenceRecord(versions, compared.map(time -> new Compared(time, stored.given())));
    }

    /** A name for a visit that begins now. */
    static String visit(long now) {
        return VERSION + Long.toString(now, 36) + Integer.toString(new Random().nextInt(36 * 36 * 36 * 36), 36);
    }

    Attempt stored() {
        Attempt brief = brief();
        Optional<String> rewritten = Optional.of(text()).filter(text -> !text.equals(firstText()));
        return new Attempt(firstText(), "", false, Optional.empty(), rewritten, 0, brief.facts());
    }

    /** Without the texts that can be worked out from the versions. */
    Attempt brief() {
        Map<String, String> facts = new HashMap<>();
        versions.forEach((name, each) -> facts.put(name, each.edits + (each.text.isEmpty() ? "" : " " + each.text)));
        compared.ifPresent(first -> facts.put(COMPARED, Long.toString(first.time)));
        return new Attempt(
                compared.map(Compared::text).orElse(""),
                "",
                false,
                Optional.empty(),
                Optional.empty(),
                0,
                Map.copyOf(facts));
    }

    String text() {
        return String.join(
                "\n\n",
                TextEdit.fullest(versions.values().stream().map(Version::text).toList()));
    }

    String firstText() {
        return compared.map(Compared::text).orElseGet(this::text);
    }

    SentenceRecord written(String visit, String text) {
        SortedMap<String, Version> next = new TreeMap<>();
        versions.forEach((name, old) -> next.put(name, new Version(old.edits, "")));
        next.put(visit, new Version(next.getOrDefault(visit, new Version(0, "")).edits + 1, text));
        return new SentenceRecord(next, compared);
    }

    SentenceRecord comparedAt(long time) {
        return new SentenceRecord(versions, compared.or(() -> Optional.of(new Compared(time, text()))));
    }

    SentenceRecord joined(SentenceRecord other) {
        SortedMap<String, Version> all = new TreeMap<>(versions);
        other.versions.forEach((name, theirs) -> all.merge(name, theirs, (a, b) -> Task.least(a, b, Version.NEWEST)));
        return new SentenceRecord(
                all,
                Stream.concat(compared.stream(), other.compared.stream())
                        .min(Comparator.comparingLong(Compared::time).thenComparing(Compared::text)));
    }
}
