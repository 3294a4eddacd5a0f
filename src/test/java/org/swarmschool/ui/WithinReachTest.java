package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.swarmschool.sim.BadInput;
import org.swarmschool.ui.parts.EquationView;

/** Lists, dialogs and equations show all that they hold, and a dialog can be left. */
class WithinReachTest extends WindowTest {
    @BeforeEach
    void open() {
        openWindow(false);
    }

    @Test
    void theHomeListScrollsToItsLastLessonAfterComingBackFromOne() {
        resize(1600, 860); // what a screen of 1600 by 900 leaves
        interact(() -> shell.showLesson(COURSE.lessons().get(0), 0));
        settled();
        interact(shell::showHome);
        String last =
                "#lesson-" + COURSE.lessons().get(COURSE.lessons().size() - 1).id();
        await(
                "the last card is laid out",
                () -> node(last + " .cover") instanceof Region cover && cover.getHeight() > 0);
        interact(() -> ((ScrollPane) node(".home .scroll-pane")).setVvalue(1));
        layOut();
        assertThat(get(() -> place(last).getMaxY())).isBetween(700.0, 860.0);
    }

    @Test
    void aMessageOfSeveralLinesNeedsNoScrolling() {
        interact(() -> shell.report(new BadInput("This file cannot be read. ".repeat(10))));
        layOut();
        assertThat(get(() -> place("#failure").getHeight()))
                .isGreaterThan(50)
                .isLessThanOrEqualTo(get(() -> place(".dialog-box .viewport").getHeight()));
    }

    @Test
    void escapeClosesADialogFromItsTextField() {
        openSandbox("boids", "line-1", 0);
        interact(() -> shell.files().addToSequence(shell.screen().bench().orElseThrow()));
        await("the heading has the focus", () -> node("#slide-heading").isFocused());
        type(KeyCode.ESCAPE);
        assertThat(get(shell.overlays()::hasDialog)).isFalse();
    }

    @Test
    void theInspectorBreaksLongEquationsAndHardlyShrinksThem() {
        interact(() -> shell.showLesson(COURSE.lesson("choosing-a-home"), 1));
        settled();
        type(KeyCode.F6, KeyCode.N);
        await("an agent is explained", () -> node("#inspector").isVisible());
        layOut();
        assertThat(get(() -> node("#inspector").lookupAll("*").stream()
                        .filter(EquationView.class::isInstance)
                        .map(line -> line.getLayoutBounds().getWidth() / line.prefWidth(-1))
                        .toList()))
                .hasSizeGreaterThan(10)
                .allSatisfy(fit -> assertThat(fit).isGreaterThan(0.75));
    }
}
