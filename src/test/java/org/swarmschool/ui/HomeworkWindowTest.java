package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.swarmschool.export.StudyReport;
import org.swarmschool.lesson.CourseFile;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.marking.Marks;
import org.swarmschool.tools.SimulatedStudent;

class HomeworkWindowTest extends WindowTest {
    private final List<Lesson> lessons = COURSE.named("five-urges");

    @Test
    void aDroppedFolderIsMarkedAndAStudentsRunOpensWithAClick() throws IOException {
        SimulatedStudent ann = new SimulatedStudent("Ann", lessons, 1, 1);
        Path folder = Files.createDirectory(home.resolve("class"));
        Files.writeString(folder.resolve("ann.html"), ann.report());
        Files.writeString(folder.resolve("zoe.pdf"), "%PDF");
        openWindow(false);
        interact(() -> shell.files().open(folder));
        await("the class is marked", () -> node(".open-run") != null);
        assertThat(words("#students")).contains("Ann", Marks.written(ann.points), "zoe.pdf");
        click(".open-run");
        assertThat(settled().sides().get(0).step()).isPositive();
        click("#back-to-marks");
        click("#mark-tasks");
        assertThat(words("#tallies")).contains("Met the goal").doesNotContain("Ann");
        interact(() -> ((MarkScreen) shell.screen()).page().saveIn(home.resolve("marks")));
        await("the marks are saved", () -> Files.exists(home.resolve("marks/marks.csv")));
    }

    @Test
    void aProjectIsNotedInTheSandboxAndItsTeacherChecksItWithAClick() throws IOException {
        openWindow(false);
        openSandbox("own", "termites", 9);
        click("#sweep");
        enter("#sweep-steps", "5");
        click("#sweep-run");
        await("the sweep is whole", () -> !node("#sweep-note").isDisabled());
        List.of("#sweep-note", "#notebook", "#add-picture").forEach(this::click);
        await("the figure is noted", () -> node(".open-run") != null);
        click(".note-down");
        assertThat(shell.store().progress().notebook())
                .extracting(Progress.Entry::title)
                .containsExactly("Your own rules", "Piles against Share of cells with a chip");
        Path folder = Files.createDirectory(home.resolve("class"));
        StudyReport.writeProject("Ann", "Sorting", shell.store(), folder.resolve("ann.html"));

        interact(() -> shell.files().open(folder));
        await("the class is marked", () -> node("#student-answers .run-again") != null);
        assertThat(words("#student-answers")).contains("Sorting · 2 notes");
        await("the figure is read", () -> node("#student-answers .noted-figure") != null);
        assertThat(node("#student-answers .noted-figure").getLayoutBounds().getWidth())
                .isGreaterThan(300);
        click(".run-again");
        await(
                "the numbers agree",
                () -> showing(node("#student-answers"))
                        .anyMatch(part ->
                                part instanceof Label label && label.getText().contains("numbers agree")));
        click(".open-run");
        assertThat(settled().first().step()).isEqualTo(9);
    }

    @Test
    void aDroppedReportIsJoinedOnlyAfterAsking() throws IOException {
        SimulatedStudent ann = new SimulatedStudent("Ann", lessons, 1, 0.5);
        Path report = Files.writeString(home.resolve("ann.html"), ann.report());
        openWindow(false);
        interact(() -> shell.files().open(report));
        assertThat(shell.store().progress().answers()).isEmpty();
        click("#confirm");
        assertThat(shell.store().progress().answers())
                .isNotEmpty()
                .containsOnlyKeys(ann.keeper.progress().answers().keySet());
    }

    @Test
    void theTickedLessonsArePublished() throws IOException {
        openWindow(false);
        PublishDialog dialog = new PublishDialog(shell);
        interact(dialog::show);
        click("#publish-none");
        click("#publish-arms-and-angles");
        Path file = home.resolve("course.html");
        interact(() -> dialog.saveAs(file));
        await("the course is published", () -> Files.exists(file));
        assertThat(Files.readString(file)).contains("arms-and-angles/es.md").doesNotContain("five-urges/lesson.json");

        Path again = home.resolve("again.course");
        PublishDialog second = new PublishDialog(shell);
        interact(second::show);
        interact(() -> second.saveAs(again));
        await("the same lessons are saved again", () -> Files.exists(again));
        assertThat(CourseFile.open(again, shell.course()).lessons())
                .containsExactly(shell.course().lesson("arms-and-angles"));
    }
}
