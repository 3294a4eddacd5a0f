package org.swarmschool.sim;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Values for parameters: immutable, and always within range. Settings that name only some of a model's parameters serve
 * as an edit of others.
 */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of());

    private final Map<Parameter<?>, Object> values;

    private Settings(Map<Parameter<?>, Object> values) {
        this.values = values;
    }

    public static <T> Settings of(Parameter<T> parameter, T value) {
        return NONE.with(parameter, value);
    }

    /** Each of the parameters at its standard value. */
    public static Settings standard(List<Parameter<?>> parameters) {
        Map<Parameter<?>, Object> values = new LinkedHashMap<>();
        parameters.forEach(parameter -> values.put(parameter, parameter.standard()));
        return new Settings(values);
    }

    @SuppressWarnings("unchecked") // with() admits only a T for a Parameter<T>
    public <T> T get(Parameter<T> parameter) {
        Object value = values.get(parameter);
        if (value == null) {
            throw new IllegalArgumentException("These settings hold no value for " + parameter);
        }
        return (T) value;
    }

    /** The quantity, or 0 while its switch is off. */
    public double strength(Quantity quantity) {
        return quantity.gate().map(this::get).orElse(true) ? get(quantity) : 0;
    }

    public <T> String text(Parameter<T> parameter) {
        return parameter.format(get(parameter));
    }

    public <T> Settings with(Parameter<T> parameter, T value) {
        return with(new Settings(Map.of(parameter, parameter.checked(value))));
    }

    public <T> Settings withText(Parameter<T> parameter, String text) {
        return with(parameter, parameter.parse(text));
    }

    public Settings with(Settings edit) {
        Map<Parameter<?>, Object> merged = new LinkedHashMap<>(values);
        merged.putAll(edit.values);
        return new Settings(merged);
    }

    public Settings only(Predicate<Parameter<?>> wanted) {
        Map<Parameter<?>, Object> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(wanted.negate());
        return new Settings(kept);
    }

    /** The part of these settings that {@code other} does not share. */
    public Settings differingFrom(Settings other) {
        return only(parameter -> !Objects.equals(values.get(parameter), other.values.get(parameter)));
    }

    public Set<Parameter<?>> parameters() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.keySet().stream().map(each -> each + "=" + text(each)).collect(Collectors.joining(" "));
    }
}
