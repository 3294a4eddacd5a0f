package org.swarmschool;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.export.SavedRun;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SequenceFile;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

/** Each folder here was written by that release. The files never change: the code must go on fitting them. */
class ReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-1");
    private static final Path SECOND = Path.of("src/test/resources/release-2");
    static final Path THIRD = Path.of("src/test/resources/release-3");

    static List<String> presets() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(RELEASE.resolve("presets.txt")));
        lines.addAll(Files.readAllLines(SECOND.resolve("presets.txt")));
        lines.addAll(Files.readAllLines(THIRD.resolve("presets.txt")));
        return lines;
    }

    /** A line is a model, a preset, a step, and what the release gave there with seed 3. */
    @ParameterizedTest
    @MethodSource("presets")
    void everyPresetGivesTheReleasedNumbers(String line) {
        String[] words = line.split(" ", 4);
        assertThat(numbers(Catalogue.model(words[0]).run(words[1], 3), Integer.parseInt(words[2])))
                .contains(words[3].split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"twins.json", "twins.png"})
    void savedTwinsReplayToTheReleasedNumbers(String file) throws IOException {
        Setup setup = SavedRun.in(RELEASE.resolve(file)).orElseThrow();
        List<String> expected = Files.readAllLines(RELEASE.resolve("twins.txt"));
        assertThat(setup.camera()).isEqualTo(new Camera(Camera.Mode.FOLLOW, 30, 5, 1.2, Vec3.ZERO));
        assertThat(setup.agent()).isEqualTo(7);
        assertThat(numbers(setup.run(), setup.step())).contains(expected.get(0).split(" "));
        assertThat(numbers(setup.twin().orElseThrow(), setup.step()))
                .contains(expected.get(1).split(" "));
    }

    @Test
    void progressOpensWholeAndSurvivesBeingSavedAgain(@TempDir Path folder) throws IOException {
        ProgressStore store = savedAgain(RELEASE, folder);
        Progress progress = store.progress();

        assertThat(progress.seen()).hasSize(3).contains(progress.last());
        assertThat(progress.answers().values()).containsExactly(new Progress.Attempt("fewer", "0.42 to 0.61", false));
        assertThat(progress.preferences()).containsEntry("student", "Zoë Łęcka").containsEntry("theme", "DARK");
        assertThat(progress.notebook())
                .extracting(Progress.Entry::text)
                .containsExactly("Без шума <b>quieter</b>\nsecond line", "No picture");
        assertThat(store.picture(progress.notebook().get(0)))
                .contains(Files.readAllBytes(RELEASE.resolve("twins.png")));
    }

    @Test
    void theSecondReleasesProgressKeepsItsAnswersDraftsAndSequence(@TempDir Path folder) throws IOException {
        Progress progress = savedAgain(SECOND, folder).progress();
        assertThat(progress.seen()).hasSize(8);
        assertThat(progress.answers())
                .hasSize(6)
                .containsEntry("seven-rules/repel/prediction@2", new Progress.Attempt("point", "", false))
                .containsEntry("seven-rules/split/challenge", new Progress.Attempt("reshuffle=false", "", true))
                .containsEntry(
                        "seven-rules/quiz/explain-emerge@2",
                        new Progress.Attempt("Każda pszczoła <follows> two others.", "compared", false));
        assertThat(progress.notebook())
                .extracting(Progress.Entry::text)
                .containsExactly("Tighter with a stronger pull.");
        assertThat(progress.preferences()).containsEntry("rules/own/blank", "force f = velocity/2t");
        assertThat(SequenceFile.parse(progress.preferences().get("sequence"), "")
                        .slides())
                .containsExactly(SequenceFile.open(SECOND.resolve("sequence.json"))
                        .slides()
                        .get(0));
    }

    /** The sequence has a scene for each example of typed rules. In some, the rules arrive during the run. */
    @Test
    void aSequenceOpensWholeAndItsTypedRulesGiveTheReleasedNumbers() throws IOException {
        List<Sequence.Slide> slides =
                SequenceFile.open(SECOND.resolve("sequence.json")).slides();
        List<String> expected = Files.readAllLines(SECOND.resolve("sequence.txt"));
        assertThat(slides).hasSameSizeAs(expected);
        assertThat(slides.get(0).question()).isEqualTo("Warum <b>so</b>? Почему?");
        assertThat(slides.get(0).controls())
                .extracting(Parameter::key)
                .containsExactly("flower.x", "flower.y", "flower.z");
        assertThat(slides.get(0).plots()).containsExactly("radius");
        assertThat(slides.get(0).speed()).isEqualTo(2);
        for (int i = 0; i < slides.size(); i++) {
            Setup setup = slides.get(i).setup();
            assertThat(numbers(setup.run(), setup.step()))
                    .as(slides.get(i).question())
                    .contains(expected.get(i).split(" "));
        }
    }

    /** A copy of a release's progress, which this code has opened, saved and opened again. */
    static ProgressStore savedAgain(Path release, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(release.resolve("progress"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(release.relativize(file)));
            }
        }
        List<ProgressStore.Trouble> troubles = new ArrayList<>();
        ProgressStore.open(folder.resolve("progress"), troubles::add).update(old -> old.preferring("textSize", "1.2"));
        ProgressStore store = ProgressStore.open(folder.resolve("progress"), troubles::add);
        assertThat(troubles).isEmpty();
        return store;
    }

    @Test
    void aTeachersLessonOpensWhole() {
        Course.Loaded loaded = Course.bundled().load(RELEASE.resolve("what-a-bird-sees"));
        assertThat(loaded.faults()).isEmpty();
        List<Page> pages = loaded.lessons().get(0).pages();
        assertThat(pages).extracting(Page::title).containsExactly("Flying blind", "Seeing all");
        assertThat(pages.get(0).prediction()).isPresent();
        assertThat(pages.get(1).challenge()).isPresent();
        assertThat(pages.get(1).quiz()).hasSize(1);
        assertThat(pages.get(1).claims()).hasSize(1);
    }

    /** A hash of every agent's place and velocity, and each metric in full. */
    private static List<String> numbers(Run run, int step) {
        Playhead<?> at =
                Playhead.start(Catalogue.model(run.model()), run, Workers.ALL).advanceTo(step);
        long[] hash = {0};
        at.agents((id, group, x, y, z, vx, vy, vz) ->
                hash[0] = hash[0] * 31 + Arrays.hashCode(new double[] {id, group, x, y, z, vx, vy, vz}));
        Readings readings = at.measure();
        return Stream.concat(
                        Stream.of("agents=" + Long.toHexString(hash[0])),
                        readings.metrics().stream().map(each -> each.key() + "=" + each.exact(readings.get(each))))
                .flatMap(text -> Stream.of(text.split(" ")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"bees,Swarm", "characters,Workshop", "crowd,Town", "fractal,Growth", "pso,Hunt"})
    void programsThatWereCompiledAgainstItStillLink(String id, String state) {
        assertThat(Catalogue.model(id).getClass().getMethods())
                .anyMatch(method -> method.getName().equals("start")
                        && method.getReturnType().getSimpleName().equals(state))
                .anyMatch(method -> method.getName().equals("draw")
                        && method.getParameterTypes()[0].getSimpleName().equals(state));
    }
}
