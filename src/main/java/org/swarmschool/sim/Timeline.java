package org.swarmschool.sim;

import java.util.List;
import java.util.Map;

/**
 * A run that can be rewound and branched, with the history of its metrics. Used by one thread at a time.
 *
 * @param <S> the model's state
 */
public final class Timeline<S extends Simulation<S>> {
    private final Rules<S> rules;
    private final Workers workers;
    private Checkpoints<S> checkpoints = new Checkpoints<>();
    private History history = new History();
    private Playhead<S> playhead;
    private int furthest;

    public Timeline(Rules<S> rules, Run run, Workers workers) {
        this.rules = rules;
        this.workers = workers;
        playhead = Playhead.start(rules, run, workers);
        begin();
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

    /** Does one step's work towards a step, so that a caller can give up a long seek. Says whether it is there. */
    public boolean approach(int step) {
        Map.Entry<Integer, S> nearest = checkpoints.before(step);
        if (step < playhead.step() || nearest.getKey() > playhead.step()) {
            playhead = new Playhead<>(rules, playhead.run(), nearest.getValue().copy(), nearest.getKey(), workers);
        } else if (step > playhead.step()) {
            advance();
        }
        return playhead.step() == step;
    }

    public void seek(int step) {
        boolean there = false;
        while (!there) {
            there = approach(step);
        }
    }

    /** Gives parameters new values, each with its declared {@link Effect}. */
    public void change(Settings edit) {
        int step = playhead.step();
        Settings news = edit.differingFrom(playhead.now().settings());
        if (!news.only(each -> each.effect() == Effect.RESTART).isEmpty()) {
            open(playhead.run().restartedFrom(step).with(news));
            return;
        }
        Settings live = news.only(each -> each.effect() == Effect.LIVE);
        Run run = playhead.run().with(news.only(each -> each.effect() == Effect.VIEW));
        if (live.isEmpty()) {
            playhead = new Playhead<>(rules, run, playhead.state(), step, workers);
        } else if (step == 0) {
            open(run.branchedAt(0, live)); // the starting state may depend on live parameters too
        } else {
            playhead = new Playhead<>(rules, run.branchedAt(step, live), playhead.state(), step, workers);
            checkpoints.forgetAfter(step);
            history.forgetFrom(step);
            record();
        }
    }

    /** Forgets this run and stands at step 0 of another. */
    public void open(Run run) {
        playhead = Playhead.start(rules, run, workers);
        checkpoints = new Checkpoints<>();
        history = new History();
        begin();
    }

    private void begin() {
        checkpoints.keep(0, playhead.state());
        record();
    }

    private void advance() {
        playhead.advance();
        if (playhead.step() > furthest) {
            record();
        }
        if (playhead.step() % rules.checkpointSpacing() == 0) {
            checkpoints.keep(playhead.step(), playhead.state());
        }
    }

    private void record() {
        furthest = playhead.step();
        history.add(new Sample(furthest, playhead.measure()));
    }
}
