package org.swarmschool.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Moment;

/** A run's state as one text of rules sees it, and the values that follow from it. It changes nothing in the run. */
final class Outlook {
    final Program program;
    final Bodies bodies = new Bodies();
    final Joints joints = new Joints(this, bodies);

    /** The first line to give a result that is not finite since {@link #look}, or 0. */
    int faultyLine;

    /** What the rules keep, as the state has it, with the start values of whatever is new. See {@link Program#kept}. */
    final Map<String, double[]> kept = new HashMap<>();

    private final Map<List<Integer>, Job> jobs = new HashMap<>();
    private @Nullable RuleFollower state;
    private @Nullable Moment now;

    /** What it takes to work out some cells. */
    private final class Job {
        final Pass pass;
        final Evaluator single;
        final List<Circuit.Joint> needed;
        final boolean looks;

        Job(List<Integer> cells) {
            pass = new Pass(program, cells);
            single = new Evaluator(program, cells, 1);
            needed = Joints.behind(program.circuit, cells);
            looks = pass.looks() || needed.stream().anyMatch(joint -> job(joint.values()).looks);
        }
    }

    Outlook(Program program) {
        this.program = program;
        bodies.columns = new double[program.circuit.cells.size()][];
        Budget.spend(100.0 * program.text().length());
    }

    /** Reads a state, in order to work out some cells. {@code painted} is the paint that its grounds already have. */
    void look(
            RuleFollower seen,
            Moment moment,
            List<Integer> cells,
            Map<String, double[]> stored,
            List<Habitat.Dab> painted) {
        state = seen;
        now = moment;
        faultyLine = 0;
        joints.forget();
        kept.clear();
        bodies.take(
                seen,
                moment,
                job(cells).looks || !program.kept.stream().allMatch(each -> stored.containsKey(each.key())));
        if (program.age >= 0) {
            bodies.columns[program.age] = ages(seen, moment);
        }
        List<Habitat.Dab> paint = List.of();
        if (seen instanceof Habitat habitat && !program.grounds.isEmpty()) {
            Habitat.Floor floor = habitat.floor(moment);
            int side = Ground.side(floor, program.grounds.size());
            bodies.grounds = program.grounds.stream()
                    .map(line -> new Ground(
                            line, side, floor.size(), bodies.sight.period().x() > 0))
                    .toArray(Ground[]::new);
            paint = floor.paint().equals(painted)
                    ? paint
                    : floor.paint().stream()
                            .filter(dab -> !painted.contains(dab))
                            .toList();
        }
        for (Program.Kept each : program.kept) {
            double[] values = stored.get(each.key());
            if (each.line().kind() == Statement.Kind.GROUND) {
                values = lay(each, values, paint);
            } else if (each.line().kind() == Statement.Kind.SHARED) {
                values = values != null
                        ? values
                        : new double[] {once(List.of(each.start())).get(each.start())};
            } else if (values == null) {
                values = Arrays.copyOf(each(List.of(each.start())).of(each.start()), bodies.followers);
            }
            if (each.line().kind() == Statement.Kind.MEMORY && values.length < bodies.rows) {
                values = Arrays.copyOf(values, bodies.rows);
            }
            bodies.columns[each.cell()] = values;
            kept.put(each.key(), values);
        }
    }

    private double[] lay(Program.Kept each, double @Nullable [] stored, List<Habitat.Dab> paint) {
        int index = program.grounds.indexOf(each.line());
        Ground ground = bodies.grounds[index];
        ground.values = stored != null && stored.length == ground.cells()
                ? stored
                : Arrays.copyOf(eachCell(List.of(each.start())).of(each.start()), ground.cells());
        List<Habitat.Dab> fresh =
                paint.stream().filter(dab -> dab.ground() == index).toList();
        ground.values = fresh.isEmpty() ? ground.values : ground.values.clone();
        fresh.forEach(ground::paint);
        return ground.values;
    }

    private double[] ages(RuleFollower seen, Moment moment) {
        double stepTime = program.dialect.model().clock(moment.settings()).stepTime();
        double[] ages = new double[bodies.rows];
        for (int row = 0; row < ages.length; row++) {
            ages[row] = stepTime * (moment.step() - (seen instanceof Habitat habitat ? habitat.bornAt(row) : 0));
        }
        return ages;
    }

    /** Works out some cells for every agent. */
    Pass each(List<Integer> cells) {
        return run(cells, null);
    }

    /** The same for every cell of the floor. */
    Pass eachCell(List<Integer> cells) {
        return run(cells, bodies.grounds[0]);
    }

    private Pass run(List<Integer> cells, @Nullable Ground floor) {
        Pass pass = resolved(cells).pass;
        pass.run(bodies, Objects.requireNonNull(now), floor);
        faultyLine = Evaluator.earlier(faultyLine, pass.faultyLine());
        return pass;
    }

    /** Works out cells that are the same for all agents. */
    Evaluator once(List<Integer> cells) {
        return one(cells, Evaluator::run);
    }

    /** Works out some cells for the one agent or place that {@code running} gives to the evaluator. */
    Evaluator one(List<Integer> cells, Consumer<Evaluator> running) {
        Evaluator evaluator = resolved(cells).single;
        evaluator.prepare(Objects.requireNonNull(now), bodies);
        running.accept(evaluator);
        faultyLine = Evaluator.earlier(faultyLine, evaluator.faultyLine());
        return evaluator;
    }

    /** Works out the joints that some cells need. */
    void resolve(List<Integer> cells) {
        resolved(cells);
    }

    private Job resolved(List<Integer> cells) {
        Job job = job(cells);
        job.needed.forEach(joint -> joints.resolve(joint, Objects.requireNonNull(state), Objects.requireNonNull(now)));
        return job;
    }

    private Job job(List<Integer> cells) {
        Job job = jobs.get(cells);
        if (job == null) { // not computeIfAbsent, since one job makes others
            job = new Job(cells);
            jobs.put(cells, job);
        }
        return job;
    }
}
