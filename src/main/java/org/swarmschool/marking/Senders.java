package org.swarmschool.marking;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarmschool.lesson.Progress;

/**
 * Tells Canvas's "smithann_501_9001_report.html" from a student's own "homework_2_550100_ann.html". The first part is a
 * sender's name if a report confirms it, or if that holds for most of the class and the files are one person's.
 */
final class Senders {
    /** A smaller number is more likely that of the homework. */
    private static final int SHORTEST_ID = 3;

    private final Set<List<Object>> believed;

    Senders(List<HandIn> handIns) {
        List<List<HandIn>> groups = List.copyOf(handIns.stream()
                .filter(handIn ->
                        Sender.of(handIn.file()).filter(Senders::couldBeMadeUp).isPresent())
                .collect(Collectors.groupingBy(handIn -> sender(handIn).key()))
                .values());
        long named = groups.stream()
                .filter(group ->
                        group.stream().anyMatch(handIn -> !handIn.name().isBlank()))
                .count();
        boolean fromCanvas = 2 * groups.stream().filter(Senders::isConfirmed).count() >= named;
        believed = groups.stream()
                .filter(group -> isConfirmed(group) || (fromCanvas && isPlausible(group)))
                .map(group -> sender(group.get(0)).key())
                .collect(Collectors.toSet());
    }

    Optional<Sender> of(HandIn handIn) {
        return Sender.of(handIn.file()).filter(sender -> !couldBeMadeUp(sender) || believed.contains(sender.key()));
    }

    private static boolean couldBeMadeUp(Sender sender) {
        return sender.platform() == Platform.CANVAS && !sender.isBlind();
    }

    private static boolean isConfirmed(List<HandIn> group) {
        return group.stream().anyMatch(handIn -> sender(handIn).is(handIn.name()));
    }

    private static boolean isPlausible(List<HandIn> group) {
        long people = group.stream()
                .flatMap(handIn -> handIn.work().stream())
                .map(work -> Sender.folded(work.student())
                        + work.progress().preferences().get(Progress.DICE))
                .distinct()
                .count();
        return people <= 1 && sender(group.get(0)).number().length() >= SHORTEST_ID;
    }

    private static Sender sender(HandIn handIn) {
        return Sender.of(handIn.file()).orElseThrow();
    }
}
