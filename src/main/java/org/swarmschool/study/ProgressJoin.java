package org.swarmschool.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.swarmschool.lesson.Progress;

/** Joins work from another computer with the work that is here. Joining the same work again changes nothing. */
public final class ProgressJoin {
    private ProgressJoin() {}

    /**
     * Merges two records of progress. The earliest first answer counts, and no written text is lost. The work comes out
     * the same in either order. Only the name, the settings, the last page and the order of notes are taken from ours.
     */
    public static Progress of(Progress ours, Progress theirs) {
        Set<String> seen = new HashSet<>(ours.seen());
        seen.addAll(theirs.seen());
        Map<String, Progress.Attempt> answers = new HashMap<>(ours.answers());
        theirs.answers()
                .forEach((key, answer) -> answers.merge(key, answer, (own, other) -> TaskKind.joined(key, own, other)));
        Map<String, Progress.Entry> notes = new LinkedHashMap<>();
        Stream.concat(ours.notebook().stream(), theirs.notebook().stream())
                .forEach(note -> notes.merge(
                        note.id(),
                        note,
                        (own, other) -> new Progress.Entry(
                                own.id(),
                                Task.least(own.title(), other.title(), Comparator.<String>naturalOrder()),
                                TextEdit.joined(own.text(), other.text()),
                                own.pictured() || other.pictured(),
                                Task.least(
                                        own.facts(),
                                        other.facts(),
                                        Comparator.comparing(
                                                facts -> facts.isEmpty() ? "~" : new TreeMap<>(facts).toString())))));
        Map<String, String> preferences = new HashMap<>(ours.preferences());
        theirs.preferences()
                .forEach((key, value) -> preferences.merge(key, value, (own, other) -> own.isBlank() ? other : own));
        return new Progress(
                ours.last().isEmpty() ? theirs.last() : ours.last(),
                Set.copyOf(seen),
                Map.copyOf(answers),
                List.copyOf(notes.values()),
                Map.copyOf(Editions.joined(preferences, ours, theirs)));
    }

    /** The number of tasks to which the two give different first answers, of which only one can count. */
    public static long disagreements(Progress one, Progress other) {
        return one.answers().keySet().stream()
                .filter(key -> other.answers().containsKey(key)
                        && TaskKind.of(key).filter(TaskKind::keepsOneAnswer).isPresent())
                .filter(key -> !one.answer(key)
                        .map(Progress.Attempt::given)
                        .equals(other.answer(key).map(Progress.Attempt::given)))
                .count();
    }
}
