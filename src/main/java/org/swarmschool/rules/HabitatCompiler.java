package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.swarmschool.rules.Program.Line;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.Hue;

/** The part of a {@link Compiler} that checks grounds, kinds and starts. */
final class HabitatCompiler {
    private static final List<Hue> GROUND_HUES =
            List.of(Hue.GREEN, Hue.ORANGE, Hue.PURPLE, Hue.SKY, Hue.VERMILION, Hue.YELLOW);

    private static final List<Hue> KIND_HUES =
            List.of(Hue.BLUE, Hue.VERMILION, Hue.PURPLE, Hue.INK, Hue.SKY, Hue.YELLOW, Hue.GREEN, Hue.ORANGE);

    private final Compiler compiler;
    private final Checker checker;
    private final Circuit circuit;

    HabitatCompiler(Compiler compiler, Checker checker) {
        this.compiler = compiler;
        this.checker = checker;
        circuit = checker.circuit;
    }

    /** Whether a slider counts a kind, or is used only in starts. Moving it then restarts the run. */
    static boolean shapesTheStart(String slider, List<Statement> statements) {
        Set<String> names = new HashSet<>(Set.of(slider));
        Set<Kind> users = new HashSet<>();
        for (Statement each : statements) {
            List<Formula> using = each.allFormulas()
                    .filter(formula -> names.stream().anyMatch(formula::mentions))
                    .toList();
            if (each.kind() == Kind.VALUE && !using.isEmpty()) {
                names.add(each.name().text());
            } else {
                // How fast a ground spreads or fades matters at every step.
                using.forEach(formula -> users.add(formula.equals(each.formula()) ? each.kind() : Kind.NEXT));
            }
        }
        users.remove(Kind.MEMORY);
        return users.contains(Kind.KIND)
                || (!users.isEmpty()
                        && List.of(Kind.START, Kind.GROUND, Kind.SHARED).containsAll(users));
    }

    /** A number for each cell of the floor. */
    Value forCells(Formula formula) {
        Value value = checker.check(formula, Value.Type.NUMBER, tr("A ground"));
        for (int at : circuit.behind(value.cells(), false)) {
            Op op = circuit.cells.get(at).op();
            if ((op == Op.INPUT || op == Op.GATHERED)
                    && (circuit.needs(at) & Circuit.AGENT) != 0
                    && at >= Circuit.VELOCITY
                    && at != Circuit.ID) {
                throw formula.fault(tr("A cell knows its grounds, x and z, but no agent."
                        + " For what an agent adds, write: lay NAME = …"));
            }
        }
        return value;
    }

    Line ground(Statement statement) {
        compiler.requireUnmeasured(statement.name());
        Value start = compiler.atStart(statement, forCells(statement.formula()));
        List<Integer> rates = Stream.of("spreads", "fades")
                .map(word -> Optional.ofNullable(statement.options().get(word))
                        .map(rate -> rate(statement, rate, word))
                        .orElse(Circuit.ZERO))
                .toList();
        Value stored = checker.defineGround(statement.name().text());
        compiler.define(statement, stored, List.of());
        return new Line(statement, start, List.of(), ownHue(statement, GROUND_HUES), stored, rates);
    }

    private int rate(Statement statement, Formula formula, String word) {
        int rate = compiler.guarded(statement, compiler.forAll(formula, "'" + word + "'"))
                .cell();
        if (circuit.needs(rate) == 0 && circuit.number(rate) < 0) {
            throw formula.fault(tr("{0} takes no number below 0.", "'" + word + "'"));
        }
        return rate;
    }

    Line lay(Statement statement) {
        if (compiler.of(Kind.GROUND).stream()
                .noneMatch(ground -> statement.name().is(ground.name()))) {
            throw statement
                    .name()
                    .fault(Advice.noGround(
                            statement.name().text(),
                            compiler.of(Kind.GROUND).stream().map(Line::name).toList()));
        }
        return compiler.plain(statement, compiler.result(statement, Value.Type.NUMBER, "'lay'"));
    }

    Line kind(Statement statement) {
        compiler.requireUnmeasured(statement.name());
        Value count = compiler.result(statement, Value.Type.NUMBER, tr("A kind"));
        if (circuit.needs(count, ~Circuit.SETTINGS)) {
            throw statement.formula().fault(tr("The size of a kind is made from numbers and sliders alone."));
        } else if (circuit.needs(count.cell()) == 0
                && !(circuit.number(count.cell()) >= 0 && circuit.number(count.cell()) <= Limits.LIVING)) {
            throw statement.formula().fault(tr("A kind has from 0 to {0} agents.", Limits.LIVING));
        }
        option(statement, "body", compiler.dialect.bodies());
        Optional.ofNullable(statement.options().get("size"))
                .filter(size -> !(size.kind() == Formula.Kind.NUMBER
                        && compiler.fixed(size, Value.Type.NUMBER, "'size'")[0] > 0))
                .ifPresent(size -> {
                    throw size.fault(tr("The size of a body is a plain number above 0."));
                });
        int group = circuit.constant(compiler.of(Kind.KIND).size());
        Value member = Value.truth(circuit.of(Op.EQUAL, Circuit.GROUP, group));
        compiler.define(statement, member, List.of());
        checker.define(
                "other." + statement.name().text(),
                Value.truth(circuit.of(Op.EQUAL, Circuit.OTHER + Circuit.GROUP, group)));
        return new Line(statement, count, List.of(), ownHue(statement, KIND_HUES), member, List.of());
    }

    private Hue ownHue(Statement statement, List<Hue> hues) {
        List<String> words = new ArrayList<>();
        Stream.of(Hue.values()).forEach(hue -> words.add(hue.name().toLowerCase(Locale.ROOT)));
        if (statement.kind() == Kind.GROUND) {
            words.add(Ground.HIDDEN);
        }
        return option(statement, "hue", words)
                .filter(index -> index < Hue.values().length)
                .map(index -> Hue.valueOf(words.get(index).toUpperCase(Locale.ROOT)))
                .orElse(hues.get(compiler.of(statement.kind()).size() % hues.size()));
    }

    /** The index of the word that follows an option. */
    private static Optional<Integer> option(Statement statement, String option, List<String> words) {
        return Optional.ofNullable(statement.options().get(option)).map(given -> {
            if (!words.contains(given.print())) {
                throw given.fault(tr("After {0} comes one of: {1}.", option, String.join(", ", words)));
            }
            return words.indexOf(given.print());
        });
    }

    Line start(Statement statement) {
        if (!statement.name().is("position") && !statement.name().is("velocity")) {
            throw statement
                    .name()
                    .fault(tr("'start' gives a position or a velocity. A memory gets its start where it is declared."));
        }
        return compiler.plain(
                statement,
                compiler.atStart(statement, checker.check(statement.formula(), Value.Type.VECTOR, "'start'")));
    }
}
