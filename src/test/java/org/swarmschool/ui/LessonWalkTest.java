package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Lens;
import org.swarmschool.export.SceneImage;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Prediction;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Workers;
import org.swarmschool.ui.parts.SketchView;

/** A student takes the manual's example lesson, which has one of everything. */
class LessonWalkTest extends WindowTest {
    private void openLesson(boolean uses3d) throws IOException {
        openWindow(uses3d);
        openExampleLesson();
    }

    @Test
    void theFirstLessonOpensFromItsCardAndEveryPageShowsMovingAgents() {
        openWindow(false);
        Lesson lesson = COURSE.lessons().get(0);
        click("#lesson-" + lesson.id());
        for (Page page : lesson.pages()) {
            assertShowsMovingAgents(page);
            click("#next");
        }
        assertThat(words("#page"))
                .contains("Summary", "Still to do", COURSE.lessons().get(1).title());
        click("#next");
        assertThat(words("#page-title"))
                .isEqualTo(COURSE.lessons().get(1).pages().get(0).title());
        click("#home");
        assertThat(words("#lesson-" + lesson.id())).contains("tasks left").doesNotContain("Done");
    }

    @Test
    @Tag("javafx-3d")
    void aPageShowsMovingAgentsInJavaFx3d() {
        openWindow(true);
        interact(() -> shell.showLesson(COURSE.lessons().get(0), 0));
        assertShowsMovingAgents(COURSE.lessons().get(0).pages().get(0));
    }

    private void assertShowsMovingAgents(Page page) {
        assertThat(words("#page-title")).isEqualTo(page.title());
        if (settled().playing()) {
            click("#play");
        }
        settled();
        BufferedImage before = pixels();
        assertThat(shareOfAgentsDrawn(before))
                .as("agents drawn on " + page.id())
                .isGreaterThan(0.8);
        interact(() -> session().seek(step -> step + 30));
        settled();
        assertThat(SceneImage.pixels(pixels())).isNotEqualTo(SceneImage.pixels(before));
    }

    /** Of the agents in view, those at whose place the picture differs from the bare ground and sky. */
    private double shareOfAgentsDrawn(BufferedImage picture) {
        Drawing drawing = get(() -> scene().drawing());
        Lens lens = get(() -> scene().lens());
        int width = (int) lens.width();
        int[] empty = new int[width * (int) lens.height()];
        Arrays.fill(empty, drawing.theme().ground());
        drawing.scenery().ifPresent(scenery -> scenery.paint(lens, empty));
        return drawing.agents()
                .flatMap(agent -> lens.project(agent.position()).stream())
                .filter(at -> at.x() > 3
                        && at.x() < picture.getWidth() - 3
                        && at.y() > 3
                        && at.y() < picture.getHeight() - 60)
                .mapToInt(at -> IntStream.of(picture.getRGB((int) at.x() - 2, (int) at.y() - 2, 5, 5, null, 0, 5))
                                .anyMatch(pixel -> Math.abs((pixel >> 8 & 255)
                                                - (empty[(int) at.y() * width + (int) at.x()] >> 8 & 255))
                                        > 50)
                        ? 1
                        : 0)
                .average()
                .orElse(0);
    }

