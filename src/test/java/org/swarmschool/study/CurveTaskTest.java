package org.swarmschool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarmschool.tools.SimulatedStudent.draw;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.export.Worksheet;
import org.swarmschool.lesson.Check;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.sim.Workers;

class CurveTaskTest {
    private final ProgressKeeper keeper = new UnsavedProgress(Progress.NONE);

    @TempDir
    Path folder;

    private Path own;

    @BeforeEach
    void writeLesson() throws IOException {
        own = Examples.withCurve(Examples.lessonIn(folder));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1 0.9 0.5 0.2|0.1 0.9 0.5 0.2|and then falls, as you drew it. It turns near 5. Yours is close.",
                "0.1 0.5 0.9 0.2|0.1 0.9 0.5 0.2|It turns near 5. Yours does so later, near 10.",
                "0.1 0.4 0.6 0.9|0.1 0.9 0.5 0.2|but yours rises. It turns near 5. It ends near 0.2. Yours ends higher",
                "0.9 0.6 0.3 0.0|0.9 0.9 0.9 0.3|half of its change near 13. Yours does so earlier, near 7.5.",
                "0.5 0.55 0.48 0.5|0.2 0.9 0.85 0.9|The curve rises, but yours stays level.",
                "0.9 0.1 0.9 0.1|0.5 0.5 0.5 0.5|stays level, but yours falls, and then turns 2 times."
            })
    void theFeedbackNamesWhatDiffers(String drawn, String truth, String expected) {
        List<Outcome> lines =
                CurveFeedback.of(lesson().pages().get(1).curve().orElseThrow(), points(drawn), points(truth));
        assertThat(String.join(" ", lines.stream().map(Outcome::words).toList()))
                .contains(expected);
    }

    @Test
    void halfACurveOutlastsAReloadAndOnlyTheFirstWholeOneCounts() {
        CurveTask first = task();
        Stream.of("ArrowUp", "RIGHT", "ArrowUp").forEach(first::press);
        assertThat(first.canStart()).isFalse();
        assertThat(keeper.progress().answers()).isEmpty();

        CurveTask second = task();
        assertThat(second.press("End")).isTrue();
        assertThat(second.press("Tab")).isFalse();
        second.start();
        assertThat(second.stored().orElseThrow().given()).isEqualTo("xA..................A");
        assertThat(second.draft()).isEmpty();
        assertThat(draw(task(), 1, 0).stored()).isEqualTo(second.stored());
        assertThat(task().credit()).isEqualTo(1);
    }

    @Test
    void aCurveThatNoPadCouldDrawEarnsNothing() {
        keeper.update(progress -> progress.answering(task().key(), new Progress.Attempt("<b>", "", true)));
        assertThat(task().credit()).isZero();
        assertThat(task().isValid()).isFalse();
    }

    @Test
    void aClickerRevealsItToAClassAndNothingIsStored() {
        LessonWalk walk = new LessonWalk(keeper, lesson(), true);
        walk.open(1);
        CurveTask task = (CurveTask) walk.due().orElseThrow();
        draw(task, 0, 1).start();
        assertThat(walk.due()).contains(task);
        task.measured(points("0 1"));
        assertThat(walk.due()).isEmpty();
        assertThat(task.feedback()).extracting(Outcome::tone).containsOnly(Outcome.Tone.RIGHT);
        assertThat(task().isDone()).isFalse();
        assertThat(task().draft()).isEmpty();
    }

    @Test
    void onlyTheWorksheetsKeyHasTheCurve() {
        assertThat(Worksheet.html(lesson(), Worksheet.Form.SHEET))
                .contains("<svg", "View radius")
                .doesNotContain("<ellipse", "see each other");
        assertThat(Worksheet.html(lesson(), Worksheet.Form.KEY)).contains("<ellipse", "see each other");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[\"rises\"]|[\"rises\"]|",
                "[\"rises\"]|[\"falls\"]|it rises",
                "[\"rises\"]|[\"rises\"], \"turn\": {\"atMost\": 5}|but is missing",
                "\"at\": 0,|\"at\": 15,|it must be at most 0.5",
                "[0, 1]|[0, 0.5]|leaves its range",
                "\"added\": 2,|\"readouts\": [\"polarisation\"],|a plot, readout or sweep"
            })
    void checkHoldsAPageToWhatItClaims(String old, String changed, String fault) throws IOException {
        Examples.replace(own.resolve("lesson.json"), old, changed);
        List<String> faults = Check.of(lesson()).stream()
                .filter(check -> check.place().equals("sight/draw"))
                .map(check -> check.test().apply(Workers.ALL))
                .filter(outcome -> !outcome.holds())
                .map(outcome -> outcome.measured())
                .toList();
        assertThat(faults).hasSize(fault == null ? 0 : 1).allMatch(words -> words.contains(fault));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[0, 5, 15]|[5, 0]|from the lowest to the highest", "[0, 1]|[1, 1]|lower end of the axis first"})
    void axesThatCannotBeDrawnOnAreRefused(String old, String changed, String message) throws IOException {
        Examples.replace(own.resolve("lesson.json"), old, changed);
        assertThatThrownBy(this::lesson).hasMessageContaining(message);
    }

    private Lesson lesson() {
        return Course.bundled().loadWhole(own).get(0);
    }

    private CurveTask task() {
        Lesson lesson = lesson();
        return (CurveTask) Task.onPage(keeper, lesson, lesson.pages().get(1)).get(0);
    }

    /** Heights at even places from 0 to 15. */
    private static List<Point> points(String heights) {
        String[] each = heights.split(" ");
        return IntStream.range(0, each.length)
                .mapToObj(i -> new Point(15.0 * i / (each.length - 1), Double.parseDouble(each[i])))
                .toList();
    }
}
