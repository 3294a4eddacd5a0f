package org.swarmschool.lab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Job;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Sample;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Timeline;
import org.swarmschool.sim.Workers;

/**
 * One run as the user wants it, and the timeline that follows it. Edits alter only the run, which is a value, so they
 * cost nothing and do not depend on how far the timeline has got.
 */
final class Track<S extends Simulation<S>> {
    private static final int NOWHERE = Integer.MAX_VALUE;

    /**
     * For this many seconds of playback, a new text of rules replaces the previous text, and applies from that text's
     * step.
     */
    private static final double TYPING_SECONDS = 6;

    private final Model<S> model;
    private final Workers workers;
    private final Map<String, AgentNumber.Recorder> recorders = new HashMap<>();
    private Run run;
    private @Nullable Timeline<S> timeline;
    private @Nullable Job<Timeline<S>> starting;
    /** Whether an edit has not yet been passed to the timeline, and the first step whose numbers the edit changes. */
    private boolean edited;

    private int branch = NOWHERE;
    int selected = Glyphs.SCENERY;

    Track(Model<S> model, Run run, Workers workers) {
        this.model = model;
        this.run = run;
        this.workers = workers;
    }

    Subject subject() {
        return new Subject(model, run);
    }

    /** The step that has been reached. */
    int step() {
        return timeline == null ? 0 : Math.min(branch, timeline.playhead().step());
    }

    boolean isAt(int step) {
        return timeline != null && !edited && step() == step;
    }

    boolean finished() {
        return timeline != null && timeline.playhead().finished();
    }

    /** Edits the run at a step. Returns whether the edit restarts the run. */
    boolean change(int now, Settings edit) {
        int step = edit.parameters().stream().anyMatch(RuleText.class::isInstance) ? typingBegan(now) : now;
        Settings present = run.settingsAt(step);
        if (!edit.parameters().stream()
                .allMatch(each ->
                        present.parameters().contains(each) || (each.isTyped() && fits(each, present.with(edit))))) {
            return false; // the edit was made for a model that has since been replaced
        }
        Settings news = edit.madeFor(present).differingFrom(present);
        run = run.editedAt(step, news);
        edited |= !news.isEmpty();
        if (news.restarts(present) || (news.has(Effect.LIVE) && step == 0)) {
            open(run); // the starting state may depend on live parameters too
        } else if (news.has(Effect.LIVE)) {
            branch = Math.min(branch, step);
        }
        return news.restarts(present);
    }

    /**
     * The step at which a new text of rules applies: that of the last change if it was a recent edit of the rules,
     * otherwise {@code step}.
     */
    private int typingBegan(int step) {
        if (run.changes().isEmpty()) {
            return step;
        }
        Run.Change last = run.changes().get(run.changes().size() - 1);
        boolean recent = last.step() <= step
                && step - last.step() <= TYPING_SECONDS * subject().clock().stepsPerSecond();
        return recent && last.edit().parameters().stream().anyMatch(RuleText.class::isInstance) ? last.step() : step;
    }

    private boolean fits(Parameter<?> typed, Settings edited) {
        return model.ruleText().equals(Optional.of(typed))
                || model.parameters(edited).contains(typed);
    }

    /** Records the agents' numbers that these plots show. A new one needs its past, so the run is played again. */
    void watch(List<PlotSpec> plots) {
        recorders
                .keySet()
                .removeIf(name -> plots.stream().noneMatch(plot -> plot.names().contains(name)));
        for (PlotSpec plot : plots) {
            String name = plot.names().get(0);
            if (recorders.putIfAbsent(name, new AgentNumber.Recorder(name)) == null && step() > 0) {
                open(run);
            }
        }
    }

    void open(Run next) {
        recorders.replaceAll((name, old) -> new AgentNumber.Recorder(name));
        run = next;
        timeline = null;
        starting = null;
    }

    /** Does at most one step's work towards a step, and returns true once the step is reached. */
    boolean approach(int step) {
        if (prepareStart()) {
            return false;
        }
        Timeline<S> line = followed();
        for (AgentNumber.Recorder recorder : recorders.values()) {
            recorder.record(line.playhead());
        }
        return line.approach(step);
    }

    /** Does a piece of the work towards a step, but stays where it is. Returns true while there is more. */
    boolean prepareStep(int step) {
        return followed().prepare(step);
    }

    /** Does a piece of the slow work of {@link #side} ahead. Returns true while there is more. */
    boolean prepareSide() {
        if (prepareStart()) {
            return true;
        }
        Playhead<S> at = followed().playhead();
        return at.prepareMeasure() || (workers.takePieces() && model.prepareDrawing(at.state(), at.now()));
    }

    /**
     * Does a piece of creating the timeline, and returns true while there is more. An edit that does not change the
     * start does not interrupt this: the timeline applies it afterwards.
     */
    private boolean prepareStart() {
        if (timeline == null) {
            starting = starting == null ? Timeline.starting(model, run, workers) : starting;
            if (!starting.advance()) {
                timeline = starting.result();
                starting = null;
            }
        }
        return timeline == null;
    }

    /** Drops a state that a failed or cancelled piece of work may have left half altered. */
    void recover() {
        starting = null;
        if (timeline != null) {
            timeline.restore(timeline.playhead().step());
        }
    }

    Frame.Side side(Theme theme) {
        Timeline<S> line = followed();
        Playhead<S> at = line.playhead();
        line.seek(at.step());
        List<Sample> history = line.history();
        Sample last = history.get(history.size() - 1);
        Map<String, AgentNumber> numbers = new HashMap<>();
        recorders.forEach((name, recorder) -> numbers.put(name, recorder.seenFrom(at)));
        return new Frame.Side(
                subject(),
                at.step(),
                line.furthest(),
                at.now().settings(),
                last.step() == at.step() ? last.readings() : at.measure(),
                history,
                model.picture(at, theme, selected),
                numbers);
    }

    private Timeline<S> followed() {
        while (timeline == null) {
            prepareStart();
        }
        if (edited) {
            timeline.follow(run, branch);
            recorders.values().forEach(recorder -> recorder.forgetFrom(branch));
        }
        edited = false;
        branch = NOWHERE;
        return timeline;
    }
}
