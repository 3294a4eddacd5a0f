package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.files.HeldFiles;
import org.swarmschool.models.Catalogue;

class ProgressStoreTest {
    private static final Progress.Attempt RIGHT = new Progress.Attempt("fewer", "0.2", true);

    @TempDir
    Path folder;

    private final List<ProgressStore.Trouble> troubles = new ArrayList<>();

    @Test
    void whatIsSavedIsThereNextTime() {
        ProgressStore store = open();
        store.update(progress ->
                progress.visiting("a/1").answering("a/1/prediction", RIGHT).preferring("theme", "DARK"));
        store.addNote("Title", "<é>\n", Optional.of(new byte[] {1, 2}));
        ProgressStore later = open();
        assertThat(later.progress()).isEqualTo(store.progress()).isNotEqualTo(Progress.NONE);
        assertThat(later.picture(later.progress().notebook().get(0)).orElseThrow())
                .containsExactly(1, 2);
        assertThat(troubles).isEmpty();
    }

    /** A file as version 1 wrote it. It must open like this in every later release. */
    @Test
    void versionOneOpensWhole() throws IOException {
        Files.writeString(file(), """
                {"version": 1, "last": "a/1", "seen": ["a/1"], "preferences": {"theme": "DARK"},
                 "answers": {"a/1/prediction": {"given": "fewer", "measured": "0.2", "right": true}},
                 "notebook": [{"id": "n-1", "title": "T", "text": "words", "pictured": false}]}
                """);
        assertThat(open().progress())
                .isEqualTo(new Progress(
                        "a/1",
                        Set.of("a/1"),
                        Map.of("a/1/prediction", RIGHT),
                        List.of(new Progress.Entry("n-1", "T", "words", false)),
                        Map.of("theme", "DARK")));
    }

    @Test
    void aDamagedFileIsSetAsideAndTheStudentIsTold() throws IOException {
        Files.writeString(file(), "{\"version\": 1, \"last\": \"a/");
        open().update(progress -> progress.visiting("b/1"));
        assertThat(troubles)
                .singleElement()
                .satisfies(trouble -> assertThat(trouble.path()).hasContent("{\"version\": 1, \"last\": \"a/"));
        assertThat(open().progress().seen()).containsExactly("b/1");
    }

    @Test
    void aFileFromANewerReleaseIsLeftAlone() throws IOException {
        Files.writeString(file(), "{\"version\": 4}");
        ProgressStore store = open();
        store.update(progress -> progress.visiting("b/1"));
        assertThat(file()).hasContent("{\"version\": 4}");
        assertThat(store.progress().seen()).containsExactly("b/1");
        assertThat(troubles).extracting(ProgressStore.Trouble::kind).containsExactly(ProgressStore.Trouble.Kind.NEWER);
    }

    /** A file stands where the folder should be, which stops even the superuser. */
    @Test
    void whereNothingCanBeWrittenTheCourseGoesOnAndCatchesUpLater() throws IOException {
        Path blocked = Files.createFile(folder.resolve("blocked"));
        ProgressStore store = ProgressStore.open(blocked, troubles::add);
        store.update(progress -> progress.visiting("a/1"));
        assertThat(store.progress().seen()).containsExactly("a/1");
        assertThat(troubles)
                .extracting(ProgressStore.Trouble::kind)
                .containsExactly(ProgressStore.Trouble.Kind.NOT_SAVED);
        Files.delete(blocked);
        store.update(progress -> progress.visiting("a/2"));
        assertThat(ProgressStore.open(blocked, troubles::add).progress().seen())
                .containsExactlyInAnyOrder("a/1", "a/2");
    }

    @Test
    void resettingForgetsTheStudentButNotTheTheme() {
        ProgressStore store = open();
        store.update(progress ->
                progress.visiting("a/1").preferring("theme", "DARK").preferring(Progress.STUDENT, "A name"));
        store.addNote("Title", "", Optional.of(new byte[] {1}));
        store.reset();
        assertThat(open().progress()).isEqualTo(Progress.NONE.preferring("theme", "DARK"));
        assertThat(folder.resolve("notebook")).isEmptyDirectory();
    }

