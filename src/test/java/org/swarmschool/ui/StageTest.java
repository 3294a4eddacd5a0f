package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.SubScene;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Subject;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SequenceFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Run;

/** The room that the scene gets, and what stands round it. */
class StageTest extends WindowTest {
    @TempDir
    Path folder;

    @BeforeEach
    void open() {
        openWindow(false);
        resize(1366, 768);
    }

    @Test
    void aModelsOwnChartsGrowForAHall() {
        Model<?> model = Catalogue.model("evolution");
        Run run = model.run(model.presets().get(0)).with(model.edit("population=4"));
        interact(() -> shell.showSandbox(Opening.of(Subject.of(run)).playing(false, 1)));
        settled();
        interact(() -> shell.look().set(shell.look().get().presenting(true)));
        settled();
        assertThat(get(() -> node(".strip").getLayoutBounds().getHeight()
                        / shell.screen().bench().orElseThrow().getHeight()))
                .isGreaterThan(0.29);
    }

    @Test
    void theSceneHasMostOfTheRoomBesideAReadablePlotMoreWhenPresentingAndNearlyAllOnRequest() throws IOException {
        Path lesson = Examples.lessonIn(folder);
        Files.writeString(lesson.resolve("en.md"), "# Sight\n\n## Flying blind {#blind}\n\nThis page has no task.");
        Files.writeString(lesson.resolve("lesson.json"), """
                {"version": 1, "setup": {"model": "boids", "preset": "line-2"},
                 "pages": [{"id": "blind", "controls": ["viewRadius"], "plots": ["polarisation"]}]}
                """);
        interact(() -> shell.files().open(lesson));
        settled();
        assertThat(words(".lesson .controls")).contains("View radius");
        assertThat(share()).isGreaterThan(0.43);
        assertThat(get(() -> place("#plot-polarisation").getHeight()))
                .as("tall enough to read")
                .isGreaterThan(200);
        interact(() -> shell.look().set(shell.look().get().presenting(true)));
        settled();
        assertThat(share()).isGreaterThan(0.45);
        type(KeyCode.F6, KeyCode.F);
        settled();
        assertThat(share()).isGreaterThan(0.9);
        assertThat(words(".controls-row")).contains("View radius");
        type(KeyCode.ESCAPE);
        assertThat(words(".lesson .controls")).contains("View radius");
    }

    @Test
    void dividersMoveByMouseAndKeysAndAreRemembered() {
        openLesson();
        double before = width("#left-column");
        drag("#divider-left").dropBy(60, 0);
        interact(() -> node("#divider-left").requestFocus());
        type(KeyCode.RIGHT);
        assertThat(width("#left-column")).isCloseTo(before + 84, within(2.0));
        closeWindow();
        open();
        openLesson();
        assertThat(width("#left-column")).isCloseTo(before + 84, within(2.0));
    }

    @Test
    void aPlotChangesPlacesWithTheSceneAndBack() {
        openLesson();
        double sceneHeight = get(() -> scene().getHeight());
        click(".plot .enlarge");
        layOut();
        assertThat(get(() -> node("#plot-polarisation").getLayoutBounds().getHeight()))
                .isGreaterThan(0.9 * sceneHeight);
        assertThat(get(() -> scene().getHeight())).isBetween(100.0, 220.0);
        click(".plot .enlarge");
        layOut();
        assertThat(get(() -> scene().getHeight())).isEqualTo(sceneHeight);
    }

    @Test
    void toolsOpenBesideAPlayingSceneAndTheVerdictComesIntoViewInTheSmallestWindow() {
        resize(1024, 700);
        openLesson();
        click("#more");
        assertThat(words("#drawer")).contains("View radius", "Cohesion");
        click("#notebook");
        assertThat(words(".lesson .controls")).contains("View radius").doesNotContain("Cohesion");
        click("#answer-same");
        click("#predict");
        settled();
        click("#predict");
        await(
                "the verdict is in view",
                () -> node("#outcome").isVisible() && place("#page").contains(place("#outcome .verdict")));
        assertThat(get(() -> place("#drawer").getMinX() - place("#scene-1").getMaxX()))
                .isPositive();
        assertThat(get(() -> shell.overlays().hasDialog())).isFalse();
    }

    @Test
    void aTeacherMakesASequenceSavesItAndStepsThroughItWithAClicker() {
        for (String preset : List.of("line-1", "eight-1")) {
            openSandbox("boids", preset, 3);
            interact(() -> shell.files().addToSequence(shell.screen().bench().orElseThrow()));
            enter("#slide-heading", "Why <b>" + preset + "</b>?");
        }
        click("#home");
        click("#tab-demonstrations");
        click("#scene-2 .sequence-earlier");
        Path file = folder.resolve("mine.json");
        SequenceFile.save(
                SequenceFile.parse(shell.store().progress().preferences().get("sequence"), ""), file);
        interact(() -> shell.files().open(file));
        assertThat(settled().first().run().preset()).isEqualTo("eight-1");
        assertThat(words(".controls-row")).contains("Alignment");
        type(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
        assertThat(settled().first().run().preset()).isEqualTo("line-1");
        assertThat(words("#question")).isEqualTo("Why <b>line-1</b>?");
        type(KeyCode.ESCAPE);
        assertThat(words("#demonstration-1"))
                .contains(Sequence.demonstrations().slides().get(0).question());
    }

    @Test
    @Tag("javafx-3d")
    void theRendererIsChosenInTheMenuAndRemembered() {
        openSandbox("boids", "line-1", 3);
        interact(() -> shell.chooseRenderer(Launch.Rendering.SOLID));
        settled();
        assertThat(get(() -> showing(scene()).anyMatch(SubScene.class::isInstance)))
                .isTrue();
        assertThat(RendererChoice.remembered(home)).isEqualTo(Launch.Rendering.SOLID);
        assertThat(get(() -> scene().drawing().agents().count())).isPositive();
    }

    @Test
    void aGraphicsCardIsToldFromSoftwareOpenGl() throws IOException {
        assertThat(RendererChoice.hasGraphicsCard("Linux", folder, Map.of())).isFalse();
        assertThat(RendererChoice.hasGraphicsCard("Windows 11", folder, Map.of()))
                .isTrue();
        Files.createFile(Files.createDirectory(folder.resolve("dri")).resolve("renderD128"));
        assertThat(RendererChoice.hasGraphicsCard("Linux", folder, Map.of())).isTrue();
        assertThat(RendererChoice.hasGraphicsCard("Linux", folder, Map.of("LIBGL_ALWAYS_SOFTWARE", "1")))
                .isFalse();
    }

    private void openLesson() {
        try {
            Path lesson = Examples.lessonIn(Files.createTempDirectory(folder, "lessons"));
            interact(() -> shell.files().open(lesson));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        settled();
    }

    private double share() {
        layOut();
        return get(this::sceneShare);
    }

    private double width(String query) {
        layOut();
        return get(() -> place(query).getWidth());
    }
}
