package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Place;
import org.swarmschool.lesson.Calculation;
import org.swarmschool.lesson.Calculation.Draw;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Progress.Attempt;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Settings;

/** A question that asks for a number. The first answer is stored with its givens; later draws are for practice. */
public final class CalculationTask extends Task {
    private static final String GIVENS = "givens";
    private static final int MOST_REDRAWS = 20;

    private final Calculation calculation;
    private final long seed;
    private @Nullable Draw practice;
    private Optional<Outcome> outcome;

    private CalculationTask(Place place, Calculation calculation) {
        super(place, Progress.CALCULATION + calculation.id());
        this.calculation = calculation;
        seed = (dice() + key()).hashCode();
        outcome = Optional.empty();
    }

    static Stream<Task> on(Place place) {
        return place.page().calculations().stream().map(each -> new CalculationTask(place, each));
    }

    static Attempt joined(Attempt one, Attempt other) {
        return earlier(upgraded(one), upgraded(other));
    }

    /** Release 1.1.0 kept the givens in "measured". */
    private static Attempt upgraded(Attempt stored) {
        return new Attempt(stored.given(), "", stored.right())
                .at(stored.time())
                .with(GIVENS, stored.fact(GIVENS).orElse(stored.measured()));
    }

    @Override
    public <V> V view(Views<V> views) {
        return views.calculation(this);
    }

    @Override
    public String kind() {
        return tr("Calculation");
    }

    public Calculation calculation() {
        return calculation;
    }

    @Override
    public String asked() {
        return draw().question();
    }

    @Override
    String toDo() {
        return say("summary.calculation", place.page().title());
    }

    @Override
    public String terms() {
        return place.graded() && !isDone() ? say("quiz.terms") : "";
    }

    /** Such as "to within 0.01". */
    public String tolerance() {
        return say(
                "calculate.within",
                Numbers.local(Numbers.rounded(calculation.tolerance(), 3).toPlainString()));
    }

    /** The numbers that are shown now: the student's own, until {@link #another} draws others. */
    public Draw draw() {
        return practice != null ? practice : firstDraw().orElseGet(() -> calculation.draw(seed));
    }

    @Override
    Settings inScene() {
        return draw().inScene();
    }

    /** The page's setup with the numbers that are shown now. Empty if the scene does not show them. */
    public Optional<Setup> scene() {
        return Optional.of(place.page().setup().edited(inScene()))
                .filter(any -> !inScene().isEmpty());
    }

    /** What the field holds when the page opens: the first answer, or what was typed so far. */
    public String typed() {
        return stored().map(first -> Numbers.local(first.given())).orElse(draft());
    }

    /**
     * Returns whether the answer is right. A text that is not a number, or that can be read as two numbers, throws
     * {@link BadInput}, and does not count as an answer.
     */
    public boolean answer(String typed) {
        Draw draw = draw();
        double number = TypedNumber.read(typed, draw.answer());
        boolean right = draw.accepts(number);
        practice = draw; // keeps the shown numbers, even if another window has stored a first answer
        boolean later = isDone();
        storeIfFirst(new Attempt(Numbers.exact(number), "", right).with(GIVENS, draw.givens()));
        later |= !stored().orElseThrow().given().equals(Numbers.exact(number));
        outcome = Optional.of(later && place.graded() ? Outcome.ofLaterTry(right, credit() > 0) : outcome(right));
        return right;
    }

    /** How the answer to the numbers that are shown turned out. Empty while they have no answer. */
    public Optional<Outcome> outcome() {
        return practice != null ? outcome : stored().map(first -> outcome(credit() > 0));
    }

    private static Outcome outcome(boolean right) {
        return Outcome.of(right, say(right ? "quiz.right" : "calculate.wrong"));
    }

    /** Draws new numbers for practice. {@code chance} is the random seed. */
    public void another(long chance) {
        Draw last = draw();
        Draw next = calculation.draw(chance);
        for (int i = 1; i < MOST_REDRAWS && next.accepts(last.answer()); i++) {
            next = calculation.draw(chance + i);
        }
        practice = next;
        outcome = Optional.empty();
    }

    @Override
    public double credit() {
        return isDone()
                        && isValid()
                        && firstDraw().orElseThrow().accepts(firstNumber().orElseThrow())
                ? 1
                : 0;
    }

    @Override
    double weight(Weights weights) {
        return weights.calculation();
    }

    @Override
    public boolean isValid() {
        return !isDone()
                || (firstNumber().isPresent()
                        && firstDraw().filter(Draw::isInRange).isPresent());
    }

    @Override
    public Optional<Marking.Response> response(double measured, double credit) {
        return stored().filter(first -> isValid())
                .map(first -> new Marking.Response(
                        credit > 0 ? tr("Right, each with their own numbers") : tr("Wrong"), "", credit > 0));
    }

    @Override
    public void addTraits(Marking.Traits traits) {
        givens().ifPresent(numbers -> traits.drawn(
                key() + numbers,
                calculation.givens().values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b)));
    }

    @Override
    public void reportAnswer(Paper paper) {
        paper.words(typed());
    }

    @Override
    public void reportResult(Paper paper) {
        paper.words(paper.phrase(credit() > 0 ? "report.right" : "report.wrong"));
        paper.prose(draw().solution());
    }

    @Override
    public void print(Paper.Sheet sheet) {
        sheet.answer(4, draw().solution());
    }

    private OptionalDouble firstNumber() {
        return Numbers.parse(stored().orElseThrow().given());
    }

    private Optional<String> givens() {
        return stored().map(CalculationTask::upgraded).flatMap(first -> first.fact(GIVENS));
    }

    private Optional<Draw> firstDraw() {
        return givens().flatMap(calculation::restore);
    }
}