    @Test
    void aPredictionIsJudgedByTheRunAndAChallengeIsSeenToBeMet() throws IOException {
        openLesson(false);
        click("#answer-same");
        click("#predict");
        assertThat(settled().twinned()).isTrue();
        assertThat(get(() -> shell.overlays().lookup("#control-viewRadius").isDisabled()))
                .isTrue();
        click("#predict");
        await("the result shows", () -> shell.overlays().lookup("#outcome").isVisible());
        Prediction prediction = get(() -> shell.screen().lesson().orElseThrow().page())
                .prediction()
                .orElseThrow();
        assertThat(words("#outcome"))
                .contains(
                        "The run says otherwise",
                        "About as well",
                        prediction.experiment().describe(prediction.experiment().perform(Workers.ONE)),
                        "from its own side")
                .containsSubsequence("You said", "from its own side", "The answer", "Much less", "bird to bird");
        assertThat(get(() -> ((SketchView) node("#plot-polarisation"))
                        .sketch()
                        .marks()
                        .toString()))
                .contains("Measured", "A · View radius 3.5 units · mean", "B · View radius 0 units · mean");
        click("#next");
        click("#hint");
        assertThat(words("#page")).contains("What is behind a bird?").doesNotContain("Goal met");
        enter("#control-viewRadius .number", "15");
        enter("#control-viewAngle .number", "3,15");
        await("the goal is met", () -> shell.overlays().lookup("#outcome").isVisible());
        shell.store().flush();
        assertThat(ProgressStore.open(home, trouble -> {}).progress().answers())
                .hasEntrySatisfying(
                        "sight/blind/prediction",
                        attempt -> assertThat(attempt.given()).isEqualTo("same"))
                .hasEntrySatisfying(
                        "sight/see/challenge",
                        attempt -> assertThat(attempt.right()).isTrue());
    }

    @Test
    void aWholeLessonCanBeDoneByKeyboard() throws IOException {
        openLesson(false);
        type(KeyCode.F6, KeyCode.RIGHT, KeyCode.N);
        assertThat(get(() -> session().camera().get().turn())).isPositive();
        assertThat(settled().first().drawing().selected()).isZero();
        assertThat(words("#inspector")).contains("Bird 0");
        type(KeyCode.ESCAPE);
        tabTo("#answer-same");
        type(KeyCode.DOWN);
        if (!get(() -> ((RadioButton) shell.overlays().lookup("#answer-less")).isSelected())) {
            type(KeyCode.SPACE);
        }
        tabTo("#predict");
        type(KeyCode.SPACE);
        settled();
        type(KeyCode.SPACE);
        await("the result shows", () -> shell.overlays().lookup("#outcome").isVisible());
        assertThat(words("#outcome")).contains("The run agrees with you");
        type(KeyCode.PAGE_DOWN);
        settled();
        for (String control : List.of("#control-viewRadius", "#control-viewAngle")) {
            tabTo(control + " .slider");
            type(KeyCode.END);
        }
        await("the goal is met", () -> shell.overlays().lookup("#outcome").isVisible());
        tabTo("#answer-one");
        type(KeyCode.SPACE);
        tabTo("#check-most");
        type(KeyCode.SPACE);
        assertThat(words("#outcome-most")).contains("Not quite");
        tabTo("#next");
        type(KeyCode.SPACE);
        assertThat(words("#page")).contains("You have done the whole lesson");
        type(KeyCode.SPACE);
        assertThat(words("#lesson-sight")).contains("Done");
    }

    private void tabTo(String query) {
        for (int presses = 0;
                presses < 80 && !get(() -> shell.overlays().lookup(query).isFocused());
                presses++) {
            type(KeyCode.TAB);
        }
        assertThat(get(() -> shell.overlays().lookup(query).isFocusVisible()))
                .as("Tab reaches " + query)
                .isTrue();
    }

    @Test
    void beforeAClassTheAnswerWaitsForTheTeacherAndNothingIsStored() throws IOException {
        openLesson(false);
        interact(() -> shell.look().set(shell.look().get().presenting(true)));
        click("#predict");
        settled();
        click("#predict");
        await(
                "the run is over",
                () -> ((Button) shell.overlays().lookup("#predict")).getText().startsWith("Reveal"));
        assertThat(words("#page")).doesNotContain("Measured");
        click("#predict");
        assertThat(words("#outcome")).contains("Much less", "bird to bird");
        boolean playing = settled().playing();
        type(KeyCode.SPACE);
        assertThat(settled().playing()).isNotEqualTo(playing);
        assertThat(shell.store().progress().answers()).isEmpty();
    }

    @Test
    void aClickerRunsThePredictionThenRevealsItThenTurnsThePage() throws IOException {
        openLesson(false);
        interact(() -> shell.look().set(shell.look().get().presenting(true)));
        type(KeyCode.PAGE_DOWN);
        assertThat(settled().twinned()).isTrue();
        assertThat(words("#page")).doesNotContain("Measured");
        type(KeyCode.PAGE_DOWN);
        await("the answer shows", () -> node("#outcome").isVisible());
        assertThat(words("#outcome")).contains("Much less");
        type(KeyCode.PAGE_DOWN);
        assertThat(words("#page-title")).isEqualTo("Seeing all");
    }

