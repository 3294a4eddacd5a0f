package org.swarmschool.lab;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Script;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Switch;
import org.swarmschool.sim.Table;

/** Settings in words, for legends and captions. */
public final class Wording {
    private static final int MOST_DIFFERENCES = 3;
    private static final int LONGEST_IN_LEGEND = 34;

    private Wording() {}

    /** A twin's letter, and how it differs from the other. Internal. */
    public static String twin(List<Frame.Side> sides, int index) {
        return Stream.concat(
                        Stream.of(Plots.SIDE_NAMES.get(index)),
                        differences(sides.get(index), sides.get(1 - index)).stream())
                .collect(Collectors.joining(" · "));
    }

    private static List<String> differences(Frame.Side own, Frame.Side other) {
        if (!own.model().equals(other.model())) {
            return List.of(own.model().title());
        }
        if (!own.run().preset().equals(other.run().preset())) {
            return List.of(own.model().preset(own.run().preset()).label());
        }
        // A slider or switch that only one twin's rules declare is a part of those rules.
        Settings differing = own.settings()
                .differingFrom(other.settings())
                .only(each -> each instanceof RuleText
                        || other.settings().parameters().contains(each));

        List<String> all = differing.parameters().stream()
                .sorted(Comparator.comparing(each -> each.effect() == Effect.VIEW))
                .map(each ->
                        each instanceof RuleText ? rules(own.settings(), other.settings()) : setting(each, differing))
                .toList();
        if (all.isEmpty() && own.run().seed() != other.run().seed()) {
            return List.of(tr("seed {0}", own.run().seed()));
        }
        return all.size() <= MOST_DIFFERENCES
                ? all
                : List.of(all.get(0), tr("{0}, and {1} more", all.get(1), all.size() - 2));
    }

    /** A twin's name in a plot: with what differs, if that is short. A run without a twin needs none. */
    static String inLegend(List<Frame.Side> sides, int index) {
        return sides.size() < 2
                ? ""
                : Math.max(twin(sides, 0).length(), twin(sides, 1).length()) > LONGEST_IN_LEGEND
                        ? Plots.SIDE_NAMES.get(index)
                        : twin(sides, index);
    }

    /** Names the model, its preset, and the settings that differ from the preset and pass {@code wanted}. Internal. */
    public static String run(Subject subject, Predicate<Parameter<?>> wanted) {
        Run run = subject.run();
        Settings beyond = run.start()
                .differingFrom(subject.model().run(run.preset(), run.seed()).start())
                .only(each -> each.effect() != Effect.VIEW && wanted.test(each));
        return Stream.concat(
                        Stream.of(
                                subject.model().title(),
                                subject.model().preset(run.preset()).label()),
                        beyond.parameters().stream().map(each -> setting(each, beyond)))
                .collect(Collectors.joining(" · "));
    }

    /** Such as "Stop signal 0 → 5". */
    static String change(Settings before, Settings after) {
        List<Parameter<?>> changed = List.copyOf(after.differingFrom(before).parameters());
        if (changed.isEmpty() || changed.stream().anyMatch(RuleText.class::isInstance)) {
            return changed.isEmpty() ? "" : tr("New rules");
        }
        Parameter<?> first = changed.get(0);
        String words = first instanceof Table || PageControls.isCoordinate(first)
                ? first.label()
                : first instanceof Quantity || first instanceof Count
                        ? first.label() + " "
                                + Numbers.brief(
                                        Numbers.parse(before.text(first)).orElseThrow()) + " → "
                                + Numbers.brief(Numbers.parse(after.text(first)).orElseThrow())
                        : setting(first, after);
        return changed.size() > 1 ? tr("{0}, and {1} more", words, changed.size() - 1) : words;
    }

    /** Names the typed rules that only one of two twins has. */
    private static String rules(Settings own, Settings other) {
        List<String> extra = rulesBeyond(own, other);
        List<String> lacking = rulesBeyond(other, own);
        List<String> named = extra.isEmpty() ? lacking : extra;
        if (named.isEmpty() || named.size() > 2) {
            return own.script().isEmpty() ? tr("No typed rules") : tr("Its own typed rules");
        }
        String first = named.get(0);
        if (named.size() == 1) {
            return extra.isEmpty() ? tr("Without the rule “{0}”", first) : tr("With the rule “{0}”", first);
        }
        return extra.isEmpty()
                ? tr("Without the rules “{0}” and “{1}”", first, named.get(1))
                : tr("With the rules “{0}” and “{1}”", first, named.get(1));
    }

    private static List<String> rulesBeyond(Settings own, Settings other) {
        List<String> others = other.script().map(Script::names).orElse(List.of());
        return own.script().map(Script::names).orElse(List.of()).stream()
                .filter(name -> !others.contains(name))
                .toList();
    }

    /** Such as "Desired speed 5 m/s". */
    public static String setting(Parameter<?> parameter, Settings settings) {
        return parameter.label()
                + (parameter instanceof Quantity || parameter instanceof Count ? " " : ": ")
                + value(parameter, settings);
    }

    /** Such as "5 m/s", or the label of an option. Internal. */
    public static String value(Parameter<?> parameter, Settings settings) {
        if (parameter instanceof Switch on) {
            return settings.get(on) ? say("on") : say("off");
        }
        if (parameter instanceof Choice<?> choice) {
            return settings.get(choice).label();
        }
        if (parameter instanceof Table table) {
            return Integer.toString(settings.get(table).size());
        }
        if (parameter instanceof RuleText rules) {
            return settings.get(rules).toString();
        }
        String number = parameter instanceof Quantity quantity
                ? Numbers.rounded(settings.get(quantity), 6).toPlainString()
                : settings.text(parameter);
        return Numbers.withUnit(Numbers.local(number), parameter.unit());
    }
}
