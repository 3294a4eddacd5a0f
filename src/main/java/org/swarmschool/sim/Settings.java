package org.swarmschool.sim;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Values for parameters: immutable, and always within range. Settings that name only some of a model's parameters serve
 * as an edit of others.
 */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of());

    private final Map<Parameter<?>, Object> values;

    private final @Nullable UnaryOperator<Settings> recipe;

    /** Whether these are all of a run's settings, rather than an edit. */
    private final boolean whole;

    private final @Nullable RuleText ruleText;

    private Settings(Map<Parameter<?>, Object> values) {
        this(values, null, false);
    }

    private Settings(Map<Parameter<?>, Object> values, @Nullable UnaryOperator<Settings> recipe, boolean whole) {
        this.values = values;
        this.recipe = recipe;
        this.whole = whole;
        RuleText found = null;
        for (Parameter<?> parameter : values.keySet()) {
            found = parameter instanceof RuleText text ? text : found;
        }
        ruleText = found;
    }

    /**
     * An edit that depends on the settings that it alters, such as "add a row". It is made from the settings on the
     * screen, which may be out of date; {@link #madeFor} computes it again from the newest settings.
     */
    public static Settings relativeTo(Settings shown, UnaryOperator<Settings> recipe) {
        return new Settings(recipe.apply(shown).values, recipe, false);
    }

    /** Returns this edit, recomputed if necessary for the settings that it is about to alter. */
    public Settings madeFor(Settings present) {
        return recipe == null ? this : recipe.apply(present);
    }

    public static <T> Settings of(Parameter<T> parameter, T value) {
        return NONE.with(parameter, value);
    }

    /** Settings that give each quantity the number at the same index. Internal. */
    public static Settings of(List<Quantity> quantities, double[] numbers) {
        Map<Parameter<?>, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            values.put(quantities.get(i), quantities.get(i).checked(numbers[i]));
        }
        return new Settings(values);
    }

    /** Each of the parameters at its standard value. */
    public static Settings standard(List<Parameter<?>> parameters) {
        Map<Parameter<?>, Object> values = new LinkedHashMap<>();
        parameters.forEach(parameter -> values.put(parameter, parameter.standard()));
        return new Settings(values, null, true);
    }

    @SuppressWarnings("unchecked") // with() admits only a T for a Parameter<T>
    public <T> T get(Parameter<T> parameter) {
        Object value = values.get(parameter);
        if (value == null && parameter.isTyped()) {
            return parameter.standard();
        } else if (value == null) {
            throw new IllegalArgumentException("These settings hold no value for " + parameter);
        }
        return (T) value;
    }

    /** The typed rules that these settings hold; empty if there are none, or only comments. Internal. */
    public Optional<Script> script() {
        return ruleText == null ? Optional.empty() : Optional.of(get(ruleText)).filter(script -> !script.isEmpty());
    }

    /** The text of the typed rules, or an empty one. Internal. */
    public String rules() {
        return ruleText == null ? "" : text(ruleText);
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

    /**
     * Applies an edit. When the text of typed rules changes, a run's settings gain or lose the parameters that it
     * declares.
     */
    public Settings with(Settings edit) {
        Map<Parameter<?>, Object> merged = new LinkedHashMap<>(values);
        merged.putAll(edit.values);
        if (whole && edit.values.keySet().stream().anyMatch(Parameter::isTyped)) {
            List<Parameter<?>> declared = (edit.ruleText == null ? this : edit)
                    .script()
                    .map(Script::parameters)
                    .orElse(List.of());
            merged.keySet().removeIf(each -> each.isTyped() && !(each instanceof RuleText) && !declared.contains(each));
            declared.forEach(each -> merged.putIfAbsent(each, each.standard()));
        }
        return new Settings(merged, null, whole);
    }

    public Settings only(Predicate<Parameter<?>> wanted) {
        Map<Parameter<?>, Object> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(wanted.negate());
        return new Settings(kept);
    }

    /** The part of these settings that {@code other} does not share. */
    public Settings differingFrom(Settings other) {
        Settings own = whole && ruleText == null && other.ruleText != null
                ? with(other.ruleText, other.ruleText.standard())
                : this;
        return own.only(parameter -> parameter instanceof RuleText
                ? !own.rules().equals(other.rules())
                : !Objects.equals(values.get(parameter), other.values.get(parameter)));
    }

    public Set<Parameter<?>> parameters() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Whether this edit of some settings starts their run again. Internal. */
    public boolean restarts(Settings present) {
        return has(Effect.RESTART)
                || (ruleText != null
                        && !get(ruleText)
                                .founding()
                                .equals(present.script().map(Script::founding).orElse("")));
    }

    /** Whether any of the parameters has this effect. */
    public boolean has(Effect effect) {
        return values.keySet().stream().anyMatch(each -> each.effect() == effect);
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
