package org.swarmschool.lab.recording;

import java.util.Optional;

/**
 * Something that a file tells about itself.
 *
 * @param inference for what the file does not state: a sentence that says what was inferred, and from what
 */
public record Clue<T>(T value, Optional<String> inference) {
    static <T> Optional<Clue<T>> stated(T value) {
        return Optional.of(new Clue<>(value, Optional.empty()));
    }

    static <T> Optional<Clue<T>> inferred(T value, String sentence) {
        return Optional.of(new Clue<>(value, Optional.of(sentence)));
    }
}
