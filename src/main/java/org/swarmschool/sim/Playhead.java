package org.swarmschool.sim;

import java.util.List;
import java.util.Optional;

/**
 * Takes a run forwards, step by step, and remembers nothing. Commands, sweeps and claims use it as it is; a
 * {@link Timeline} adds rewinding.
 *
 * @param <S> the model's state
 */
public final class Playhead<S extends Simulation<S>> {
    private final Rules<S> rules;
    private final Run run;
    private final S state;
    /** The settings before typed rules drive any of them. */
    private Settings settings;

    private Moment now;
    private int nextChange;

    Playhead(Rules<S> rules, Run run, S state, int step, Workers workers) {
        this.rules = rules;
        this.run = run;
        this.state = state;
        settings = run.settingsAt(step);
        now = moment(step, settings, run, workers);
        nextChange = (int)
                run.changes().stream().filter(change -> change.step() <= step).count();
    }

    public static <S extends Simulation<S>> Playhead<S> start(Rules<S> rules, Run run, Workers workers) {
        return Jobs.finish(starting(rules, run, workers));
    }

    /** Creates a playhead, as a job. Internal. */
    public static <S extends Simulation<S>> Job<Playhead<S>> starting(Rules<S> rules, Run run, Workers workers) {
        return Jobs.map(
                rules.starting(moment(0, run.settingsAt(0), run, workers)),
                state -> new Playhead<>(rules, run, state, 0, workers));
    }

    private static Moment moment(int step, Settings settings, Run run, Workers workers) {
        Moment moment = new Moment(step, settings, run.seed(), workers);
        Optional<Script> script = settings.script();
        return script.isEmpty() ? moment : script.get().driven(moment);
    }

    /** Does a piece of a slow step ahead of {@link #advance}. Returns true while there is more. Internal. */
    public boolean prepareStep() {
        return now.workers().takePieces() && state.prepareStep(now);
    }

    /** Does a piece of slow measuring ahead of {@link #measure()}. Returns true while there is more. Internal. */
    public boolean prepareMeasure() {
        return prepareMeasure(rules.metrics(settings));
    }

    boolean prepareMeasure(List<Metric> metrics) {
        return now.workers().takePieces() && state.prepareMeasure(now, new Readings(metrics));
    }

    public void advance() {
        Cancellation.check();
        Budget.spend(1000);
        state.step(now);

        if (nextChange < run.changes().size() && run.changes().get(nextChange).step() == now.step() + 1) {
            settings = settings.with(run.changes().get(nextChange++).edit());
        }
        now = moment(now.step() + 1, settings, run, now.workers());
    }

    public Playhead<S> advanceTo(int step) {
        while (now.step() < step) {
            advance();
        }
        return this;
    }

    public Readings measure() {
        return measure(rules.metrics(settings));
    }

    public Readings measure(List<Metric> metrics) {
        Readings readings = new Readings(metrics);
        Budget.spend(500);
        state.measure(now, readings);
        return readings;
    }

    public void agents(Agents out) {
        state.agents(now, out);
    }

    public boolean finished() {
        return state.finished(now);
    }

    public Run run() {
        return run;
    }

    public S state() {
        return state;
    }

    public Moment now() {
        return now;
    }

    public int step() {
        return now.step();
    }

    public Clock clock() {
        return rules.clock(run.start());
    }
}
