package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Note;
import org.swarmschool.rules.Program.Line;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/** Finds lines that run, but cannot do what their author meant. A note changes nothing in the run. Internal. */
public final class RuleNotes {
    private final Program program;
    private final Moment now;
    private final List<Note.OnRule> notes = new ArrayList<>();

    private RuleNotes(Program program, Moment now) {
        this.program = program;
        this.now = now;
    }

    /** The notes on the rules that a run has at its present step, in the order of their lines. */
    public static List<Note.OnRule> of(Playhead<?> at) {
        return Program.in(at.now().settings())
                .map(program -> new RuleNotes(program, at.now()).find(at))
                .orElse(List.of());
    }

    private List<Note.OnRule> find(Playhead<?> at) {
        findUnusedNames();
        findOverruledSliders(at.run());
        if (at.state() instanceof RuleFollower agents) {
            Sight sight = agents.sight(now);
            findIdleForces(sight.flat());
            findDistancesBeyond(sight.radius());
            findMisleadingZeros(agents.leaderOf().isPresent());
        }
        if (at.state() instanceof Habitat habitat) {
            findLimitsMet(habitat);
            findFixedSensors();
        }
        if (at.state() instanceof Typed typed) {
            program.of(Kind.COST).forEach(cost -> typed.noteOnCost(now).ifPresent(text -> note(cost, text)));
        }
        return notes.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Note.OnRule::line))
                .toList();
    }

    private void findUnusedNames() {
        Set<String> used = formulas(program.lines)
                .filter(each -> each.kind() == Formula.Kind.NAME || each.kind() == Formula.Kind.OTHER)
                .map(Formula::word)
                .collect(Collectors.toSet());
        for (Line line : program.of(Kind.VALUE, Kind.SLIDER, Kind.MARKER, Kind.MEMORY)) {
            if (!used.contains(line.name())
                    && !(line.name().equals("ahead")
                            && line.value().type() == Value.Type.VECTOR
                            && program.dialect.allows(Kind.KIND))
                    && formulas(List.of(line)).noneMatch(each -> each.isCallOf("take") || each.isCallOf("catch"))) {
                note(
                        line,
                        tr("Nothing uses {0}, so it has no effect.", Names.quote(line.name()))
                                + (line.kind() == Kind.VALUE ? missingWord(line) : ""));
            }
        }
        for (Line line : program.of(Kind.SHARED)) {
            if (program.of(Kind.NEXT).stream().noneMatch(next -> next.name().equals(line.name()))
                    && !program.circuit.needs(line.value(), Circuit.CHANCE | Circuit.WORLD)) {
                note(line, tr("This keeps its start value. To change it, write: next {0} = …", line.name()));
            }
        }
    }

    private void findLimitsMet(Habitat habitat) {
        Habitat.Floor floor = habitat.floor(now);
        for (Line ground : program.grounds) {
            int side = Ground.side(floor, program.grounds.size());
            if (side < Math.round(floor.size() / floor.cell())) {
                note(
                        ground,
                        tr(
                                "The floor has at most {0} by {0} cells, so each is {1} wide.",
                                side, Numbers.brief(floor.size() / side)));
            }
        }
        if (habitat.isFull()) {
            program.of(Kind.BIRTH)
                    .forEach(line -> note(
                            line,
                            tr(
                                    "The limit of {0} living agents is reached, so some births are left out.",
                                    Limits.LIVING)));
        }
        for (Line line : program.of(Kind.NEXT)) {
            if (habitat.isHeldBack() && line.name().equals("velocity")) {
                note(line, tr("This is faster than the top speed, which cuts it. Raise maxSpeed."));
            }
        }
    }

    /** Notes a ground that is read at a direction, where a point was meant. */
    private void findFixedSensors() {
        Circuit circuit = program.circuit;
        for (int at = 0; at < circuit.cells.size(); at++) {
            int read = at;
            if (circuit.cells.get(at).op() == Op.GROUND) {
                List<Integer> inputs = IntStream.of(circuit.behind(List.of(read), false))
                        .boxed()
                        .toList();
                if ((inputs.contains(Circuit.VELOCITY) || inputs.contains(Circuit.OFFSET))
                        && !inputs.contains(Circuit.POSITION)) {
                    program.lines.stream()
                            .filter(line -> IntStream.of(
                                            circuit.behind(line.value().cells(), false))
                                    .anyMatch(cell -> cell == read))
                            .findFirst()
                            .ifPresent(line -> note(
                                    line,
                                    tr("This reads a ground near the middle of the world,"
                                            + " not near the agent. Add position to the point.")));
                }
            }
        }
    }

    private String missingWord(Line line) {
        if (line.name().equals("birth") || line.name().equals("die")) {
            return " " + tr("Write {0}.", line.name() + " if …");
        } else if (program.dialect.hasAgents()) {
            return (line.value().type() == Value.Type.VECTOR
                            ? " " + tr("To push the agents, write: force") + " "
                            : " " + tr("To plot it, write: metric") + " ")
                    + line.name() + " = …";
        }
        return program.dialect.allows(Kind.COST) && program.of(Kind.COST).isEmpty()
                ? " " + tr("To make it the landscape, write: cost = …")
                : "";
    }

    /**
     * Notes sliders that a {@code set} line overrides. That is the purpose of {@code set}, so there is a note only if
     * the user has also moved the slider.
     */
    private void findOverruledSliders(Run run) {
        for (Line line : program.of(Kind.SET)) {
            Parameter<?> slider = line.controls().get(0);
            Settings preset =
                    program.dialect.model().run(run.preset(), run.seed()).start();
            if (program.lineSetting(slider).isPresent()
                    && !run.settingsAt(now.step()).get(slider).equals(preset.get(slider))) {
                note(line, tr("This line overrules the value that {0} has been given.", slider.key()));
            }
        }
    }

    private void findIdleForces(boolean flat) {
        Zeros zeros = new Zeros(program.circuit, flat, flat ? heights() : Set.of());
        for (Line line : program.of(Kind.FORCE, Kind.NEXT)) {
            if (line.kind() == Kind.FORCE && line.value().cells().stream().allMatch(zeros::isZero)) {
                note(line, tr("This force is always zero, so it moves nothing."));
            } else if (flat
                    && (line.kind() == Kind.FORCE || line.name().equals("velocity"))
                    && line.value().type() == Value.Type.VECTOR
                    && !zeros.isZero(line.value().cell(1))) {
                note(
                        line,
                        tr("This world is flat, so the y part of this vector has no effect: y is up."
                                + " The ground is x and z, as in vec(1, 0, 2)."));
            }
        }
    }

    /** The inputs that are heights. A marker may have one too, but is drawn on the ground. */
    private Set<Integer> heights() {
        Set<Integer> heights = new HashSet<>();
        Stream.of(Circuit.POSITION, Circuit.VELOCITY, Circuit.OTHER, Circuit.OTHER + Circuit.VELOCITY, Circuit.OFFSET)
                .forEach(x -> heights.add(x + 1));
        for (Line line : program.of(Kind.MARKER, Kind.MEMORY)) {
            if (line.kind() == Kind.MARKER && now.get((Quantity) line.controls().get(1)) == 0) {
                heights.add(line.value().cell(1));
            } else if (line.kind() == Kind.MEMORY && line.value().type() == Value.Type.VECTOR) {
                heights.addAll(List.of(line.stored().cell(1), line.stored().cell(1) + 1));
            }
        }
        // A total's first result is its count.
        program.circuit.joints.stream()
                .filter(joint -> joint.values().size() == 4)
                .forEach(joint -> heights.add(joint.first() + 2));
        return heights;
    }

    private void findDistancesBeyond(double radius) {
        for (Checker.Reach reach : program.reaches) {
            if (program.circuit.needs(reach.cell()) <= (Circuit.SETTINGS | Circuit.TIME)) {
                Line line = program.lines.stream()
                        .filter(each ->
                                each.statement().allFormulas().anyMatch(formula -> formula.end() > reach.start()))
                        .findFirst()
                        .orElseThrow();
                Evaluator evaluator = new Evaluator(
                        program,
                        List.of(new Line(line.statement(), Value.number(reach.cell()), List.of(), line.hue())));
                evaluator.prepare(now, false);
                if (evaluator.get(reach.cell()) > radius) {
                    note(
                            line,
                            tr(
                                    "This asks about a distance of {0}, but the view radius is {1}. Agents"
                                            + " that are farther away than that are not neighbours.",
                                    Numbers.brief(evaluator.get(reach.cell())), Numbers.brief(radius)));
                }
            }
        }
    }

    private void findMisleadingZeros(boolean hasLeaders) {
        Set<String> counts = program.of(Kind.VALUE).stream()
                .filter(line -> formulas(List.of(line)).anyMatch(each -> each.isCallOf("count")))
                .map(Line::name)
                .collect(Collectors.toSet());
        // A line that compares a count with something is assumed to handle the case of no neighbours.
        List<Line> careful = program.lines.stream()
                .filter(line -> formulas(List.of(line))
                        .filter(each -> each.binding() == Formula.COMPARISON)
                        .flatMap(Formula::all)
                        .anyMatch(each -> each.isCallOf("count") || counts.contains(each.word())))
                .toList();
        for (Line line : program.lines) {
            if (careful.stream()
                    .noneMatch(each ->
                            each.equals(line) || each.statement().formula().mentions(line.name()))) {
                formulas(List.of(line))
                        .forEach(each -> misleadingZero(each, hasLeaders).ifPresent(text -> note(line, text)));
            }
        }
    }

    /**
     * Warns where the result 0 for no neighbours misleads. An offset of 0 is harmless, but a position, distance or
     * velocity of 0 looks like a real value.
     */
    private static Optional<String> misleadingZero(Formula formula, boolean hasLeaders) {
        Formula call =
                switch (formula.word()) {
                    case "-" ->
                        formula.parts().stream()
                                .filter(RuleNotes::gathers)
                                .findFirst()
                                .orElse(formula);
                    case "<", "<=" ->
                        formula.part(0).isCallOf("length") ? formula.part(0).part(0) : formula;
                    default -> formula;
                };
        if (!gathers(call) || (hasLeaders && call.condition().isEmpty())) {
            return Optional.empty();
        }
        Formula value = call.part(0);
        String lead = tr("With no neighbours, {0}(…) is 0", call.word());
        if (value.print().equals("other.position")) {
            return Optional.of(tr(
                    "{0}, which is the middle of the world. For the way to the others, write {1}(offset).",
                    lead, call.word()));
        } else if (value.kind() == Formula.Kind.OTHER
                && formula.word().equals("-")
                && formula.parts().size() == 2) {
            return Optional.of(tr(
                    "{0}, and the difference then is not. Write {1}({2} - {3}).",
                    lead, call.word(), value.print(), value.word()));
        } else if (value.isDistance()
                || (formula.word().startsWith("<") && value.print().equals("offset"))) {
            return Optional.of(tr("{0}, as if somebody were very near. Ask first whether count() > 0.", lead));
        }
        return Optional.empty();
    }

    private static boolean gathers(Formula formula) {
        return formula.isCallOf("mean") || formula.isCallOf("nearest");
    }

    private static Stream<Formula> formulas(List<Line> lines) {
        return lines.stream().flatMap(line -> line.statement().allFormulas()).flatMap(Formula::all);
    }

    private void note(Line line, String text) {
        notes.add(new Note.OnRule(line.statement().line(), text));
    }
}
