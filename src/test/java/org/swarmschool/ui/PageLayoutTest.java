package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.ui.parts.Widgets;

/** The pages of the course, on a laptop's screen and in the smallest window. */
class PageLayoutTest extends WindowTest {
    private static final List<Dimension2D> SIZES = List.of(new Dimension2D(1366, 768), new Dimension2D(1024, 700));

    @Test
    void theNextStepIsInViewAndTheSceneKeepsItsShare() {
        layOut(Stream.of("five-urges", "write-your-own-rule", "speed-and-density")
                .map(COURSE::lesson)
                .toList());
    }

    @Test
    @Tag("slow")
    void soItIsInEveryLesson() {
        layOut(COURSE.lessons());
    }

    private void layOut(List<Lesson> lessons) {
        openWindow(false);
        // The screen is laid out but not drawn, which is many times quicker.
        interact(() -> Widgets.show(shell.overlays().screen(), false));
        for (Lesson lesson : lessons) {
            interactNoWait(() -> shell.showLesson(lesson, 0));
            Set<Double> placesOfNext = new HashSet<>();
            for (Page page : lesson.pages()) {
                interactNoWait(() -> session().seek(step -> 0));
                await(
                        "the page is shown",
                        () -> session().isCurrent()
                                && !session().frame().orElseThrow().seeking());
                for (Dimension2D size : SIZES) {
                    for (int pass = 0; pass < 3; pass++) { // the column follows the scene's height
                        interactNoWait(() -> {
                            shell.overlays().screen().applyCss();
                            shell.overlays().screen().resize(size.getWidth(), size.getHeight());
                            shell.overlays().screen().layout();
                        });
                    }
                    interactNoWait(() -> {
                        check(page, lesson.id() + "/" + page.id() + " at " + size.getWidth());
                        placesOfNext.add(place("#next").getMinX());
                    });
                }
                int turns =
                        lesson.pages().indexOf(page) + 1 == lesson.mainPages().size() ? 2 : 1; // past the summary
                interactNoWait(() -> shell.screen().turn(turns));
            }
            assertThat(placesOfNext).as("Next stays under the pointer").hasSize(1);
        }
    }

    private void check(Page page, String name) {
        List<String> buttons = new ArrayList<>(List.of("#back", "#next"));
        page.prediction().ifPresent(any -> buttons.add("#predict"));
        page.curve().ifPresent(any -> buttons.add("#run-curve"));
        page.sweep().ifPresent(any -> buttons.add("#page-sweep"));
        for (String button : buttons) {
            assertThat(place("#left-column").contains(place(button)))
                    .as(button + " is in view on " + name)
                    .isTrue();
            assertThat(place(button).getMinY())
                    .as(button + " does not scroll on " + name)
                    .isGreaterThanOrEqualTo(place("#page").getMaxY());
            assertThat(node(button).lookupAll(".text"))
                    .as(button + " is not cut on " + name)
                    .noneMatch(words -> ((Text) words).getText().endsWith("..."));
        }
        boolean asksInText = page.challenge().isPresent()
                || !page.calculations().isEmpty()
                || !page.quiz().isEmpty()
                || !page.sentences().isEmpty();
        assertThat(buttons)
                .as("the button that stands out on " + name)
                .filteredOn(button -> node(button).getStyleClass().contains("accent"))
                .isEqualTo(buttons.size() > 2 ? buttons.subList(2, 3) : asksInText ? List.of() : List.of("#next"));
        assertThat(place("#page").getHeight())
                .as("room for the text on " + name)
                .isGreaterThan(200);
        boolean besideScene = node("#drawer").isVisible() || node("#inspector").isVisible();
        if (!besideScene && page.large().isEmpty()) {
            // A plot that is tall enough to read takes a little from the scene.
            double least = page.plots().isEmpty() ? 0.42 : 0.38;
            assertThat(sceneShare()).as("the scene's share on " + name).isGreaterThanOrEqualTo(least);
        }
    }
}
