package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;

/** Calculations, pictures and first tips in the real window. */
class PracticeTest extends WindowTest {
    private void openPractice() {
        Lesson lesson = COURSE.lesson("finding-a-minimum");
        interact(() -> shell.showLesson(
                lesson, lesson.pages().stream().map(Page::id).toList().indexOf("practice")));
        settled();
    }

    @Test
    void aCalculationIsJudgedSolvedAndDrawnAgainAndItsPictureGrowsOnAClick() {
        openWindow(false);
        openPractice();
        enter("#calculate-update", "99");
        assertThat(words("#outcome-update")).contains("Not quite", "Their sum is");
        click("#another-update");
        assertThat(words("#page")).doesNotContain("Their sum is");
        closeWindow();
        openWindow(false);
        openPractice();
        assertThat(get(() -> ((TextField) node("#calculate-update")).getText())).isEqualTo("99");

        assertThat(get(() -> node(".illustration").getAccessibleText())).startsWith("Three arrows");
        double small = get(() -> place(".illustration").getWidth());
        click(".illustration");
        layOut();
        assertThat(get(() -> place("#large-picture").getWidth())).isGreaterThan(1.5 * small);
    }

    @Test
    void eachPageShowsOneTipAtTheScenesEdgeAndItNeverComesBack() {
        openWindow(false);
        click("#resume");
        await("the first tip", () -> tip().contains("turn it"));
        layOut();
        assertThat(get(() -> place("#tip").getMinY() - place("#scenes").getMinY()))
                .isLessThan(12);
        type(KeyCode.F6, KeyCode.RIGHT);
        settled();
        assertThat(get(this::tip)).isEmpty();
        click("#next");
        await("the second tip", () -> tip().contains("Click one"));
        type(KeyCode.F6, KeyCode.N);
        settled();
        type(KeyCode.ESCAPE);
        click("#next");
        await("the third tip", () -> tip().contains("rewind"));
        click("#timeline");
        closeWindow();
        openWindow(false);
        settled();
        assertThat(get(this::tip)).isEmpty();
    }

    private String tip() {
        return node("#tip").isVisible() ? ((Label) node("#tip .label")).getText() : "";
    }

    @Test
    void theSummaryLeadsToGoingFurther() {
        openWindow(false);
        Lesson lesson = COURSE.lesson("arms-and-angles");
        interact(() -> shell.showLesson(lesson, lesson.mainPages().size() - 1));
        click("#next");
        click("#going-further .hyperlink");
        assertThat(words("#page-counter")).isEqualTo("Going further");
        assertThat(words("#next")).endsWith("Next lesson");
        click("#back");
        assertThat(words("#page-title")).isEqualTo("Summary");
    }
}
