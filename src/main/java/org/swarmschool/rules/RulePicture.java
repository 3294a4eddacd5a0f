package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Histogram;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Ramp;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.Program.Line;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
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
            if (drawn.agents().findAny().isPresent()) {
                agents.typed().shades(agents, now).ifPresent(shades -> colourAgents(shades, agents::rowOf));
            }
            for (Line line : program.of(Kind.HISTOGRAM)) {
                agents.typed().values(agents, now, line.name()).ifPresent(each -> easel.panel(histogram(line, each)));
            }
            values = drawn.explanation().flatMap(why -> agents.typed().inspect(agents, now, drawn.selected()));
        }
        if (drawn.explanation().isPresent() && drawn.selected() >= Glyphs.SCENERY) {
            explain(drawn.explanation().get(), values);
        }
        Typed.warning(state, now).ifPresent(warning -> easel.note(new Note.Banner(warning)));
    }

    private static Chart histogram(Line line, double[] values) {
        List<Double> all = DoubleStream.of(values).boxed().toList();
        List<Double> range = Statement.range(line.statement().formulas());
        Metric metric = line.metric();
        String name = metric.unit().isEmpty() ? metric.label() : metric.label() + " (" + tr(metric.unit()) + ")";
        Chart.Axis axis = range.isEmpty()
                ? Histogram.axis(name, all.stream())
                : Chart.Axis.spanning(name, range.get(0), range.get(1));
        return Histogram.chart(line.name(), axis, List.of(Histogram.bars("", Hue.BLUE, axis, all)))
                .titled(tr("Agents (%) by {0}", metric.label()));
    }

    private void colourAgents(double[] shades, IntUnaryOperator rowOf) {
        IntPredicate shaded = id -> rowOf.applyAsInt(id) < shades.length;
        List<String> states = StateColours.names(program.colourLabel(), shades);
        if (states.isEmpty()) {
            easel.tintAgents(shaded, id -> Ramp.PLASMA.at(shades[rowOf.applyAsInt(id)]));
            easel.note(new Note.Scale(Ramp.PLASMA, program.colourLabel(), "0", "1"));
            return;
        }
        int[] colours = IntStream.range(0, states.size())
                .map(state -> easel.colour(StateColours.hue(state, states.size())))
                .toArray();
        easel.tintAgents(shaded, id -> colours[StateColours.state(shades[rowOf.applyAsInt(id)], colours.length)]);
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
        easel.label(at.plus(0, flat ? 2 * size : size, 0), Program.markerLabel(marker), colour);
        Function<Vec3, Settings> move = to -> Settings.of(axes, new double[] {
            axes.get(0).clamp(to.x()),
            flat ? at.y() : axes.get(1).clamp(to.y()),
            axes.get(2).clamp(to.z())
        });
        easel.offer(new Action.Handle(Program.markerLabel(marker), at, 2 * size, flat, move, Settings.NONE));
    }

    /** Adds the typed rules to an explanation. The model's sum already has a row for each typed force. */
    private void explain(Explanation why, Optional<Evaluator> values) {
        List<String> equations = new ArrayList<>(why.equations());
        List<Explanation.Term> rows = new ArrayList<>(why.terms());
        program
                .of(Kind.VALUE, Kind.FORCE, Kind.NEXT, Kind.SET, Kind.COST, Kind.COLOUR, Kind.LAY, Kind.BIRTH, Kind.DIE)
                .stream()
                .filter(line -> !isOfCells(program, line))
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
            for (Line line : program.of(Kind.MEMORY, Kind.SHARED, Kind.GROUND)) {
                rows.add(row(line.name(), line, text(line.stored(), evaluator)));
            }
            for (Line line :
                    program.of(Kind.MARKER, Kind.VALUE, Kind.NEXT, Kind.COLOUR, Kind.LAY, Kind.BIRTH, Kind.DIE)) {
                if (!isOfCells(program, line)) {
                    rows.add(row(line, evaluator));
                }
            }
        });
        easel.explain(new Explanation(why.title(), why.perceives(), equations, rows));
    }

    private static boolean isOfCells(Program program, Line line) {
        return line.kind() == Kind.NEXT
                && program.grounds.stream().anyMatch(ground -> ground.name().equals(line.name()));
    }

    /** Explains a cell of the floor, in a state that the outlook has read for a decision. */
    static Explanation ofCell(Outlook outlook, Decision decision, int cell) {
        Program program = outlook.program;
        Ground[] grounds = outlook.bodies.grounds;
        int[] under = outlook.bodies.cellsUnder(grounds[0]);
        int[] here = IntStream.range(0, under.length)
                .filter(row -> under[row] == cell)
                .toArray();
        double[] held =
                Stream.of(grounds).mapToDouble(ground -> ground.value(cell)).toArray();
        Pass decided = decision.decide();
        decision.removeWhatIsTaken();
        List<String> equations = new ArrayList<>();
        List<Explanation.Term> rows = new ArrayList<>();
        for (int i = 0; i < grounds.length; i++) {
            Line ground = grounds[i].line;
            rows.add(row(ground.name(), ground, Numbers.brief(held[i])));
            if (outlook.joints.left.containsKey(i)) {
                rows.add(row("take " + ground.name(), ground, Numbers.brief(held[i] - grounds[i].value(cell))));
            }
            for (Line line : program.of(Kind.NEXT, Kind.LAY)) {
                if (line.name().equals(ground.name())) {
                    equations.addAll(Latex.of(line));
                    rows.add(
                            line.kind() == Kind.LAY
                                    ? row(
                                            "lay " + line.name(),
                                            ground,
                                            Numbers.brief(IntStream.of(here)
                                                    .mapToDouble(row -> decided.of(
                                                                    line.value().cell())[row])
                                                    .sum()))
                                    : row(
                                            line,
                                            outlook.one(
                                                    line.value().cells(),
                                                    evaluator -> evaluator.run(grounds[0], cell, cell + 1))));
                }
            }
            equations.addAll(Latex.ofGround(ground));
        }
        return new Explanation(
                tr(
                        "The cell at x = {0}, z = {1}",
                        Numbers.brief(grounds[0].x(cell)), Numbers.brief(grounds[0].z(cell))),
                tr("Agents in it: {0}.", here.length),
                equations,
                rows);
    }

    private static Explanation.Term row(Line line, Evaluator evaluator) {
        String lead = line.kind() == Kind.NEXT || line.kind() == Kind.LAY ? line.kind().word + " " : "";
        return row(lead + line.name(), line, text(line.value(), evaluator));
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
