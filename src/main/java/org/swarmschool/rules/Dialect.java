package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;
import static org.swarmschool.sim.Words.translatable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Option;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Rules;

/**
 * What one model lets typed rules say.
 *
 * @param reach how far from the origin a marker can be dragged
 * @param examples texts to start from, each of which begins with a comment that names it
 */
public record Dialect(Rules<?> model, Kind kind, double reach, List<String> examples) {
    /** What the model has for rules to work on, beyond its sliders. */
    public enum Kind {
        SLIDERS,
        /** Agents that add up forces. */
        FORCES,
        /** The same, with a velocity that a rule may give outright, in a {@link Habitat}. */
        VELOCITIES,
        LANDSCAPE,
        FORKS
    }

    /** A name that a rule can use, with a line of help. */
    public record Word(String text, String help) {}

    record Given(String name, Value value, String help) {}

    static final List<Given> OF_NEIGHBOUR = List.of(
            new Given(
                    "offset",
                    Value.vectorFrom(Circuit.OFFSET),
                    translatable("The vector from this agent to the neighbour.")),
            new Given("distance", Value.number(Circuit.DISTANCE), translatable("How far away the neighbour is.")),
            new Given("other.position", Value.vectorFrom(Circuit.OTHER), translatable("Where the neighbour is.")),
            new Given(
                    "other.velocity",
                    Value.vectorFrom(Circuit.OTHER + Circuit.VELOCITY),
                    translatable("How the neighbour moves.")),
            new Given(
                    "other.group", Value.number(Circuit.OTHER + Circuit.GROUP), translatable("The neighbour's group.")),
            new Given("other.id", Value.number(Circuit.OTHER + Circuit.ID), translatable("The neighbour's number.")));

    /** The parameter that holds this model's rules. */
    public RuleText parameter() {
        return new RuleText(model.id(), text -> {
            String plain = plain(text);
            try {
                return read(plain);
            } catch (RuleFault fault) {
                throw new BadInput(fault.describe(plain, 0), fault);
            }
        });
    }

