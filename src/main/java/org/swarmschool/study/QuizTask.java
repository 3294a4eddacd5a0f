package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarmschool.drawing.Place;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Question;

/**
 * One question of a lesson's closing quiz. The student may try again, but the first answer is the one that is stored.
 */
public final class QuizTask extends Task {
    private final Question question;

    /** An answer, with its feedback, and whether it is the right one. */
    public record Verdict(Answer answer, boolean right) {}

    private QuizTask(Place place, Question question) {
        super(place, Progress.QUIZ + question.id());
        this.question = question;
    }

    static Stream<Task> on(Place place) {
        return place.page().quiz().stream().map(each -> new QuizTask(place, each));
    }

    @Override
    public <V> V view(Views<V> views) {
        return views.quiz(this);
    }

    @Override
    public String kind() {
        return tr("Question");
    }

    @Override
    public String name() {
        return kind() + " " + number();
    }

    /** Such as "Question 2 of 3". */
    public String heading() {
        return say("quiz.title", number(), place.page().quiz().size());
    }

    @Override
    public String asked() {
        return question.text();
    }

    @Override
    String toDo() {
        return say("summary.question", place.page().title(), number());
    }

    @Override
    public String terms() {
        return place.graded() && !isDone() ? say("quiz.terms") : "";
    }

    public Question question() {
        return question;
    }

    public List<Answer> options() {
        return ordered(question.answers(), question.shuffled());
    }

    /** The id of the option to show as picked when the page opens, or an empty text. */
    public String picked() {
        return firstVerdict()
                .or(() -> judge(draft()))
                .map(each -> each.answer().id())
                .orElse("");
    }

    /** Empty if the question has no such answer. */
    public Optional<Verdict> answer(String id) {
        Optional<Verdict> verdict = judge(id);
        verdict.ifPresent(judged -> storeIfFirst(new Progress.Attempt(id, "", judged.right())));
        return verdict;
    }

    public Optional<Verdict> firstVerdict() {
        return stored().flatMap(first -> judge(first.given()));
    }

    public Outcome outcome(Verdict verdict) {
        return place.graded() && !firstVerdict().equals(Optional.of(verdict))
                ? Outcome.ofLaterTry(verdict.right(), credit() > 0)
                : Outcome.of(verdict.right(), say(verdict.right() ? "quiz.right" : "quiz.wrong"));
    }

    @Override
    public double credit() {
        return firstVerdict().filter(Verdict::right).isPresent() ? 1 : 0;
    }

    @Override
    double weight(Weights weights) {
        return weights.quiz();
    }

    @Override
    public boolean isValid() {
        return !isDone() || firstVerdict().isPresent();
    }

    @Override
    public List<Marking.Response> offered(double measured) {
        return question.answers().stream().map(this::response).toList();
    }

    @Override
    public Optional<Marking.Response> response(double measured, double credit) {
        return firstVerdict().map(first -> response(first.answer()));
    }

    @Override
    public void reportAnswer(Paper paper) {
        firstVerdict()
                .ifPresentOrElse(
                        first -> paper.prose(first.answer().label()),
                        () -> paper.words(stored().orElseThrow().given()));
    }

    @Override
    public void reportResult(Paper paper) {
        paper.words(paper.phrase(credit() > 0 ? "report.right" : "report.wrong"));
    }

    @Override
    public void print(Paper.Sheet sheet) {
        sheet.options(options(), this::isRight);
    }

    private int number() {
        return place.page().quiz().indexOf(question) + 1;
    }

    private boolean isRight(Answer answer) {
        return answer.id().equals(question.right());
    }

    private Marking.Response response(Answer answer) {
        return new Marking.Response(answer.label(), answer.feedback(), isRight(answer));
    }

    private Optional<Verdict> judge(String id) {
        return question.answers().stream()
                .filter(answer -> answer.id().equals(id))
                .findFirst()
                .map(answer -> new Verdict(answer, isRight(answer)));
    }
}
