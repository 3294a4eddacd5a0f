package org.swarmschool.marking;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.lesson.ChallengeVersion;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.ChallengeTask;

/** Runs the students' solutions to challenges again, under the page's own limits. Any thread may use it. */
final class Replays {
    static final int MAX_STEPS = 20_000;
    static final int SEEDS = 8;

    /** In the units of a {@link Budget}: about half a minute. A clock would let the computer's speed decide a mark. */
    static final long MAX_WORK = 40_000_000_000L;

    private final long maxWork;
    private final Map<List<Object>, Verdict> known = new ConcurrentHashMap<>();

    /** Whether a challenge counts, and what the teacher should know about it, or an empty text. */
    record Verdict(boolean counts, String flag) {}

    private enum Outcome {
        MET,
        NOT_MET,
        TOO_LONG
    }

    Replays() {
        this(MAX_WORK);
    }

    Replays(long maxWork) {
        this.maxWork = maxWork;
    }

    /** Equal runs are replayed once. */
    Verdict of(ChallengeTask task, Effort effort) {
        Progress.Attempt attempt = task.stored().orElseThrow();
        List<Object> key =
                List.of(task.key(), attempt.run().orElse(attempt.given()), task.wasMetInBrowser(), task.notedVersion());
        Verdict verdict = known.get(key);
        if (verdict == null) {
            try {
                verdict = judge(task, effort);
            } catch (BadInput e) {
                verdict = new Verdict(false, tr("Its run cannot be read. {0}", String.valueOf(e.getMessage())));
            }
            known.put(key, verdict);
        }
        return verdict;
    }

    private Verdict judge(ChallengeTask task, Effort effort) {
        ChallengeVersion version = task.versionMet();
        Challenge challenge = version.challenge();
        Optional<Setup> stored = task.metRun();
        Run run = stored.map(Setup::run).orElseGet(() -> version.start().with(task.changes()));
        if (!run.model().equals(challenge.solution().model())) {
            return new Verdict(false, tr("Its run is of another model."));
        }
        List<Parameter<?>> fouls = version.fouls(run);
        if (!fouls.isEmpty()) {
            return new Verdict(
                    false,
                    tr(
                            "Its run changes “{0}”, which the page does not allow.",
                            fouls.get(0).label()));
        }
        if (task.notedVersion() > 0 && challenge.conditions().objection(run).isPresent()) {
            return new Verdict(
                    false,
                    tr("Its rules change how the goal is measured, or use a word that the page does not allow."));
        }
        if (stored.isEmpty()) {
            return replay(challenge, run, 0, challenge.within(), effort) == Outcome.MET
                    ? new Verdict(true, "")
                    : new Verdict(false, tr("It has settings but no run, and those alone do not replay to the goal."));
        }
        int step = challenge.deadline()
                ? Math.min(stored.get().step(), challenge.within())
                : stored.get().step();
        Outcome outcome = replay(challenge, run, step - challenge.hold() + 1, step, effort); // measuring costs time
        if (outcome == Outcome.NOT_MET) {
            outcome = replay(challenge, run, 0, step, effort);
        }
        if (outcome == Outcome.MET) {
            return new Verdict(true, "");
        } else if (outcome == Outcome.TOO_LONG) {
            boolean met = step > challenge.within()
                    && replay(challenge, run.restartedFrom(step), 0, challenge.within(), effort) == Outcome.MET;
            return new Verdict(
                    met,
                    met
                            ? tr("Its run is too long to replay. Its last settings meet the goal, so it counts.")
                            : tr(
                                    "Its run is past the limit of {0} steps for a replay, or needs too much"
                                            + " computing. Look at it yourself.",
                                    MAX_STEPS));
        }
        return task.wasMetInBrowser() && !Catalogue.model(run.model()).isExactInBrowsers(run)
                ? onOtherSeeds(challenge, run, step, effort)
                : new Verdict(false, tr("Its run does not replay: it does not meet the goal."));
    }

    /** In a browser a chaotic run takes another course, much as it does with another seed. */
    private Verdict onOtherSeeds(Challenge challenge, Run run, int step, Effort effort) {
        int last = challenge.deadline() ? challenge.within() : Math.min(MAX_STEPS, step + challenge.within());
        int met = 0;
        for (int seed = 0; seed < SEEDS && 2 * met < SEEDS; seed++) {
            met += replay(challenge, run.withSeed(run.seed() + seed), 0, last, effort) == Outcome.MET ? 1 : 0;
        }
        return new Verdict(
                met > 0,
                2 * met >= SEEDS
                        ? ""
                        : met > 0
                                ? tr(
                                        "In doubt, and counted: it was met in a browser, and here its run"
                                                + " meets the goal on {0} of {1} seeds.",
                                        met, SEEDS)
                                : tr(
                                        "In doubt, and not counted: it was met in a browser, but here its"
                                                + " run meets the goal on none of {0} seeds.",
                                        SEEDS));
    }

    private Outcome replay(Challenge challenge, Run run, int first, int last, Effort effort) {
        if (last > MAX_STEPS) {
            return Outcome.TOO_LONG;
        }
        try {
            return new Budget(maxWork, effort::check)
                    .run(() -> challenge.metBy(run, first, last, Workers.ONE, step -> {}))
                    .map(step -> step.isPresent() ? Outcome.MET : Outcome.NOT_MET)
                    .orElse(Outcome.TOO_LONG);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | VirtualMachineError e) { // one bad run must not stop the class
            throw new BadInput(String.valueOf(e), e);
        }
    }
}