    @Test
    void twoProcessesKeepEachOthersWorkAndKillingThemLosesNothingSaved() throws Exception {
        Set<String> saved = new HashSet<>();
        for (int round = 0; round < 2; round++) {
            List<Process> writers = List.of(writer("x" + round), writer("y" + round));
            for (Process writer : writers) {
                writer.inputReader().lines().limit(25).forEach(saved::add);
            }
            for (Process writer : writers) {
                writer.destroyForcibly().waitFor();
            }
            assertThat(saved).hasSize(50 * (round + 1));
            assertThat(open().progress().seen()).containsAll(saved);
            assertThat(SetupFile.open(folder.resolve("setup.json")).step()).isNotNegative();
        }
        assertThat(troubles).isEmpty();
    }

    /** Saves progress and a setup as fast as it can, and names each page once it is saved. */
    static final class Writer {
        public static void main(String[] arguments) {
            Path folder = Path.of(arguments[0]);
            ProgressStore store = ProgressStore.open(folder, trouble -> System.exit(1));
            for (int i = 0; i < 5000; i++) {
                String page = arguments[1] + "/" + i;
                store.update(progress -> progress.visiting(page));
                SetupFile.save(
                        Setup.of(Catalogue.model("boids").run("line-1", i)).at(i), folder.resolve("setup.json"));
                System.out.println(page);
            }
        }
    }

    private Process writer(String name) throws IOException {
        String java = ProcessHandle.current().info().command().orElseThrow();
        return new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        folder.toString(),
                        name)
                .start();
    }

    private ProgressStore open() {
        return ProgressStore.open(folder, troubles::add);
    }

    private Path file() {
        return folder.resolve("progress.json");
    }

    @Test
    void aFileThatCannotBeReadJustNowIsNotDamagedAndIsJoinedLater() {
        open().update(progress -> progress.visiting("a/1"));
        HeldFiles files = new HeldFiles();
        files.hold("progress.json", Integer.MAX_VALUE);
        ProgressStore store = ProgressStore.open(files.wrap(folder), troubles::add);
        store.update(progress -> progress.visiting("a/2"));
        assertThat(troubles).extracting(ProgressStore.Trouble::kind).containsExactly(ProgressStore.Trouble.Kind.UNREAD);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("progress.json", "progress.lock");
        files.hold("progress.json", 0);
        store.flush();
        assertThat(open().progress().seen()).containsExactlyInAnyOrder("a/1", "a/2");
        assertThat(store.progress().seen()).hasSize(2);
    }

    @Test
    void aStoreThatSavesLaterLeavesTheDiskToAnotherThread() throws Exception {
        CompletableFuture<Thread> saver = new CompletableFuture<>();
        ProgressStore store = ProgressStore.openSavingLater(folder, trouble -> saver.complete(Thread.currentThread()));
        Files.writeString(file(), "damaged, so that the thread which reads it speaks up");
        store.update(progress -> progress.visiting("a/1"));
        assertThat(saver.get(60, TimeUnit.SECONDS)).isNotSameAs(Thread.currentThread());
        store.flush();
        assertThat(open().progress().seen()).containsExactly("a/1");
    }

    @Test
    void aFolderWithNoLocksIsSavedWithoutOne(@TempDir Path place) {
        HeldFiles files = new HeldFiles();
        files.refuseLocks();
        List<ProgressStore.Trouble> told = new ArrayList<>();
        ProgressStore.open(files.wrap(place), told::add).update(old -> old.visiting("a/1"));
        assertThat(ProgressStore.open(place, told::add).progress().seen()).containsExactly("a/1");
        assertThat(told).isEmpty();
    }

    @Test
    void anAnswersRunAndLaterTextAreSaved(@TempDir Path place) {
        Progress.Attempt attempt = new Progress.Attempt("a", "b", true, Optional.of("{\"seed\": 1}"), Optional.of(""));
        ProgressStore.open(place, trouble -> {}).update(old -> old.answering("a/1/task", attempt));
        assertThat(ProgressStore.open(place, trouble -> {}).progress().answer("a/1/task"))
                .contains(attempt);
    }
}