    /** Converts every kind of line ending to the one that rules use. */
    public static String plain(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Refuses with a {@link RuleFault}. */
    public Program read(String text) {
        return new Compiler(this, text).program();
    }

    /** The words that this model's rules can use, and those that a text declares, even if the text has errors. */
    public List<Word> words(String text) {
        List<Word> words = new ArrayList<>();
        List<Token> tokens = Token.split(text);
        for (int i = 1; i < tokens.size(); i++) {
            Token name = tokens.get(i - 1);
            if (tokens.get(i).is("=") && name.kind() == Token.Kind.WORD) {
                String help = tr("Yours, from line {0}.", RuleFault.lineAt(text, name.start()));
                words.add(new Word(name.text(), help));
                if (i > 1
                        && List.of("memory", "kind").contains(tokens.get(i - 2).text())) {
                    words.add(new Word("other." + name.text(), help));
                }
            }
        }
        List<Word> fixed = new ArrayList<>();
        Stream.concat(givens().stream(), hasAgents() ? OF_NEIGHBOUR.stream() : Stream.empty())
                .forEach(given -> fixed.add(new Word(given.name, tr(given.help))));
        functions().forEach(each -> fixed.add(new Word(each.word() + "(", each.signature() + ": " + tr(each.help))));
        Stream.of(Statement.Kind.values())
                .filter(each -> each != Statement.Kind.VALUE && allows(each))
                .forEach(each -> fixed.add(new Word(each.word, tr(each.help) + " " + tr("As in: {0}", each.example))));
        numbers().forEach(each -> fixed.add(new Word(each.key(), each.label() + ". " + each.help())));
        fixed.add(new Word("pi", tr("Half a turn, in radians.")));
        if (hasAgents()) {
            fixed.add(new Word("age", tr("The time since this agent was born.")));
        }
        if (kind == Kind.VELOCITIES) {
            fixed.add(new Word("spreads", tr("After a ground: how fast it spreads, in units² a second.")));
            fixed.add(new Word("fades", tr("After a ground: the rate at which it fades, in 1/s.")));
            fixed.add(new Word("body", tr("After {0} comes one of: {1}.", "body", String.join(", ", bodies()))));
        }
        words.removeIf(own -> fixed.stream().anyMatch(each -> each.text.equals(own.text)));
        words.addAll(fixed);
        return words.stream()
                .collect(Collectors.toMap(Word::text, word -> word, (first, later) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
    }

    /** Whether a word is one of those that give a rule its shape, such as "force" or "if". */
    public static boolean isKeyword(String word) {
        return isReserved(word)
                || word.equals("by")
                || Stream.of(Statement.Kind.values()).anyMatch(k -> k.word.equals(word))
                || List.of("spreads", "fades", "body", "hue").contains(word);
    }

    /** Whether a word cannot be a name. */
    static boolean isReserved(String word) {
        return Parser.RESERVED.contains(word)
                || Stream.of(Statement.Kind.values()).anyMatch(k -> !k.sharesItsWord() && k.word.equals(word));
    }

    /** What may follow "body". */
    List<String> bodies() {
        return ((Choice<?>) model.parameter("body"))
                .options().stream().map(Option::key).toList();
    }

    boolean hasAgents() {
        return kind == Kind.FORCES || kind == Kind.VELOCITIES;
    }

    boolean allows(Statement.Kind statement) {
        return switch (statement) {
            case VALUE, SLIDER, SET -> true;
            case COST -> kind == Kind.LANDSCAPE;
            default -> statement.needsHabitat() ? kind == Kind.VELOCITIES : hasAgents();
        };
    }

    List<Builtin> functions() {
        return Stream.of(Builtin.values())
                .filter(each -> each.needsHabitat() ? kind == Kind.VELOCITIES : hasAgents() || !each.looksAround())
                .toList();
    }

    /** The model's parameters that a rule can read. */
    List<Parameter<?>> numbers() {
        return model.parameters().stream()
                .filter(each -> (each instanceof Quantity || each instanceof Count) && each.effect() != Effect.VIEW)
                .toList();
    }

    List<Given> givens() {
        List<Given> givens = new ArrayList<>(List.of(
                new Given("t", Value.number(Circuit.T), translatable("The time since the run began.")),
                new Given("step", Value.number(Circuit.STEP), translatable("The number of this step, from 0."))));
        if (hasAgents()) {
            givens.add(new Given("position", Value.vectorFrom(Circuit.POSITION), translatable("Where this agent is.")));
            givens.add(
                    new Given("velocity", Value.vectorFrom(Circuit.VELOCITY), translatable("How this agent moves.")));
            givens.add(new Given("id", Value.number(Circuit.ID), translatable("This agent's number, from 0.")));
            givens.add(new Given(
                    "group", Value.number(Circuit.GROUP), translatable("This agent's group or kind, from 0.")));
        } else if (kind == Kind.LANDSCAPE) {
            givens.add(new Given(
                    "x", Value.number(Circuit.X), translatable("The first coordinate of a place in the landscape.")));
            givens.add(new Given(
                    "y", Value.number(Circuit.Y), translatable("The second coordinate, which the scene calls z.")));
        } else if (kind == Kind.FORKS) {
            givens.add(new Given(
                    "level", Value.number(Circuit.LEVEL), translatable("The level of this fork's arms, from 1.")));
        }
        return givens;
    }

    /** The hues for typed forces, starting with those that the model uses least. */
    List<Hue> hues() {
        return Stream.of(Hue.BLUE, Hue.ORANGE, Hue.GREEN, Hue.VERMILION, Hue.PURPLE, Hue.YELLOW, Hue.SKY)
                .sorted(Comparator.comparingLong(hue -> model.parameters().stream()
                        .filter(each -> each.hue() == hue)
                        .count()))
                .toList();
    }

    /** A text with an example after it; empty if the two clash. Internal. */
    public Optional<String> withExample(String typed, String example) {
        String both = typed.isBlank() ? example : typed.stripTrailing() + "\n\n" + example;
        try {
            read(both);
        } catch (RuleFault fault) {
            if (fault.start() >= both.length() - example.length()) {
                return Optional.empty();
            }
        }
        return Optional.of(both);
    }
}
