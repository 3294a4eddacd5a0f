package org.swarmschool.marking;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Progress;
import org.swarmschool.sim.Run;
import org.swarmschool.study.Marking;

/**
 * Finds reports that share something which two students would hardly make alike by chance. It cannot say why they do.
 */
final class Likeness {
    private static final int LONG_SENTENCE = 60;

    /** Runs agree by chance if they have few changes, since each change is only a step and a slider's value. */
    private static final int MANY_CHANGES = 3;

    /** Equal givens are flagged if fewer than one class in so many would have such a pair by chance. */
    private static final int RARE = 100;

    private static final int MOST_NAMED = 3;

    /** Something that a report holds. {@code flag} says so, given the names of the others who have it too. */
    private record Trait(Kind kind, String value) {}

    private enum Kind {
        NUMBERS,
        RUN,
        SENTENCE,
        NOTE;

        String flag(String others) {
            return switch (this) {
                case NUMBERS -> tr("The same drawn numbers as {0}.", others);
                case RUN -> tr("The same run, step for step, as {0}.", others);
                case SENTENCE -> tr("The same sentence as {0}.", others);
                case NOTE -> tr("The same note as {0}.", others);
            };
        }
    }

    private Likeness() {}

    /** The same rows, with flags. */
    static List<Marks.Row> flagged(List<Marks.Row> rows) {
        Map<Trait, SortedSet<Integer>> holders = new HashMap<>();
        List<Set<Trait>> traits =
                rows.stream().map(row -> traits(row, rows.size())).toList();
        for (int i = 0; i < rows.size(); i++) {
            for (Trait trait : traits.get(i)) {
                holders.computeIfAbsent(trait, any -> new TreeSet<>()).add(i);
            }
        }
        List<Marks.Row> flagged = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Student student = rows.get(i).student();
            List<String> files = student.files(); // the members of a team have the same files
            for (Kind kind : Kind.values()) {
                SortedSet<Integer> others = new TreeSet<>();
                traits.get(i).stream()
                        .filter(trait -> trait.kind() == kind)
                        .forEach(trait -> others.addAll(Objects.requireNonNull(holders.get(trait))));
                others.removeIf(other -> rows.get(other).student().files().equals(files));
                if (!others.isEmpty()) {
                    String names = others.stream()
                            .limit(MOST_NAMED)
                            .map(other -> rows.get(other).student().name())
                            .collect(Collectors.joining("; "));
                    student = student.flagged(kind.flag(
                            others.size() > MOST_NAMED
                                    ? tr("{0} and {1 other|others}", names, others.size() - MOST_NAMED)
                                    : names));
                }
            }
            flagged.add(new Marks.Row(student, rows.get(i).marks()));
        }
        return flagged;
    }

    private static Set<Trait> traits(Marks.Row row, int students) {
        Set<Trait> traits = new HashSet<>();
        row.student().work().ifPresent(work -> {
            Optional.ofNullable(work.preferences().get(Progress.DICE))
                    .ifPresent(dice -> traits.add(new Trait(Kind.NUMBERS, dice)));
            work.notebook().forEach(note -> traits.add(new Trait(Kind.NOTE, note.id())));
        });
        Answers answers = new Answers(traits);
        row.marks().forEach(mark -> mark.task().addTraits(answers));
        if (answers.draws >= RARE * students * (students - 1) / 2.0 && !answers.givens.isEmpty()) {
            traits.add(new Trait(Kind.NUMBERS, answers.givens.toString()));
        }
        if (answers.changes.size() >= MANY_CHANGES) {
            traits.add(new Trait(Kind.RUN, answers.changes.toString()));
        }
        return traits;
    }

    /** Collects what one student's tasks say of their answers. */
    private static final class Answers implements Marking.Traits {
        private final Set<Trait> traits;
        private final StringBuilder givens = new StringBuilder();
        private final List<Run.Change> changes = new ArrayList<>();
        private double draws = 1;

        Answers(Set<Trait> traits) {
            this.traits = traits;
        }

        @Override
        public void drawn(String numbers, double possibilities) {
            givens.append(numbers);
            draws *= possibilities;
        }

        @Override
        public void changed(Run.Change change) {
            changes.add(change);
        }

        @Override
        public void wrote(String words, String modelAnswer) {
            String folded = Sender.folded(words);
            if (folded.length() >= LONG_SENTENCE && !folded.equals(Sender.folded(Markup.plain(modelAnswer)))) {
                traits.add(new Trait(Kind.SENTENCE, folded));
            }
        }
    }
}
