package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarmschool.drawing.Place;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.lesson.ChallengeVersion;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Progress.Attempt;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Browser;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Sample;
import org.swarmschool.sim.Settings;

/**
 * A goal to meet with the page's controls. Hints come one at a time, and then a solution. The first run that meets the
 * goal is stored whole. It counts as the student's own work only if the solution was not shown before.
 */
public final class ChallengeTask extends Task {
    private final Page page;
    private final Challenge challenge;

    private boolean metNow;

    /** Why the typed rules of the run that was last watched do not count. */
    private Optional<String> objection = Optional.empty();

    /**
     * How a run is doing.
     *
     * @param fouls settings that were changed although the page does not allow it
     * @param held the share of the time for which the goal must hold, from 0 to 1
     * @param late whether the deadline has passed
     */
    public record Status(List<Parameter<?>> fouls, double held, boolean late) {}

    private ChallengeTask(Place place, Challenge challenge) {
        super(place, Progress.CHALLENGE);
        page = place.page();
        this.challenge = challenge;
    }

    static Stream<Task> on(Place place) {
        return place.page().challenge().stream().map(each -> new ChallengeTask(place, each));
    }

    static Attempt joined(Attempt one, Attempt other) {
        return ChallengeRecord.of(one).joined(ChallengeRecord.of(other)).stored();
    }

    @Override
    public <V> V view(Views<V> views) {
        return views.challenge(this);
    }

    @Override
    public String kind() {
        return tr("Challenge");
    }

    @Override
    public String asked() {
        return challenge.task();
    }

    @Override
    String toDo() {
        return say("summary.challenge", page.title());
    }

    @Override
    public String terms() {
        return !place.graded() || isDone()
                ? ""
                : wasHelped()
                        ? tr("You have seen the solution, so meeting the goal earns half of the point.")
                        : tr("Hints are free. Seeing the solution first halves the point.");
    }

    @Override
    public String warning() {
        return isDone() && !hasRun()
                ? tr("The run that met this goal is not stored here. Meet the goal again before you export a report,"
                        + " or your teacher may not be able to check it.")
                : super.warning();
    }

    public Challenge challenge() {
        return challenge;
    }

    @Override
    public boolean isDone() {
        return kept().flatMap(ChallengeRecord::met).isPresent();
    }

    /** Whether the solution was shown before the goal was first met. */
    public boolean wasHelped() {
        return kept().filter(ChallengeRecord::helped).isPresent();
    }

    /** Whether the goal has been met on this visit to the page. */
    public boolean isMetNow() {
        return metNow;
    }

    /** The run that met the goal, at the step at which it did. Releases before 1.1.0 stored none. */
    @Override
    public Optional<Setup> metRun() {
        return super.metRun();
    }

    /** What to say of a goal that has been met, now or earlier. */
    public Optional<Outcome> outcome() {
        return Optional.of(
                        wasHelped()
                                ? new Outcome(
                                        Outcome.Tone.PLAIN,
                                        say(metNow ? "challenge.met.helped" : "challenge.earlier.helped"))
                                : Outcome.of(true, say(metNow ? "challenge.met" : "challenge.earlier")))
                .filter(any -> isDone());
    }

    /** What was changed to meet the goal. Refuses with {@link BadInput} what the model does not have. */
    public Settings changes() {
        Run start = versionMet().start();
        Optional<Setup> met = metRun();
        if (met.isPresent()) {
            return met.get().run().settingsAt(met.get().step()).differingFrom(start.start());
        }
        Settings changed = Settings.NONE;

        for (String pair : stored().map(Attempt::given).orElse("").split(" (?=[\\w.]+=)", -1)) {
            int sign = pair.indexOf('=');
            if (sign > 0) {
                changed = changed.withText(
                        Catalogue.model(start.model()).parameter(pair.substring(0, sign), start.start()),
                        pair.substring(sign + 1));
            }
        }
        return changed;
    }

