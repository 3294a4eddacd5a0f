package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarmschool.drawing.Place;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Experiment;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Measure;
import org.swarmschool.lesson.Prediction;
import org.swarmschool.lesson.Prediction.Judgement;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Progress.Attempt;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

/**
 * The student guesses, the run plays, and the result stands beside the guess. The first guess is stored. The caller
 * plays the run and performs the {@link #experiment}, and tells this task of both.
 */
public final class PredictionTask extends Task {
    /** Playback is sped up so that no run takes longer than this many seconds. */
    private static final double LONGEST_WAIT = 12;

    private final Prediction prediction;
    private String guess;
    private boolean guessed;
    private boolean started;
    private boolean runEnded;
    private boolean revealed;
    private Optional<Experiment.Result> result = Optional.empty();

    /** How far the student has got on this visit to the page. */
    public enum Stage {
        ASKING,
        RUNNING,
        /** The run is over, and the teacher has not yet revealed the answer. */
        HIDDEN,
        ANSWERED
    }

    /**
     * What the run showed.
     *
     * @param chosen the guess with its feedback; empty if a class made none
     * @param answer the right answer with its reason; empty if that is what was chosen
     */
    public record Verdict(Optional<Judgement> chosen, String measured, Optional<Judgement> answer) {}

    private PredictionTask(Place place, Prediction prediction) {
        super(place, Progress.PREDICTION);
        this.prediction = prediction;
        guessed = !isDone() && prediction.judge(draft(), 0).isPresent();
        guess = Optional.of(stored().map(Attempt::given).orElse(draft()))
                .filter(given -> prediction.judge(given, 0).isPresent())
                .orElse(
                        prediction.kind() instanceof Prediction.Estimate range
                                ? Numbers.rounded((range.min() + range.max()) / 2, 3)
                                        .toPlainString()
                                : "");
    }

    static Stream<Task> on(Place place) {
        return place.page().prediction().stream().map(each -> new PredictionTask(place, each));
    }

    /** The earlier guess. If both are the same guess, the one that has been judged. */
    static Attempt joined(Attempt one, Attempt other) {
        return least(
                one,
                other,
                Comparator.comparingLong(Attempt::time)
                        .thenComparing(Attempt::given)
                        .thenComparing(each -> each.measured().isEmpty())
                        .thenComparing(each -> each.measured() + each.right()));
    }

    /** The predictions of these lessons that were made but not judged, because the program ended during the run. */
    public static List<PredictionTask> unjudged(ProgressKeeper keeper, List<Lesson> lessons) {
        return inLessons(keeper, lessons).stream()
                .filter(PredictionTask.class::isInstance)
                .map(PredictionTask.class::cast)
                .filter(PredictionTask::needsJudging)
                .toList();
    }

    @Override
    public <V> V view(Views<V> views) {
        return views.prediction(this);
    }

    @Override
    public String kind() {
        return tr("Prediction");
    }

    @Override
    public String asked() {
        return prediction.question();
    }

    @Override
    String toDo() {
        return say("summary.prediction", place.page().title());
    }

    @Override
    public String terms() {
        return place.graded() && !isDone() ? tr("Any prediction earns the point, right or wrong.") : "";
    }

    /** Empty for a prediction that asks for a number. */
    public List<Answer> options() {
        return prediction.kind() instanceof Prediction.Pick pick
                ? ordered(pick.options().stream().map(Prediction.Guess::answer).toList(), pick.shuffled())
                : List.of();
    }

    public Prediction prediction() {
        return prediction;
    }

    public Experiment experiment() {
        return prediction.experiment();
    }

    public Stage stage() {
        if (!started) {
            return Stage.ASKING;
        }
        return !runEnded || result.isEmpty() ? Stage.RUNNING : revealed ? Stage.ANSWERED : Stage.HIDDEN;
    }

    /** An option's id, or a number. It is empty until an option is picked; a number begins in the middle. */
    public String guess() {
        return guess;
    }

    /** For a prediction that asks for a number: what its slider shows. */
    public Quantity slider(Prediction.Estimate estimate) {
        String unit = experiment().compare() == Experiment.Compare.RATIO
                ? "×"
                : experiment().measure().over() == Measure.Over.SHARE
                        ? ""
                        : experiment().measure().metric().unit();
        return Parameter.named("guess", say("predict.guess"))
                .unit(unit)
                .hue(Hue.BLUE)
                .help(say("predict.tolerance", Numbers.brief(estimate.tolerance())))
                .quantity(estimate.min(), estimate.max(), estimate.min());
    }

    /** Whether the student has picked an option, or moved the number, on this visit. */
    public boolean hasGuessed() {
        return guessed;
    }

    /** Sets the guess. Ignored during the run. After the run it clears the verdict, which was for another guess. */
    public void pick(String given) {
        if (stage() == Stage.ASKING || stage() == Stage.ANSWERED) {
            guess = given;
            guessed = true;
            started = false;
            keepDraft(isDone() ? "" : given);
        }
    }

    /** Commits a student to the guess. The verdict will show as soon as the run ends. */
    public void start() {
        storeIfFirst(new Attempt(guess, "", false));
        started = true;
        runEnded = false;
        revealed = true;
    }

    /**
     * Starts the run while presenting to a class. No guess is needed, and the verdict is hidden until {@link #reveal}.
     */
    public void startBeforeClass() {
        guess = guessed ? guess : "";
        started = true;
        runEnded = false;
        revealed = false;
    }

    public void reveal() {
        revealed = true;
    }

    public int lastStep() {
        return experiment().measure().to();
    }

