package org.swarmschool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.export.PrintedProse;
import org.swarmschool.export.StudyReport;
import org.swarmschool.lesson.Calculation;
import org.swarmschool.lesson.Check;
import org.swarmschool.lesson.Claim;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.sim.Workers;

class CalculationTaskTest {
    private final ProgressStore store = ProgressStore.inMemory();
    private Path files;

    @BeforeEach
    void writeLesson(@TempDir Path folder) throws IOException {
        files = Examples.lessonWithCalculationIn(folder);
    }

    private Lesson lesson() {
        return Course.bundled().load(files).lessons().get(0);
    }

    private static CalculationTask open(ProgressKeeper keeper, Lesson lesson) {
        LessonWalk walk = new LessonWalk(keeper, lesson, false);
        walk.open(0);
        return (CalculationTask) walk.tasks().get(1);
    }

    @Test
    void theSolutionHasTheStudentsNumbersAndTheToleranceHasBothEnds() {
        Calculation.Draw draw = lesson().pages()
                .get(0)
                .calculations()
                .get(0)
                .restore("birds=20 seen=5")
                .orElseThrow();
        assertThat(draw.question()).containsSubsequence("20 birds", "sees 5", "What is");
        assertThat(draw.solution()).contains("$5 / 20 = 0.25$");
        assertThat(List.of(0.239, 0.24, 0.26, 0.261)).map(draw::accepts).containsExactly(false, true, true, false);
    }

    @Test
    void eachStudentKeepsTheirOwnNumbers() {
        Lesson lesson = lesson();
        assertThat(open(store, lesson).asked()).isEqualTo(open(store, lesson).asked());
        assertThat(Stream.generate(() -> open(ProgressStore.inMemory(), lesson).asked())
                        .limit(40)
                        .distinct())
                .hasSizeGreaterThan(10);
    }