    @Test
    void aShowOfHandsStandsBesideTheResultAndGoesWithThePage() throws IOException {
        openLesson(false);
        assertThat(words("#page")).doesNotContain("Show of hands");
        interact(() -> shell.look().set(shell.look().get().presenting(true)));
        click(".open-vote");
        type(KeyCode.DIGIT3, KeyCode.R, KeyCode.DIGIT0, KeyCode.ENTER, KeyCode.DIGIT1, KeyCode.DIGIT0, KeyCode.ENTER);
        type(KeyCode.DIGIT1, KeyCode.TAB, KeyCode.DIGIT4, KeyCode.PAGE_DOWN);
        settled();
        assertThat(words("#drawer")).doesNotContain("✓");
        type(KeyCode.PAGE_DOWN);
        await("the answer shows", () -> node("#outcome").isVisible());
        assertThat(Stream.of("before-same", "before-less", "after-same", "after-less")
                        .map(field -> words("#share-" + field)))
                .containsExactlyElementsOf(
                        Stream.of(0.75, 0.25, 0.2, 0.8).map(Numbers::percent).toList());
        assertThat(words("#drawer")).containsSubsequence("Much less", "✓");
        type(KeyCode.PAGE_DOWN);
        assertThat(get(() -> node("#drawer").isVisible())).isFalse();
        assertThat(shell.store().progress().answers()).isEmpty();
    }

    @Test
    void aCurveIsDrawnByKeyboardAndThenMeetsTheTrueOne() throws IOException {
        openWindow(false);
        Path folder = Examples.withCurve(Examples.lessonIn(home.resolve("lessons")));
        interact(() -> shell.files().open(folder));
        settled();
        click("#next");
        assertThat(get(() -> node("#run-curve").isDisabled())).isTrue();
        tabTo("#curve");
        type(KeyCode.END, KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN);
        click("#run-curve");
        await("the feedback shows", () -> node("#curve-outcome").isVisible());
        assertThat(words("#curve-outcome")).contains("The curve rises, but yours falls.", "see each other");
    }

    @Test
    void aPredictionThatIsLeftInMidRunIsJudgedAndTheSummaryLinksToWhatIsOpen() throws IOException {
        openLesson(false);
        click("#answer-less");
        interact(() -> {
            ((Button) node("#predict")).fire();
            shell.screen().turn(2);
        });
        await(
                "it is judged",
                () -> shell.store()
                        .progress()
                        .answers()
                        .get("sight/blind/prediction")
                        .right());
        assertThat(words("#open-tasks"))
                .contains("Still to do: 2", "Meet the challenge", "Answer question 1")
                .doesNotContain("prediction");
        click("#open-tasks .hyperlink");
        assertThat(words("#page-title")).isEqualTo("Seeing all");
    }

    @Test
    void aSavedLessonReloadsAtItsPageAndABrokenOneIsReported() throws IOException {
        openLesson(false);
        click("#next");
        Examples.replace(home.resolve("lessons/sight/en.md"), "Seeing all", "Seeing everyone");
        await(
                "it reloads",
                () -> shell.screen().lesson().orElseThrow().page().title().equals("Seeing everyone"));
        Examples.replace(home.resolve("lessons/sight/lesson.json"), "\"plots\"", "\"plot\"");
        await("it complains", () -> shell.overlays().hasDialog());
        assertThat(words("#failure")).contains("Did you mean 'plots'?");
        assertThat(words("#page-title")).isEqualTo("Seeing everyone");
    }

    @Test
    void theWindowResumesWhereTheStudentLeftOff() {
        openWindow(false);
        click("#resume");
        click("#next");
        closeWindow();
        openWindow(false);
        assertThat(words("#page-title"))
                .isEqualTo(COURSE.lessons().get(0).pages().get(1).title());
    }
}