    /** The speed at which to play the run, given the page's own speed. */
    public double speed(double ofPage) {
        Run run = experiment().run();
        double seconds =
                lastStep() / Catalogue.model(run.model()).clock(run.start()).stepsPerSecond();
        return Math.max(ofPage, Math.ceil(seconds / LONGEST_WAIT));
    }

    /** Tells the task which step the run on the screen has reached. */
    public void reached(int step) {
        runEnded |= started && step >= lastStep();
    }

    /** Judges the stored guess, also if the student has left the page. */
    public void measured(Experiment.Result measured) {
        result = Optional.of(measured);
        String words = experiment().describe(measured);
        place.keeper()
                .update(progress -> progress.answer(key())
                        .filter(first -> first.measured().isEmpty())
                        .map(first -> {
                            boolean right = prediction
                                    .judge(first.given(), measured.value())
                                    .filter(Judgement::right)
                                    .isPresent();
                            return progress.answering(key(), new Attempt(first.given(), words, right).at(first.time()));
                        })
                        .orElse(progress));
    }

    /** What to say of the stored guess, before the run is played again. */
    public Optional<Outcome> earlier() {
        return stored().map(first -> needsJudging()
                ? new Outcome(
                        Outcome.Tone.PLAIN, tr("Your prediction is stored, and has its point. It is being checked."))
                : Outcome.of(
                        first.right(),
                        say(first.right() ? "predict.earlier.right" : "predict.earlier.wrong", first.measured())));
    }

    public Outcome outcome(Judgement chosen) {
        return chosen.right()
                        && stored().filter(first -> !first.given().equals(guess))
                                .isPresent()
                ? new Outcome(
                        Outcome.Tone.PLAIN, tr("The run agrees with this guess. Your report keeps your first one."))
                : Outcome.of(chosen.right(), say(chosen.right() ? "predict.right" : "predict.wrong"));
    }

    /** A prediction earns its point once it is made, whether it is right or wrong. */
    @Override
    public double credit() {
        return isDone() && isValid() ? 1 : 0;
    }

    @Override
    public boolean isValid() {
        return stored().map(first -> prediction.judge(first.given(), 0).isPresent())
                .orElse(true);
    }

    @Override
    double weight(Weights weights) {
        return weights.prediction();
    }

    @Override
    public Optional<Experiment> decidedBy() {
        return Optional.of(experiment());
    }

    @Override
    public List<Marking.Response> offered(double measured) {
        Stream<String> guesses = prediction.kind() instanceof Prediction.Pick pick
                ? pick.options().stream().map(option -> option.answer().id())
                : Stream.of(Numbers.exact(measured));
        return guesses.flatMap(given -> responseTo(given, measured).stream()).toList();
    }

    @Override
    public Optional<Marking.Response> response(double measured, double credit) {
        return stored().flatMap(first -> responseTo(first.given(), measured));
    }

    private Optional<Marking.Response> responseTo(String given, double measured) {
        return prediction.judge(given, measured).map(judged -> {
            String label = prediction.kind() instanceof Prediction.Pick
                    ? judged.guess()
                    : judged.right()
                            ? tr("Near {0}", experiment().brief(measured))
                            : Numbers.parse(given).orElseThrow() < measured ? tr("Too low") : tr("Too high");
            return new Marking.Response(label, judged.feedback(), judged.right());
        });
    }

    @Override
    public void reportAnswer(Paper paper) {
        String given = stored().orElseThrow().given();
        prediction.judge(given, 0).ifPresentOrElse(judged -> paper.prose(judged.guess()), () -> paper.words(given));
    }

    @Override
    public void reportResult(Paper paper) {
        stored().filter(first -> !needsJudging())
                .ifPresent(first -> paper.words(paper.phrase(first.right() ? "report.borneOut" : "report.notBorneOut")
                        + " " + first.measured()));
    }

    @Override
    public void print(Paper.Sheet sheet) {
        Optional<Experiment.Result> shown =
                sheet.isKey() ? Optional.of(experiment().perform(Workers.ALL)) : Optional.empty();
        if (prediction.kind() instanceof Prediction.Estimate estimate) {
            sheet.note(tr(
                    "Give a number from {0} to {1}.",
                    experiment().brief(estimate.min()), experiment().brief(estimate.max())));
            sheet.answer(1, estimate.right());
        } else {
            sheet.options(
                    options(),
                    option -> prediction
                            .judge(option.id(), shown.orElseThrow().value())
                            .orElseThrow()
                            .right());
        }
        if (shown.isPresent()) {
            sheet.words(experiment().describe(shown.get()));
            sheet.scene(experiment().shownWith(place.page().setup()).at(lastStep()));
        } else {
            sheet.note(tr("Why do you think so? What did the run show?"));
            sheet.answer(2, "");
        }
    }

    /** The result can be measured again. */
    @Override
    Optional<Attempt> brief(Attempt whole, Bookmark.Detail detail) {
        return super.brief(new Attempt(whole.given(), "", false).at(whole.time()), detail);
    }

    public boolean needsJudging() {
        return stored().filter(first -> first.measured().isEmpty()).isPresent();
    }

    /** Empty until the answer may be shown. */
    public Optional<Experiment.Result> result() {
        return result.filter(any -> stage() == Stage.ANSWERED);
    }

    public Optional<Verdict> verdict() {
        return result().map(measured -> {
            Optional<Judgement> chosen = prediction.judge(guess, measured.value());
            return new Verdict(
                    chosen,
                    experiment().describe(measured),
                    chosen.filter(Judgement::right).isPresent()
                            ? Optional.empty()
                            : prediction.borneOut(measured.value()));
        });
    }
}
