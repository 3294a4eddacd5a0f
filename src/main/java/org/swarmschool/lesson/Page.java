package org.swarmschool.lesson;

import java.util.List;
import java.util.Optional;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Run;

/**
 * One page of a lesson.
 *
 * @param text Markdown
 */
public record Page(String id, String title, String text, Bench bench, Tasks tasks, Status status) {
    /**
     * What the page puts on the screen.
     *
     * @param plots keys of metrics to plot, and of the model's own panels
     * @param large the key of a plot that takes the scene's place, or empty
     * @param readouts metrics that show as numbers
     * @param plays whether the run starts by itself, at {@code speed} times its normal pace
     */
    public record Bench(
            Setup setup,
            List<Parameter<?>> controls,
            List<String> plots,
            String large,
            List<Metric> readouts,
            boolean plays,
            double speed,
            Optional<SweepPlan> sweep,
            PageTools tools) {}

    /** What the page asks of the student, and what it claims. */
    public record Tasks(
            Optional<Prediction> prediction,
            Optional<Curve> curve,
            Optional<Challenge> challenge,
            List<Calculation> calculations,
            List<Question> quiz,
            List<OpenQuestion> sentences,
            List<Claim> claims) {}

    /**
     * How the page counts.
     *
     * @param further whether it belongs to "Going further", without which the lesson is complete
     * @param revision raised when a task changes, so that answers to the earlier one no longer count
     * @param added the edition of the lesson in which the page was added; 1 if it was always there
     */
    public record Status(boolean further, int revision, int added) {}

    @Deprecated
    public Page(
            String id,
            String title,
            String text,
            Setup setup,
            List<Parameter<?>> controls,
            List<String> plots,
            List<Metric> readouts,
            boolean plays,
            double speed,
            Optional<Prediction> prediction,
            Optional<Challenge> challenge,
            List<Question> quiz,
            Optional<SweepPlan> sweep,
            List<Claim> claims,
            String large,
            List<OpenQuestion> sentences,
            int revision,
            List<Calculation> calculations,
            boolean further) {
        this(
                id,
                title,
                text,
                new Bench(setup, controls, plots, large, readouts, plays, speed, sweep, PageTools.NONE),
                new Tasks(prediction, Optional.empty(), challenge, calculations, quiz, sentences, claims),
                new Status(further, revision, 1));
    }

    @Deprecated
    public Page(
            String id,
            String title,
            String text,
            Setup setup,
            List<Parameter<?>> controls,
            List<String> plots,
            List<Metric> readouts,
            boolean plays,
            double speed,
            Optional<Prediction> prediction,
            Optional<Challenge> challenge,
            List<Question> quiz,
            Optional<SweepPlan> sweep,
            List<Claim> claims,
            String large,
            List<OpenQuestion> sentences,
            int revision) {
        this(
                id,
                title,
                text,
                setup,
                controls,
                plots,
                readouts,
                plays,
                speed,
                prediction,
                challenge,
                quiz,
                sweep,
                claims,
                large,
                sentences,
                revision,
                List.of(),
                false);
    }

    @Deprecated
    public Page(
            String id,
            String title,
            String text,
            Setup setup,
            List<Parameter<?>> controls,
            List<String> plots,
            List<Metric> readouts,
            boolean plays,
            double speed,
            Optional<Prediction> prediction,
            Optional<Challenge> challenge,
            List<Question> quiz,
            Optional<SweepPlan> sweep,
            List<Claim> claims) {
        this(
                id,
                title,
                text,
                setup,
                controls,
                plots,
                readouts,
                plays,
                speed,
                prediction,
                challenge,
                quiz,
                sweep,
                claims,
                "",
                List.of(),
                1);
    }

    public Setup setup() {
        return bench.setup;
    }

    public List<Parameter<?>> controls() {
        return bench.controls;
    }

    public List<String> plots() {
        return bench.plots;
    }

    public String large() {
        return bench.large;
    }

    public List<Metric> readouts() {
        return bench.readouts;
    }

    public boolean plays() {
        return bench.plays;
    }

    public double speed() {
        return bench.speed;
    }

    public Optional<SweepPlan> sweep() {
        return bench.sweep;
    }

    public PageTools tools() {
        return bench.tools;
    }

    public Optional<Prediction> prediction() {
        return tasks.prediction;
    }

    public Optional<Curve> curve() {
        return tasks.curve;
    }

    public Optional<Challenge> challenge() {
        return tasks.challenge;
    }

    public List<Calculation> calculations() {
        return tasks.calculations;
    }

    public List<Question> quiz() {
        return tasks.quiz;
    }

    public List<OpenQuestion> sentences() {
        return tasks.sentences;
    }

    public List<Claim> claims() {
        return tasks.claims;
    }

    public boolean further() {
        return status.further;
    }

    public int revision() {
        return status.revision;
    }

    public int added() {
        return status.added;
    }

    /** Whether the page shows the editor of rules, and so the controls that those declare. Internal. */
    public boolean offersRules() {
        return controls().stream().anyMatch(RuleText.class::isInstance);
    }

    /**
     * The changed settings that break the challenge's rules: those that have no control on the page and that the
     * solution does not change, such as a dragged target.
     */
    public List<Parameter<?>> fouls(Run run) {
        return challenge()
                .map(each -> new ChallengeVersion(setup().run(), controls(), each).fouls(run))
                .orElseGet(() -> ChallengeVersion.changedBeyond(setup().run(), controls(), run));
    }
}