    @Test
    void onlyTheFirstNumberCountsAndItIsStoredWithItsGivens() {
        Lesson lesson = lesson();
        CalculationTask task = open(store, lesson);
        Calculation.Draw first = task.draw();
        assertThatThrownBy(() -> task.answer("a quarter")).hasMessageContaining("one number");
        assertThat(task.isDone()).isFalse();
        assertThat(task.answer(" −1,5 ")).isFalse();
        for (int chance = 0; chance < 50; chance++) {
            double last = task.draw().answer();
            task.another(chance);
            assertThat(task.answer(String.valueOf(last))).isFalse();
            assertThat(task.answer(String.valueOf(task.draw().answer()))).isTrue();
        }
        assertThat(task.outcome().orElseThrow().tone()).as("a right later try").isEqualTo(Outcome.Tone.PLAIN);
        assertThat(task.stored().orElseThrow().at(0))
                .isEqualTo(new Progress.Attempt("-1.5", "", false).with("givens", first.givens()));
        assertThat(task.stored().orElseThrow().time()).isGreaterThan(1_700_000_000);
        assertThat(task.credit()).isZero();
        store.update(progress -> progress.preferring(Progress.DICE, "another computer's"));
        assertThat(open(store, lesson).draw()).isEqualTo(first);
        assertThat(StudyReport.html("", LocalDate.EPOCH, List.of(lesson), store, key -> key))
                .contains("-1.5", new PrintedProse(lesson).of(first.solution()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            –4 | -4
            − 4 | -4
            ２５ | 25
            ٢٫٥ | 2.5
            3/4 | 0.75
            -1 1/2 | -1.5
            1½ | 1.5
            ¾ | 0.75
            3×10^3 | 3000
            1,5 x 10^(-2) | 0.015
            2·10⁻³ | 0.002
            10^3 | 1000
            1.250E3 | 1250
            1 200 | 1200
            1'200.5 | 1200.5
            1,200.5 | 1200.5
            1.200,5 | 1200.5
            1,200,000 | 1200000
            0,125 | 0.125
            2,5 | 2.5
            1234,567 | 1234.567
            3.142 | 3.142
            = .5 | 0.5
            0.5. | 0.5
            """)
    void numbersAreReadAsStudentsTypeThem(String typed, double value) {
        assertThat(TypedNumber.read(typed, 3)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,200 | 1200 | Type 1200 or 1.2.
            -6,250 | 6 | Type -6250 or -6.25.
            1.234 | 1234 | Type 1234 or 1.2340.
            25 % | 0.25 | two ways
            1/0 | 1 | one number
            1 2 | 1 | one number
            1,2,3 | 1 | one number
            5 m | 5 | no unit
            1e999 | 1 | one number
            """)
    void aNumberWithTwoReadingsOrNoneIsAskedForAgain(String typed, double expected, String message) {
        assertThatThrownBy(() -> TypedNumber.read(typed, expected)).hasMessageContaining(message);
    }

    @Test
    void aNumberWithTwoReadingsStoresNothingAndWhatWasTypedIsKept() {
        CalculationTask task = open(store, lesson());
        task.keepDraft("1,200");
        assertThatThrownBy(() -> task.answer("1,200")).hasMessageContaining("two numbers");
        assertThat(store.progress().answers()).isEmpty();
        assertThat(open(store, lesson()).typed()).isEqualTo("1,200");
        assertThat(task.terms()).contains("first answer counts");
        assertThat(task.answer(String.valueOf(task.draw().answer()))).isTrue();
        assertThat(task.outcome().orElseThrow().tone()).isEqualTo(Outcome.Tone.RIGHT);
        assertThat(task.credit()).isEqualTo(1);
    }

    @Test
    void noWorkedSolutionOfTheCourseShowsItsLatex() {
        assertThat(Markup.plain("$\\frac{a + 1}{2} \\times \\hue{blue}{\\omega}^{t+1} = \\mathbf{0{,}5}$"))
                .isEqualTo("(a + 1)/2 × ω^(t+1) = 0,5");
        assertThat(Course.bundled().lessons().stream()
                        .flatMap(lesson -> lesson.pages().stream())
                        .flatMap(page -> page.calculations().stream()))
                .hasSizeGreaterThan(18)
                .allSatisfy(each -> assertThat(Markup.plain(each.draw(1).solution()))
                        .doesNotContain("mathbf", "frac", "sqrt", "hue", "\\", "{", "$"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seen / birds | seen / (birds - 20)    | gives no finite number
            seen / birds | 0.5                    | so it can be copied
            0.01         | 1e-9                   | refuses the answer as it is written
            seen / birds | sene / birds           | Did you mean 'seen'?
            seen / birds | seen * random()        | only its givens
            seen / birds | seen * viewRadius      | only its givens
            answer =     | result =               | answer = …
            "seen":      | "near":                | 'seen'
            2:9:1        | 9:2:1                  | never reaches its end
            0.01         | 0                      | must be above 0
            """)
    void aFaultyCalculationIsRefusedOrFailsItsCheck(String old, String wrong, String message) throws IOException {
        Examples.replace(files.resolve("lesson.json"), old, wrong);
        Course.Loaded loaded = Course.bundled().load(files);
        Stream<String> failures = loaded.lessons().stream()
                .flatMap(lesson -> Check.of(lesson).stream())
                .filter(check -> check.statement().contains("calculation"))
                .map(check -> check.test().apply(Workers.ONE))
                .filter(outcome -> !outcome.holds())
                .map(Claim.Outcome::measured);
        assertThat(Stream.concat(loaded.faults().stream(), failures))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void goingFurtherFollowsTheSummaryAndTheLessonIsDoneWithoutIt() {
        Lesson lesson = lesson();
        LessonWalk walk = new LessonWalk(store, lesson, false);
        walk.open(0);
        assertThat(walk.places()).containsExactly(0, 2, 1);
        assertThat(Standing.of(store, lesson).open()).hasSize(2);
        walk.tasks().forEach(task -> task.storeIfFirst(new Progress.Attempt("0", "", false)));
        assertThat(Standing.of(store, lesson).isDone()).isTrue();
        walk.open(walk.turned(1).orElseThrow());
        assertThat(walk.atSummary()).isTrue();
        assertThat(walk.page().id()).isEqualTo("blind");
        walk.open(walk.turned(1).orElseThrow());
        assertThat(walk.page().id()).isEqualTo("see");
        assertThat(walk.atEnd()).isTrue();
    }
}
