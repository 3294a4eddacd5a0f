package org.swarmschool.sim;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A text of typed rules that has been read and found correct. Two are equal if their texts are. Internal. */
public interface Script {
    String text();

    /** Its sliders, the switches of its forces, and the coordinates of its markers. */
    List<Parameter<?>> parameters();

    List<Metric> metrics();

    /** Returns the moment with the values that the {@code set} lines give at its step. */
    Moment driven(Moment moment);

    /** The names of the lines that do something, such as its forces. */
    default List<String> names() {
        return List.of();
    }

    /**
     * The number of the {@code set} line that overrides a slider. A line that reads the slider's own value does not
     * count.
     */
    default OptionalInt lineSetting(Parameter<?> parameter) {
        return OptionalInt.empty();
    }

    /** The lines that say which agents a run starts with, and where. A text in which they differ restarts the run. */
    default String founding() {
        return "";
    }

    /** Whether it holds nothing but comments. */
    boolean isEmpty();

    /** The names of the numbers that each agent has by these rules. Internal. */
    default List<String> agentNumbers() {
        return List.of();
    }

    /** The metric that says most about these rules, if they have any. Internal. */
    default Optional<Metric> mainMetric() {
        return Optional.empty();
    }
}
