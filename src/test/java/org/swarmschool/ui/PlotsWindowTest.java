package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.swarmschool.export.Png;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SweepPlan;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Run;
import org.swarmschool.study.CalculationTask;
import org.swarmschool.study.Task;

/** Building plots, carrying them along, and the few tools of a first page. */
class PlotsWindowTest extends WindowTest {
    @BeforeEach
    void open() {
        openWindow(false);
        resize(1366, 768);
    }

    @Test
    void aDemonstrationsPlotsStandBesideItsSceneAndGoOnIntoItsSandboxWhereAnotherIsBuilt() {
        Sequence all = Sequence.demonstrations();
        int fireflies = all.slides().stream()
                .map(slide -> slide.plots().contains("synchrony"))
                .toList()
                .indexOf(true);
        interact(() -> shell.showSequence(all, fireflies));
        interact(() -> shell.present(false));
        settled();
        assertThat(get(() ->
                        place("#plot-synchrony").getMinX() - place("#scenes").getMaxX()))
                .isPositive();
        click("#explore");
        settled();
        click("#new-plot");
        click("#tick-speed");
        click("#tick-radius");
        click("#plot-add");
        assertThat(get(() -> session().setup().orElseThrow().plots()))
                .containsExactly("raster:colour", "synchrony", "lines:speed+radius");
        assertThat(settled().first().numbers()).containsOnlyKeys("colour");
    }

    @Test
    void thePictureOfASweepMakesItsSweepAgain() throws IOException {
        Model<?> boids = Catalogue.model("boids");
        Run run = boids.run("classic", 1);
        SweepPlan plan = new SweepPlan(
                boids.parameter("cohesion", run.start()), List.of("1", "4"), 2, 5, boids.metric("radius", run));
        byte[] png = Png.bytes(
                new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB),
                Optional.of(Setup.of(run).swept(plan)));
        Path file = Files.write(home.resolve("sweep.png"), png);
        interact(() -> shell.files().open(file));
        await("it has been made", () -> shell.sweeps().last(any -> true).isPresent());
        assertThat(shell.sweeps().last(any -> true).orElseThrow().spreads(plan.metric()))
                .hasSize(2);
    }

    @Test
    void aFirstPageHasFewThingsToPressAndTheRestIsOneClickAway() {
        interact(() -> shell.showLesson(COURSE.lesson("choosing-a-home"), 0));
        settled();
        assertThat(pressable())
                .hasSizeLessThanOrEqualTo(10)
                .contains("play", "next")
                .doesNotContain("export");
        click("#set-tie");
        assertThat(settled().first().settings().toString()).contains("valueB=3");
        click("#all-tools");
        assertThat(pressable()).contains("export", "compare", "step", "camera-top", "inspect", "reset", "notebook");
    }

    @Test
    void aCalculationsGivensAreInItsScene() {
        Lesson lesson = COURSE.lesson("following-the-crowd");
        interact(() -> shell.showLesson(lesson, 2));
        CalculationTask task = (CalculationTask)
                Task.onPage(shell.store(), lesson, lesson.pages().get(2)).get(0);
        assertThat(settled().first().settings().toString())
                .contains(task.draw().givens().split(" ")[0] + " ");
    }

    /** Besides the page's own words and controls. Its row of dots counts as one. */
    private List<String> pressable() {
        layOut();
        return get(() -> {
            Set<Node> own = Stream.of("#page", ".lesson .controls .content")
                    .flatMap(query -> showing(node(query)))
                    .collect(Collectors.toSet());
            return showing(shell.overlays())
                    .filter(node -> (node instanceof ButtonBase || node instanceof Slider || node instanceof TextField)
                            && !own.contains(node)
                            && !node.isDisabled()
                            && !node.getParent().isMouseTransparent())
                    .map(node -> Objects.requireNonNullElse(
                            node.getId(), node.getStyleClass().get(0)))
                    .distinct()
                    .toList();
        });
    }
}
