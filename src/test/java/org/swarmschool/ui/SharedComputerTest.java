package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.tools.SimulatedStudent;

/** Two students at one window, and a folder that cannot be written. */
class SharedComputerTest extends WindowTest {
    @BeforeEach
    void open() {
        openWindow(false);
    }

    @Test
    void aSecondStudentStartsCleanAndTheFirstComesBackAlsoAfterARestart() throws IOException {
        openExampleLesson();
        click("#next");
        click("#answer-under");
        click("#page .inset .accent");
        click("#next");
        assertThat(words("#points")).contains("1 of 3 points");
        click("#points .button");
        assertThat(words(".notices")).contains("Type your name first");
        enter("#student", "Ann");
        assertThat(words("#who")).contains("Ann");
        Map<String, Progress.Attempt> anns = shell.store().progress().answers();

        click("#who");
        click("#new-student");
        enter("#student", "Ben");
        assertThat(shell.store().progress().answers()).isEmpty();
        closeWindow();
        openWindow(false);
        assertThat(words("#who")).contains("Ben");
        click("#who");
        assertThat(words("#others")).contains("Ann · 1 answer");
        click("#others .button");
        assertThat(words("#who")).contains("Ann");
        assertThat(shell.store().progress().answers()).isEqualTo(anns).hasSize(1);
    }

    @Test
    void aStrangersReportOpensApartUnlessItIsClaimed() throws IOException {
        List<Lesson> lessons = COURSE.loadWhole(Examples.lessonIn(home.resolve("lessons")));
        SimulatedStudent ben = new SimulatedStudent("Ben", lessons, 1, 1);
        Path report = Files.writeString(home.resolve("ben.html"), ben.report());
        interact(() -> shell.student().set("Ann"));
        ProgressStore anns = shell.store();
        interact(() -> shell.files().open(report));
        await("it asks", () -> node("#apart") != null);
        assertThat(words(".dialog-box")).contains("“Ben”", "another name: “Ann”");
        type(KeyCode.SPACE);
        assertThat(words("#who")).contains("Ben");
        assertThat(shell.store().progress().answers())
                .isEqualTo(ben.keeper.progress().answers());
        assertThat(anns.progress().answers()).isEmpty();
    }

    @Test
    void aSignStaysWhileWorkIsUnsavedAndClosingAsksFirst() throws IOException {
        Path lock = home.resolve("progress.lock");
        for (int failure = 0; failure < 2; failure++) {
            shell.store().flush();
            Files.delete(lock);
            Files.createDirectory(lock);
            shell.store().addNote("Note " + failure, "", Optional.empty());
            await("the sign is up", () -> node("#unsaved") != null);
            askToClose();
            assertThat(words(".dialog-box")).contains("could not be saved");
            click("#stay");
            Files.delete(lock);
            await("it has been saved", () -> node("#unsaved") == null);
        }
        assertThat(ProgressStore.open(home, trouble -> {}).progress().notebook())
                .hasSize(2);
        askToClose();
        assertThat(get(() -> shell.window().isShowing())).isFalse();
    }
}
