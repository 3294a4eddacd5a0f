package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.Optional;
import java.util.stream.Stream;
import org.swarmschool.drawing.Place;
import org.swarmschool.lesson.OpenQuestion;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Progress.Attempt;

/**
 * A question that asks for a sentence, which is stored as it is typed. The student may go on writing after seeing the
 * model answer; the text from before that is kept too.
 */
public final class SentenceTask extends Task {
    public static final int MAX_LENGTH = 2000;

    private final OpenQuestion question;
    private String visit = "";

    private SentenceTask(Place place, OpenQuestion question) {
        super(place, Progress.SENTENCE + question.id());
        this.question = question;
    }

    static Stream<Task> on(Place place) {
        return place.page().sentences().stream().map(each -> new SentenceTask(place, each));
    }

    static Attempt joined(Attempt one, Attempt other) {
        return SentenceRecord.of(one).joined(SentenceRecord.of(other)).stored();
    }

    @Override
    public <V> V view(Views<V> views) {
        return views.sentence(this);
    }

    @Override
    public String kind() {
        return tr("Sentence");
    }

    @Override
    public String asked() {
        return question.text();
    }

    @Override
    String toDo() {
        return say("summary.sentence", place.page().title());
    }

    public OpenQuestion question() {
        return question;
    }

    @Override
    public String modelAnswer() {
        return question.modelAnswer();
    }

    @Override
    public boolean isDone() {
        return !text().isBlank() || !firstText().isBlank();
    }

    /** The student's current text. */
    public String text() {
        return read(stored()).text();
    }

    /** The student's text as it was before the model answer was shown. */
    public String firstText() {
        return read(stored()).firstText();
    }

    public boolean isCompared() {
        return read(stored()).compared().isPresent();
    }

    /** A teacher reads sentences. They earn no points. */
    @Override
    public double credit() {
        return 0;
    }

    @Override
    double weight(Weights weights) {
        return 0;
    }

    public void edit(TextEdit edit) {
        visit = visit.isEmpty() ? SentenceRecord.visit(place.keeper().now()) : visit;
        store(stored ->
                read(stored).written(visit, edit.appliedTo(read(stored).text())).stored());
    }

    /** Records that the model answer has been shown. */
    public void compare() {
        long now = place.keeper().now();
        store(stored -> read(stored).comparedAt(now).stored());
    }

    @Override
    public void addTraits(Marking.Traits traits) {
        traits.wrote(firstText(), modelAnswer());
    }

    @Override
    public void reportAnswer(Paper paper) {
        paper.words(firstText());
        if (!text().equals(firstText())) {
            paper.words(paper.phrase("report.rewritten") + " " + text());
        }
    }

    @Override
    public void reportResult(Paper paper) {
        if (isCompared()) {
            paper.words(paper.phrase("report.model"));
            paper.prose(modelAnswer());
        }
    }

    @Override
    public void print(Paper.Sheet sheet) {
        sheet.answer(3, modelAnswer());
    }

    @Override
    Optional<Attempt> brief(Attempt whole, Bookmark.Detail detail) {
        return Optional.of(SentenceRecord.of(whole).brief()).filter(any -> detail.has(Bookmark.Detail.WORDS));
    }

    private static SentenceRecord read(Optional<Attempt> stored) {
        return stored.map(SentenceRecord::of).orElse(SentenceRecord.NONE);
    }
}