    /** The challenge as it was when the stored run met it. */
    public ChallengeVersion versionMet() {
        int index = Math.max(0, notedVersion() - 1);
        return index < challenge.earlier().size()
                ? challenge.earlier().get(index)
                : new ChallengeVersion(page.setup().run(), page.controls(), challenge);
    }

    /** The number of that version, from 1. It is 0 for work from a release that set no conditions on typed rules. */
    public int notedVersion() {
        return kept().map(each -> each.proof().version()).orElse(0);
    }

    public boolean wasMetInBrowser() {
        return kept().filter(each -> each.proof().inBrowser()).isPresent();
    }

    /** Trusts that the stored run meets the goal. The caller must replay the run to verify that before marking it. */
    @Override
    public double credit() {
        return !isDone() ? 0 : wasHelped() ? 0.5 : 1;
    }

    @Override
    double weight(Weights weights) {
        return weights.challenge();
    }

    @Override
    Marking.Result verified(Marking.Referee referee) {
        Marking.Result replay = referee.replay(page, this);
        return new Marking.Result(replay.credit() * credit(), replay.flag());
    }

    @Override
    public Optional<Marking.Response> response(double measured, double credit) {
        String label = !isDone()
                ? tr("Saw the solution, and did not meet the goal")
                : credit == 1
                        ? tr("Met the goal")
                        : credit > 0 ? tr("Met the goal after seeing the solution") : tr("The run does not count");
        return stored().map(any -> new Marking.Response(label, "", credit == 1));
    }

    @Override
    public boolean storesFailure() {
        return false;
    }

    @Override
    public void addTraits(Marking.Traits traits) {
        try {
            metRun().ifPresent(met -> met.run().changes().forEach(traits::changed));
        } catch (BadInput e) {
            // A run that cannot be read is like no other. Its mark has a flag.
        }
    }

    @Override
    public void reportAnswer(Paper paper) {
        try {
            Settings changed = changes();
            if (changed.isEmpty()) {
                paper.words(hasRun() ? paper.phrase("report.unchanged") : "–");
            } else {
                paper.settings(changed);
            }
        } catch (BadInput e) {
            paper.words(stored().orElseThrow().given());
        }
    }

    @Override
    public void reportResult(Paper paper) {
        paper.words(paper.phrase(!isDone() ? "report.shownOnly" : wasHelped() ? "report.shown" : "report.met"));
    }

    @Override
    public void print(Paper.Sheet sheet) {
        challenge
                .targets()
                .forEach(target ->
                        sheet.note(tr("Goal: {0}, {1}.", target.metric().label(), target.describe())));
        if (!challenge.conditions().without().isEmpty()) {
            sheet.note(tr(
                    "Your lines may not use: {0}.",
                    String.join(", ", challenge.conditions().without())));
        }
        if (sheet.isKey()) {
            sheet.words(tr("One solution:"));
            sheet.settings(challenge
                    .solution()
                    .settingsAt(challenge.within())
                    .differingFrom(page.setup().run().start()));
        } else {
            sheet.note(
                    page.offersRules()
                            ? tr("Which lines meet the goal, and why?")
                            : tr("Which settings meet the goal, and why?"));
        }
        sheet.answer(3, challenge.success());
    }

    @Override
    Optional<Attempt> brief(Attempt whole, Bookmark.Detail detail) {
        ChallengeRecord all = ChallengeRecord.of(whole);
        ChallengeRecord.Proof proof = all.proof();
        boolean settings = detail.has(Bookmark.Detail.SETTINGS);
        ChallengeRecord part = new ChallengeRecord(
                all.shown(),
                all.met(),
                new ChallengeRecord.Proof(
                        proof.time(),
                        settings ? proof.changes() : "",
                        detail.has(Bookmark.Detail.RUNS) ? briefRun() : Optional.empty(),
                        settings && proof.inBrowser(),
                        settings ? proof.version() : 0));
        return Optional.of((detail.has(Bookmark.Detail.TIMES) ? part : part.untimed()).stored());
    }

