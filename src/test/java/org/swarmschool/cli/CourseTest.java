package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Equation;
import org.swarmschool.lesson.Finding;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Prediction;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;

/** The course that comes with the application: its shape, and the truth of what it says. */
class CourseTest {
    private static final Course COURSE = Course.bundled();
    private static final Pattern DISPLAYED = Pattern.compile("\\$\\$(.+?)\\$\\$");
    private static final Pattern TERM = Pattern.compile("]\\(#([\\w-]+)\\)");

    /** A page aims at 100 words. */
    private static final int MOST_WORDS = 110;

    /** In pixels: the narrowest column of text, and the size of its type. */
    private static final int COLUMN = 250;

    private static final int TYPE = 17;

    static Stream<Named<Lesson>> lessons() {
        return COURSE.lessons().stream().map(lesson -> Named.of(lesson.id(), lesson));
    }

    @Test
    void everyStatementHoldsAndTheManualReportsWhatWasMeasured(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("papers.md");
        Outcome outcome = Outcome.of("check --report", report);
        assertThat(outcome.out().lines().filter(line -> line.startsWith("FAIL")))
                .isEmpty();
        assertThat(outcome.succeeded()).contains(" passed, 0 failed");
        assertThat(Files.readString(Path.of("docs/papers.md")))
                .as("what `swarmschool check --report docs/papers.md` writes")
                .isEqualToNormalizingNewlines(Files.readString(report));
    }

    @Test
    void theChaptersPutEveryModelToTheTest() {
        assertThat(COURSE.chapters()).hasSize(9);
        assertThat(COURSE.lessons()).hasSize(22);
        assertThat(COURSE.lessons().stream()
                        .flatMap(lesson -> predictions(lesson).stream())
                        .map(prediction -> prediction.experiment().run().model()))
                .containsAll(Catalogue.MODELS.stream().map(Model::id).toList());
    }

    @Test
    void eachOfTheFiveDocumentsHasSeveralFindings() {
        assertThat(COURSE.findings().stream().collect(Collectors.groupingBy(Finding::paper)))
                .hasSize(5)
                .allSatisfy((paper, findings) -> assertThat(findings).hasSizeGreaterThan(2));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonHasGoalsASourceAndNotesAndBeginsWithPlay(Lesson lesson) {
        assertThat(List.of(lesson.summary(), lesson.goals(), lesson.source())).noneMatch(String::isBlank);
        assertThat(lesson.teacherNotes()).contains("Timing", "misconception", "For discussion");
        assertThat(lesson.mainPages()).hasSizeBetween(6, 11);
        Page first = lesson.pages().get(0);
        assertThat(first.controls()).hasSizeBetween(2, 3);
        assertThat(first.prediction()).isEmpty();
        assertThat(first.text()).contains("?");
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonHasPredictionsAChallengeWithHintsAndAClosingQuiz(Lesson lesson) {
        assertThat(predictions(lesson)).hasSizeGreaterThanOrEqualTo(2);
        assertThat(lesson.pages().stream().flatMap(page -> page.challenge().stream()))
                .isNotEmpty()
                .allSatisfy(challenge -> assertThat(challenge.hints()).hasSizeBetween(2, 3));
        assertThat(lesson.mainPages().get(lesson.mainPages().size() - 1).quiz()).hasSizeBetween(2, 3);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void pagesAreShortAndEveryAnswerHasFeedback(Lesson lesson) {
        for (Page page : lesson.pages()) {
            assertThat(words(page.text())).as("words on " + page.id()).isBetween(1L, (long) MOST_WORDS);
            assertThat(feedback(page)).as("feedback on " + page.id()).noneMatch(String::isBlank);
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonHasEquationsAndEachFitsTheColumn(Lesson lesson) {
        assertThat(lesson.pages().stream().flatMap(page -> found(DISPLAYED, page.text())))
                .isNotEmpty()
                .allSatisfy(latex -> assertThat(Equation.typeset(latex, true, TYPE, Theme.LIGHT)
                                .picture()
                                .getWidth())
                        .as(latex)
                        .isLessThanOrEqualTo(COLUMN));
    }

    @Test
    void everyTermOfTheGlossaryIsLinkedFromALesson() {
        Set<String> linked = COURSE.lessons().stream()
                .flatMap(lesson -> lesson.pages().stream())
                .flatMap(page -> Stream.of(
                                Stream.of(page.text()),
                                page.prediction().map(Prediction::question).stream(),
                                feedback(page).stream())
                        .flatMap(texts -> texts))
                .flatMap(text -> found(TERM, text))
                .collect(Collectors.toSet());
        assertThat(linked).containsExactlyInAnyOrderElementsOf(COURSE.glossary().keySet());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theTeachersGuideListsTheLesson(Lesson lesson) throws IOException {
        assertThat(Files.readString(Path.of("docs/teaching.md"))).contains(lesson.title(), "`" + lesson.id() + "`");
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void noSliderForAGuessStartsAtTheRightAnswer(Lesson lesson) {
        assertThat(predictions(lesson))
                .noneMatch(each -> each.kind() instanceof Prediction.Estimate range
                        && each.claim().bounds().hold((range.min() + range.max()) / 2));
    }

    private static List<Prediction> predictions(Lesson lesson) {
        return lesson.pages().stream()
                .flatMap(page -> page.prediction().stream())
                .toList();
    }

    private static List<String> feedback(Page page) {
        List<String> texts = new ArrayList<>();
        page.quiz()
                .forEach(question ->
                        question.answers().stream().map(Answer::feedback).forEach(texts::add));
        page.challenge().ifPresent(challenge -> texts.add(challenge.success()));
        page.curve().ifPresent(curve -> texts.add(curve.explanation()));
        page.prediction().map(Prediction::kind).ifPresent(kind -> {
            if (kind instanceof Prediction.Pick pick) {
                pick.options().forEach(option -> texts.add(option.answer().feedback()));
            } else if (kind instanceof Prediction.Estimate estimate) {
                texts.addAll(List.of(estimate.low(), estimate.right(), estimate.high()));
            }
        });
        return texts;
    }

    /** A symbol within a sentence counts as a word; a displayed equation, a picture and a list's bullets do not. */
    private static long words(String markdown) {
        String prose = DISPLAYED
                .matcher(markdown)
                .replaceAll("")
                .replaceAll("!\\[.*", "")
                .replaceAll("\\$[^$]+\\$", "x");
        return Stream.of(prose.split("\\s+"))
                .filter(word -> word.chars().anyMatch(Character::isLetterOrDigit))
                .count();
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }
}
