package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Ramp;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.Program.Line;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;

/** Adds what typed rules show to any model's picture: markers, colours, formulas, and a warning of a faulty line. */
public final class RulePicture {
    private static final Form MARKER = new Form().sides(4).lathe(Vec3.ZERO, Vec3.UP, -1, 0, 0, 0.7, 1, 0);

    private final Program program;
    private final Moment now;
    private final Easel easel;

    private RulePicture(Program program, Moment now, Easel easel) {
        this.program = program;
        this.now = now;
        this.easel = easel;
    }

    /** After the model has drawn the state. */
    public static void draw(Object state, Moment now, Easel easel) {
        Program.in(now.settings()).ifPresent(program -> new RulePicture(program, now, easel).draw(state));
    }

    private void draw(Object state) {
        Drawing drawn = easel.soFar();
        Optional<Evaluator> values = Optional.empty();
        if (state instanceof RuleFollower agents) {
            double size = Math.min(
                            drawn.framing().half().length(), 3 * drawn.framing().focusRadius())
                    / 40;
            program.of(Kind.MARKER)
                    .forEach(
                            marker -> drawMarker(marker, size, agents.sight(now).flat()));
            agents.typed().shades(agents, now).ifPresent(this::colourAgents);
            values = drawn.explanation().flatMap(why -> agents.typed().inspect(agents, now, drawn.selected()));
        }
        if (drawn.explanation().isPresent()) {
            explain(drawn.explanation().get(), values);
        }
        Typed.warning(state, now).ifPresent(warning -> easel.note(new Note.Banner(warning)));
    }

    private void colourAgents(double[] shades) {
        List<String> states = StateColours.names(program.colourLabel(), shades);
        if (states.isEmpty()) {
            easel.tintAgents(shades.length, id -> Ramp.PLASMA.at(shades[id]));
            easel.note(new Note.Scale(Ramp.PLASMA, program.colourLabel(), "0", "1"));
            return;
        }
        int[] colours = IntStream.range(0, states.size())
                .map(state -> easel.colour(StateColours.hue(state, states.size())))
                .toArray();
        easel.tintAgents(shades.length, id -> colours[StateColours.state(shades[id], colours.length)]);
        for (int state = 0; state < colours.length; state++) {
            String name = states.get(state);
            easel.key(
                    Note.Swatch.DOT,
                    colours[state],
                    name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1));
        }
    }

    private void drawMarker(Line marker, double size, boolean flat) {
        List<Quantity> axes =
                marker.controls().stream().map(Quantity.class::cast).toList();
        Vec3 at = new Vec3(now.get(axes.get(0)), now.get(axes.get(1)), now.get(axes.get(2)));
        int colour = easel.colour(marker.hue());
        easel.glyphs(MARKER).add(flat ? at.plus(0, size, 0) : at, Vec3.X, size, colour);
        easel.label(at.plus(0, flat ? 2 * size : size, 0), marker.name(), colour);
        Function<Vec3, Settings> move = to -> Settings.of(axes, new double[] {
            axes.get(0).clamp(to.x()),
            flat ? at.y() : axes.get(1).clamp(to.y()),
            axes.get(2).clamp(to.z())
        });
        easel.offer(new Action.Handle(marker.name(), at, 2 * size, flat, move, Settings.NONE));
    }

    /** Adds the typed rules to an explanation. The model's sum already has a row for each typed force. */
    private void explain(Explanation why, Optional<Evaluator> values) {
        List<String> equations = new ArrayList<>(why.equations());
        List<Explanation.Term> rows = new ArrayList<>(why.terms());
        program.of(Kind.VALUE, Kind.FORCE, Kind.NEXT, Kind.SET, Kind.COST, Kind.COLOUR)
                .forEach(line -> equations.addAll(Latex.of(line)));
        for (Line line : program.of(Kind.SLIDER, Kind.SET)) {
            if (!program.variesByFork(line) && now.get(line.controls().get(0)) instanceof Number number) {
                rows.add(row(
                        line.name(),
                        line,
                        Numbers.withUnit(
                                Numbers.brief(number.doubleValue()),
                                line.statement().described("unit", ""))));
            }
        }
        values.ifPresent(evaluator -> {
            List<Line> memories = program.of(Kind.MEMORY);
            for (int i = 0; i < memories.size(); i++) {
                rows.add(
                        row(memories.get(i).name(), memories.get(i), Numbers.brief(evaluator.get(Circuit.MEMORY + i))));
            }
            for (Line line : program.of(Kind.MARKER, Kind.VALUE, Kind.NEXT, Kind.COLOUR)) {
                rows.add(row(
                        (line.kind() == Kind.NEXT ? "next " : "") + line.name(), line, text(line.value(), evaluator)));
            }
        });
        easel.explain(new Explanation(why.title(), why.perceives(), equations, rows));
    }

    private static Explanation.Term row(String label, Line line, String value) {
        return new Explanation.Term(label, "", line.hue(), value);
    }

    private static String text(Value value, Evaluator evaluator) {
        return switch (value.type()) {
            case NUMBER -> Numbers.brief(evaluator.get(value.cell()));
            case TRUTH -> evaluator.get(value.cell()) != 0 ? tr("yes") : tr("no");
            case VECTOR ->
                value.cells().stream()
                        .map(cell -> Numbers.brief(evaluator.get(cell)))
                        .collect(Collectors.joining(", ", "(", ")"));
        };
    }
}
