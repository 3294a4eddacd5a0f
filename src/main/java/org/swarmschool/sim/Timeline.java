package org.swarmschool.sim;

import java.util.List;
import java.util.Map;

/**
 * A run that can be rewound and branched, with the history of its metrics. Used by one thread at a time.
 *
 * @param <S> the model's state
 */
public final class Timeline<S extends Simulation<S>> {
    /** After a step this slow the state is always kept, so that cancelling the next step loses no earlier work. */
    private static final long SLOW_NANOS = 50_000_000;

    private final Rules<S> rules;
    private final Workers workers;
    private Checkpoints<S> checkpoints = new Checkpoints<>();
    private History history = new History();
    private Playhead<S> playhead;
    private int furthest;

    public Timeline(Rules<S> rules, Run run, Workers workers) {
        this(rules, Playhead.start(rules, run, workers));
        seek(0);
    }

    private Timeline(Rules<S> rules, Playhead<S> start) {
        this.rules = rules;
        workers = start.now().workers();
        playhead = start;
        begin();
    }

    /** Creates a timeline as a job. The new timeline has not yet measured step 0. Internal. */
    public static <S extends Simulation<S>> Job<Timeline<S>> starting(Rules<S> rules, Run run, Workers workers) {
        return Jobs.map(Playhead.starting(rules, run, workers), start -> new Timeline<>(rules, start));
    }

    /** Where the run stands. Only the timeline may advance it. */
    public Playhead<S> playhead() {
        return playhead;
    }

    /** The last step that this branch has reached. */
    public int furthest() {
        return furthest;
    }

    public List<Sample> history() {
        return history.samples();
    }

    /**
     * Does at most one step's work towards a step, so that a caller can cancel a long seek. Returns true once the step
     * is reached. Slow metrics of that step may need more calls, until {@link #furthest} has reached it.
     */
    public boolean approach(int step) {
        if (restores(step)) {
            restore(step);
        } else if (step > playhead.step() && playhead.step() <= furthest && !playhead.prepareStep()) {
            advance();
            return playhead.step() == step;
        }
        record();
        return playhead.step() == step;
    }

    /**
     * Does a piece of the first step towards {@code step}, without advancing. Returns true while there is more.
     * Internal.
     */
    public boolean prepare(int step) {
        return step > playhead.step() && !restores(step) && playhead.prepareStep();
    }

    private boolean restores(int step) {
        return step < playhead.step() || checkpoints.before(step).getKey() > playhead.step();
    }

    public void seek(int step) {
        boolean there = false;
        while (!there) {
            there = approach(step) && furthest >= step;
        }
    }

    /** Gives parameters new values, each with its declared {@link Effect}. */
    public void change(Settings edit) {
        int step = playhead.step();
        Settings present = playhead.run().settingsAt(step);
        Settings news = edit.madeFor(present).differingFrom(present);
        Run run = playhead.run().editedAt(step, news);
        if (news.restarts(present) || (news.has(Effect.LIVE) && step == 0)) {
            open(run); // the starting state may depend on live parameters too
        } else {
            follow(run, news.has(Effect.LIVE) ? step : Integer.MAX_VALUE);
            seek(step);
        }
    }

    /** Switches to a run that has the same settings before step {@code branch}, which is above 0. Takes no steps. */
    public void follow(Run run, int branch) {
        checkpoints.forgetAfter(branch);
        history.forgetFrom(branch);
        furthest = Math.min(furthest, branch - 1);
        playhead = new Playhead<>(rules, run, playhead.state(), playhead.step(), workers);
        if (playhead.step() > branch) {
            restore(branch);
        }
    }

    /** Goes back to the last copy of the state at or before a step. This also recovers from an interrupted step. */
    public void restore(int step) {
        Map.Entry<Integer, S> nearest = checkpoints.before(step);
        playhead = new Playhead<>(rules, playhead.run(), nearest.getValue().copy(), nearest.getKey(), workers);
    }

    /** Discards this run and goes to step 0 of another. */
    public void open(Run run) {
        playhead = Playhead.start(rules, run, workers);
        checkpoints = new Checkpoints<>();
        history = new History();
        begin();
        seek(0);
    }

    private void begin() {
        checkpoints.keep(0, playhead.state());
        furthest = -1;
    }

    private void advance() {
        long start = System.nanoTime();
        playhead.advance();
        record();
        if (playhead.step() % rules.checkpointSpacing() == 0 || System.nanoTime() - start > SLOW_NANOS) {
            checkpoints.keep(playhead.step(), playhead.state());
        }
    }

    /** Adds a new step to the history, or does a piece of measuring it. */
    private void record() {
        if (playhead.step() > furthest && !playhead.prepareMeasure()) {
            history.add(new Sample(playhead.step(), playhead.measure()));
            furthest = playhead.step();
        }
    }
}
