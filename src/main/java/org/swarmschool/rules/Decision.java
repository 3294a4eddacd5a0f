package org.swarmschool.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarmschool.rules.Program.Line;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.Moment;

/** One step of a text of rules: all agents decide from the old state, and then what the rules keep moves on. */
final class Decision {
    /** All the cells that a step works out. */
    final List<Integer> cells = new ArrayList<>();

    final List<int[]> forces;
    final Optional<int[]> velocity;
    final int[] births;
    final int[] deaths;
    private final Outlook outlook;
    private final Program program;
    private final List<Line> lays;
    private final List<Integer> ofAgents;
    private final List<Integer> ofWorld = new ArrayList<>();
    private final List<Integer> ofFloor = new ArrayList<>();
    private double[] scratch = new double[0];

    Decision(Outlook outlook) {
        this.outlook = outlook;
        program = outlook.program;
        forces = program.of(Kind.FORCE).stream()
                .map(line -> array(List.of(line)))
                .toList();
        List<Line> velocities = program.of(Kind.NEXT).stream()
                .filter(line -> line.name().equals("velocity"))
                .toList();
        velocity = velocities.stream().findFirst().map(line -> array(List.of(line)));
        births = array(program.of(Kind.BIRTH));
        deaths = array(program.of(Kind.DIE));
        lays = program.of(Kind.LAY);
        ofAgents = new ArrayList<>(Program.cellsOf(program.of(Kind.FORCE, Kind.LAY, Kind.BIRTH, Kind.DIE)));
        ofAgents.addAll(Program.cellsOf(velocities));
        // A take or a catch happens even if nothing reads its result.
        program.circuit.joints.stream().filter(Joints::isDeed).forEach(joint -> ofAgents.add(joint.first()));
        for (Program.Kept each : program.kept) {
            Kind kind = each.line().kind();
            each.next().ifPresent((kind == Kind.MEMORY ? ofAgents : kind == Kind.SHARED ? ofWorld : ofFloor)::add);
        }
        program.grounds.forEach(ground -> ofWorld.addAll(ground.rates()));
        List.of(ofAgents, ofWorld, ofFloor).forEach(cells::addAll);
    }

    private static int[] array(List<Line> lines) {
        return Program.cellsOf(lines).stream().mapToInt(cell -> cell).toArray();
    }

    /** What each agent decides, once the outlook has read the state. */
    Pass decide() {
        outlook.resolve(cells);
        return outlook.each(ofAgents);
    }

    void removeWhatIsTaken() {
        outlook.joints.left.forEach((index, remains) -> outlook.bodies.grounds[index].values = remains);
    }

    /** Decides, and leaves the next values in {@link Outlook#kept}. */
    Pass make(Moment now) {
        Bodies bodies = outlook.bodies;
        Pass decided = decide();
        Optional<Evaluator> world = ofWorld.isEmpty() ? Optional.empty() : Optional.of(outlook.once(ofWorld));
        if (bodies.grounds.length > 0) {
            stepGrounds(
                    decided,
                    world.orElseThrow(),
                    program.dialect.model().clock(now.settings()).stepTime());
        }
        for (Program.Kept each : program.kept) {
            if (each.line().kind() == Kind.GROUND) {
                outlook.kept.put(each.key(), bodies.grounds[program.grounds.indexOf(each.line())].values);
            } else if (each.next().isPresent() && each.line().kind() == Kind.SHARED) {
                bodies.columns[each.cell()][0] =
                        world.orElseThrow().get(each.next().getAsInt());
            } else if (each.next().isPresent()) {
                double[] values = bodies.columns[each.cell()];
                double[] next = decided.of(each.next().getAsInt());
                for (int i = 0; i < bodies.count; i++) {
                    int row = bodies.order[i];
                    values[row] = row < bodies.followers ? next[row] : 0;
                }
            }
        }
        return decided;
    }

    /** In this order: agents take, cells follow their own rules, agents lay, and the ground spreads and fades. */
    private void stepGrounds(Pass decided, Evaluator world, double stepTime) {
        Ground[] grounds = outlook.bodies.grounds;
        removeWhatIsTaken();
        if (!ofFloor.isEmpty()) {
            Pass cellRules = outlook.eachCell(ofFloor);
            for (Program.Kept each : program.kept) {
                int index = program.grounds.indexOf(each.line());
                if (index >= 0 && each.next().isPresent()) {
                    System.arraycopy(
                            cellRules.of(each.next().getAsInt()), 0, grounds[index].values, 0, grounds[index].cells());
                }
            }
        }
        int[] under = lays.isEmpty() ? new int[0] : outlook.bodies.cellsUnder(grounds[0]);
        for (Ground ground : grounds) {
            for (Line lay : lays) {
                if (lay.name().equals(ground.line.name())) {
                    double[] amounts = decided.of(lay.value().cell());
                    for (int row = 0; row < under.length; row++) {
                        ground.values[under[row]] += amounts[row];
                    }
                }
            }
            List<Integer> rates = ground.line.rates();
            scratch = ground.spreadAndFade(
                    stepTime * world.get(rates.get(0)), stepTime * world.get(rates.get(1)), scratch);
        }
    }
}
