package org.swarmschool.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;

/**
 * A run, and perhaps its twin, on one clock. The clock counts the first run's steps; the twin keeps pace in seconds of
 * playback, so the two may have different time steps, or be different models. Used by one thread at a time.
 */
public final class Twins {
    private final List<Track<?>> tracks = new ArrayList<>();
    private final Workers workers;
    private List<PlotSpec> watched = List.of();
    private int target;

    public Twins(List<Subject> subjects, Workers workers) {
        this.workers = workers;
        subjects.forEach(this::add);
    }

    /** The runs of an opening at their start, with its agent chosen. */
    public static Twins of(Opening opening, Workers workers) {
        Twins twins = new Twins(opening.subjects(), workers);
        twins.select(0, opening.agent());
        twins.watch(opening.plots());
        return twins;
    }

    private void add(Subject subject) {
        tracks.add(new Track<>(subject.model(), subject.run(), workers));
        tracks.get(tracks.size() - 1).watch(watched);
    }

    /** Says which plots are showing, so that the runs record what those need. Internal. */
    public void watch(List<String> plots) {
        watched = plots.stream()
                .map(PlotSpec::parse)
                .filter(plot -> plot.kind().isOfAgents())
                .toList();
        tracks.forEach(track -> track.watch(watched));
    }

    /** Replaces the twin, or removes it. A new one has still to {@link #approach} the present step. */
    void twin(Optional<Subject> twin) {
        tracks.subList(1, tracks.size()).clear();
        twin.ifPresent(this::add);
    }

    /** The step that the runs are at, or on their way to. */
    public int target() {
        return target;
    }

    /** The step that the first run has got to. */
    public int reached() {
        return tracks.get(0).step();
    }

    public void aim(int step) {
        target = Math.max(0, Math.min(Run.MAX_STEPS, step));
    }

    /**
     * Does at most a step's work towards the target in each run; with one thread, only a piece of a slow step. Returns
     * true once all runs have reached the target, with nothing slow left for {@link #sides} to do.
     */
    public boolean approach() {
        boolean there = true;
        for (Track<?> track : tracks) {
            there &= track.approach(stepOf(track));
        }
        return there && !prepareSides();
    }

    /** Once {@link #arrived}: does a piece of the next step, and stays at this one. True while there is more. */
    boolean prepareStep() {
        return tracks.stream().anyMatch(track -> track.prepareStep(stepOf(track, target + 1)));
    }

    /** Does a piece of the slow work of {@link #sides}. Returns true while there is more. */
    boolean prepareSides() {
        return tracks.stream().anyMatch(Track::prepareSide);
    }

    /** Goes to a step, however long that takes. */
    public Twins seek(int step) {
        return seek(step, () -> {});
    }

    /** The same, with a check before each step that may throw to cancel the seek. */
    public Twins seek(int step, Runnable check) {
        aim(step);
        while (!arrived()) {
            check.run();
            approach();
        }
        return this;
    }

    public boolean arrived() {
        return tracks.stream().allMatch(track -> track.isAt(stepOf(track)));
    }

    boolean finished() {
        return tracks.stream().allMatch(Track::finished);
    }

    /** Stops a seek at the step that it has reached. */
    public void halt() {
        target = reached();
    }

    /** Restores the runs to a valid state after work on them was interrupted. */
    void recover() {
        tracks.forEach(Track::recover);
    }

    List<Subject> subjects() {
        return tracks.stream().map(Track::subject).toList();
    }

    double stepsPerSecond() {
        return tracks.get(0).subject().clock().stepsPerSecond();
    }

    /** A change that restarts one run takes the clock, and so the other run, back to the start too. */
    public void change(int side, Settings edit) {
        if (side < tracks.size() && tracks.get(side).change(stepOf(tracks.get(side)), edit)) {
            target = 0;
        }
    }

    /**
     * Starts each run again with the settings that it has now, and with the seed that {@code seed} returns for its
     * present seed.
     */
    public void restart(LongUnaryOperator seed) {
        for (Track<?> track : tracks) {
            Run run = track.subject().run();
            track.open(run.restartedFrom(stepOf(track)).withSeed(seed.applyAsLong(run.seed())));
        }
        target = 0;
    }

    /** Chooses an agent in one run, and the same one in the other if that is of the same model. */
    public void select(int side, int agent) {
        Model<?> model = tracks.get(Math.min(side, tracks.size() - 1)).subject().model();
        tracks.forEach(track -> track.selected = track.subject().model().equals(model) ? agent : Glyphs.SCENERY);
    }

    public List<Frame.Side> sides(Theme theme) {
        return tracks.stream().map(track -> track.side(theme)).toList();
    }

    private int stepOf(Track<?> track) {
        return stepOf(track, target);
    }

    private int stepOf(Track<?> track, int step) {
        return (int) Math.min(
                Run.MAX_STEPS, Math.round(step * track.subject().clock().stepsPerSecond() / stepsPerSecond()));
    }
}
