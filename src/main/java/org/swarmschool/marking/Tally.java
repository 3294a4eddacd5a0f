package org.swarmschool.marking;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.swarmschool.study.Marking;
import org.swarmschool.study.Task;

/**
 * How a class answered one task.
 *
 * @param groups the wrong answers, with the commonest first, and then the right one
 * @param skipped how many students gave no answer that counts
 * @param picture of all the answers, if their kind has one
 */
public record Tally(Marks.Item item, List<Group> groups, int skipped, Optional<Marking.Picture> picture) {
    public Tally(Marks.Item item, List<Group> groups, int skipped) {
        this(item, groups, skipped, Optional.empty());
    }

    /** The students who gave one answer. Its label, and what the lesson says to it, are Markdown. */
    public record Group(String label, String feedback, boolean right, int students) {}

    /** {@code measured} is what a prediction's run shows. */
    static Tally of(
            Marks.Item item,
            List<Marks.Mark> marks,
            double measured,
            Optional<Function<List<Task>, Marking.Picture>> picture) {
        Map<Marking.Response, Integer> counts = new LinkedHashMap<>();
        item.task().offered(measured).forEach(response -> counts.put(response, 0));
        List<Marking.Response> given = marks.stream()
                .flatMap(mark -> mark.task().response(measured, mark.credit()).stream())
                .toList();
        given.forEach(response -> counts.merge(response, 1, Integer::sum));
        return new Tally(
                item,
                counts.entrySet().stream()
                        .map(count -> new Group(
                                count.getKey().label(),
                                count.getKey().feedback(),
                                count.getKey().right(),
                                count.getValue()))
                        .sorted(Comparator.comparing(Group::right).thenComparing(group -> -group.students()))
                        .toList(),
                marks.size() - given.size(),
                picture.map(of -> of.apply(marks.stream().map(Marks.Mark::task).toList())));
    }

    public int answered() {
        return groups.stream().mapToInt(Group::students).sum();
    }

    /**
     * Of those who answered; 1 if nobody did. A challenge is held against the whole class, for a failed try leaves no
     * trace.
     */
    public double shareRight() {
        int tried = answered() + (item.task().storesFailure() ? 0 : skipped);
        return tried == 0
                ? 1
                : (double) groups.stream()
                                .filter(Group::right)
                                .mapToInt(Group::students)
                                .sum()
                        / tried;
    }
}