    private Optional<String> briefRun() {
        try {
            return metRun().map(SetupFile::brief);
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    /** The hints that the student has opened, on this visit or an earlier one. */
    public List<String> openedHints() {
        int opened = (int) Math.max(0, Numbers.parse(draft()).orElse(0));
        return challenge.hints().stream().limit(opened).toList();
    }

    /** What the button for help offers next. */
    public String helpOffer() {
        int all = challenge.hints().size();
        int opened = openedHints().size();
        boolean costs = place.graded() && stored().isEmpty();
        return opened < all
                ? say("challenge.hint", opened + 1, all)
                : say(costs ? "challenge.solution.half" : "challenge.solution");
    }

    /** Empty once all have been shown. */
    public Optional<String> nextHint() {
        int opened = openedHints().size();
        Optional<String> next = challenge.hints().stream().skip(opened).findFirst();
        next.ifPresent(hint -> keepDraft(Integer.toString(opened + 1)));
        return next;
    }

    /** Gives the solution to play, and remembers that it was shown. */
    public Setup showSolution() {
        add(new ChallengeRecord(Optional.of(nextTime()), Optional.empty(), ChallengeRecord.Proof.NONE).stored());
        return page.setup().showing(challenge.solution(), Optional.empty());
    }

    /** Whether a target gets its tick: it is met, at a step that counts. */
    public boolean isTicked(Challenge.Target target, Readings readings, Status status, int step) {
        return target.isMet(readings)
                && status.fouls().isEmpty()
                && objection.isEmpty()
                && !status.late()
                && step >= challenge.from();
    }

    /** Why the run does not count at this step, or an empty text. */
    public String remark(Status status, int step) {
        if (!status.fouls().isEmpty()) {
            return say("challenge.foul", status.fouls().get(0).label());
        } else if (objection.isPresent() && !metNow) {
            return objection.get();
        }
        Run run = page.setup().run();
        return status.late()
                ? say("challenge.late")
                : step < challenge.from()
                        ? say(
                                "challenge.early",
                                Catalogue.model(run.model()).clock(run.start()).describe(challenge.from()))
                        : "";
    }

    /** Judges a run that has got to a step. Empty for a run of another model. */
    public Optional<Status> watch(Run run, List<Sample> history, int step) {
        if (!run.model().equals(challenge.solution().model())) {
            return Optional.empty();
        }
        List<Parameter<?>> fouls = page.fouls(run);
        objection = challenge.conditions().objection(run);
        double held = fouls.isEmpty() && objection.isEmpty() ? challenge.progress(history, step) : 0;
        if (held >= 1 && !metNow) {
            metNow = true;
            storeRun(run, challenge.metAt(history, step).orElseThrow());
        }
        return Optional.of(new Status(fouls, held, challenge.deadline() && step > challenge.within() && held < 1));
    }

    private void storeRun(Run run, int step) {
        List<Run.Change> changes =
                run.changes().stream().filter(change -> change.step() <= step).toList();
        String text = SetupFile.text(Setup.of(new Run(run.model(), run.preset(), run.start(), run.seed(), changes))
                .at(step));
        String changed =
                run.settingsAt(step).differingFrom(page.setup().run().start()).toString();
        long time = nextTime();
        ChallengeRecord.Proof proof = new ChallengeRecord.Proof(
                time,
                changed,
                Optional.of(text),
                Browser.isHost(),
                challenge.earlier().size() + 1);
        if (!hasRun()) {
            add(new ChallengeRecord(Optional.empty(), Optional.of(time), proof).stored());
        }
    }

    private Optional<ChallengeRecord> kept() {
        return stored().map(ChallengeRecord::of);
    }

    /** Now; but after all that is stored, even if the computer's clock has been put back. */
    private long nextTime() {
        long last = kept().map(
                        each -> Math.max(each.shown().orElse(0L), each.met().orElse(0L)))
                .orElse(0L);
        return Math.max(place.keeper().now(), last + 1);
    }
}
