package org.swarmschool.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.swarmschool.files.Json;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;

/** Gathers the mistakes in a lesson's files, so that its writer is told all of them at once. */
final class Mistakes {
    private final List<String> messages = new ArrayList<>();

    /** Gives what is read, or else notes why it cannot be. */
    <T> Optional<T> in(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (BadInput e) {
            add(e);
            return Optional.empty();
        }
    }

    /** Reads each of a list, and leaves out those that cannot be read. */
    <T> List<T> inEach(Json owner, String key, int most, Function<Json, T> reading) {
        return in(() -> owner.list(key, most)).orElse(List.of()).stream()
                .flatMap(item -> in(() -> reading.apply(item)).stream())
                .toList();
    }

    <T> Optional<T> inKey(Json owner, String key, Function<Json, T> reading) {
        return owner.find(key).flatMap(value -> in(() -> reading.apply(value)));
    }

    void inKeys(Json json, String... known) {
        in(json::members).orElse(Map.of()).keySet().stream()
                .filter(key -> !List.of(known).contains(key))
                .forEach(key -> add(json.fault(Names.unknown("key", key, List.of(known)))));
    }

    void add(BadInput mistake) {
        messages.add(String.valueOf(mistake.getMessage()));
    }

    int count() {
        return messages.size();
    }

    /** Throws a {@link BadInput} with one mistake a line, if there are any. */
    void requireNone() {
        if (!messages.isEmpty()) {
            throw new BadInput(
                    messages.stream().filter(each -> !each.isEmpty()).distinct().collect(Collectors.joining("\n")));
        }
    }
}
