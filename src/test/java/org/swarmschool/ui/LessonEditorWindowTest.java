package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.swarmschool.editing.LessonEditor;
import org.swarmschool.lab.Frame;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Check;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.CourseFile;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.LessonFiles;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Workers;

class LessonEditorWindowTest extends WindowTest {
    private void choose(String menu, String item) {
        click(menu);
        await(item + " is shown", () -> !lookup(item).queryAll().isEmpty());
        clickOn(item);
    }

    private LessonEditor editor() {
        return get(() -> ((EditorScreen) shell.screen()).editor());
    }

    private void fill(String field, String words) {
        click(field);
        write(words, 0);
    }

    private void accept() {
        await(
                "the seeds agree",
                () -> node("#confirm") != null && !node("#confirm").isDisabled());
        click("#confirm");
    }

    private void editOurs(int page) {
        openWindow(false);
        interact(() -> shell.showLesson(COURSE.lesson("who-does-the-work"), page));
        choose("#menu", "#menu-edit");
        await("the editor is open", () -> shell.screen() instanceof EditorScreen);
        settled();
    }

    private Lesson onDisk() {
        return COURSE.loadWhole(home.resolve("my-lessons")).get(0);
    }

    @Test
    void aTeacherMakesAndPublishesALessonOfThreePages() throws IOException {
        openWindow(false);
        choose("#menu", "#menu-newLesson");
        await("the editor is open", () -> shell.screen() instanceof EditorScreen);
        fill("#heading-first", "Guess");
        click("#readout-polarisation");
        click("#readout-neighbourhood");
        click("#compare");
        await("there are twins", () -> session().frame().filter(Frame::twinned).isPresent());
        enter("#control-alignment .number", "0");
        click("#ask-this");
        accept();

        choose("#add-page", "#page-of-scene");
        await("there is a second page", () -> editor().lesson().pages().size() == 2);
        write("Gather", 0);
        settled();
        enter("#control-alignment .number", "0");
        await("the scene can be kept", () -> node("#keep-scene").isVisible());
        click("#keep-scene");
        settled();
        enter("#control-alignment .number", "10");
        click("#make-challenge");
        accept();

        choose("#add-page", "#page-of-scene");
        await("there is a third page", () -> editor().lesson().pages().size() == 3);
        write("Think", 0);
        choose("#add-part", "#add-quiz");
        write("Who leads?\nThe first", 0);
        String quiz = editor().lesson().pages().get(2).quiz().get(0).id();
        click("#delete-c");
        interact(() -> ((TextInputControl) node("#heading-" + quiz + "-b")).setText("Nobody"));
        click("#right-b");
        for (int page = 1; page <= 3; page++) {
            String mark = "#edit-page-" + page;
            await(mark + " is checked", () -> node(mark).getAccessibleText().endsWith("Checked"));
        }

        click("#publish");
        await("the dialog is open", () -> node("#course-title") != null);
        PublishDialog dialog = new PublishDialog(shell);
        interact(dialog::show);
        fill("#course-title", "Week 1");
        Path file = home.resolve("week.html");
        interact(() -> dialog.saveAs(file));
        await("the course is published", () -> Files.exists(file));
        Lesson saved = onDisk();
        assertThat(Files.readString(file)).contains("<title>Week 1", saved.id() + "/lesson.json", "Who leads?");
        assertThat(saved.pages()).extracting(Page::title).containsExactly("Guess", "Gather", "Think");
        assertThat(saved.pages().get(0).prediction()).isPresent();
        assertThat(saved.pages().get(1).challenge()).isPresent();
        assertThat(saved.pages().get(2).quiz().get(0).answers())
                .extracting(Answer::label)
                .containsExactly("The first", "Nobody");
        assertThat(Check.of(saved))
                .allMatch(check -> check.test().apply(Workers.ALL).holds());
    }

    @Test
    void lookingThroughACopyChangesNoByteAndClosingInMidWordLosesNothing() {
        editOurs(0);
        for (int page : List.of(2, 3, 5, 8, 0, 1)) {
            click("#edit-page-" + page);
            settled();
        }
        assertThat(editor().canUndo()).isFalse();
        assertThat(onDisk().id()).startsWith("who-does-the-work-");
        enter("#control-delta .number", "2");
        settled();
        click("#heading-play");
        type(KeyCode.END).write(" ant", 0);
        askToClose();
        Page first = onDisk().pages().get(0);
        assertThat(first.title()).isEqualTo("Busy and idle ant");
        assertThat(SetupFile.beyondPreset(first.setup().run()).parameters())
                .extracting(Parameter::key)
                .containsExactly("delta");
    }

    @Test
    void aCopyIsPublishedWithItsTranslation() {
        editOurs(0);
        PublishDialog dialog = new PublishDialog(shell);
        interact(dialog::show);
        Path file = home.resolve("week.course");
        interact(() -> dialog.saveAs(file));
        await("the course is saved", () -> Files.exists(file));
        assertThat(LessonFiles.of(shell.course().loadWhole(file).get(0)).translations())
                .containsExactly("es.md");
    }

    @Test
    void tryingAsAStudentStoresNothingAndUndoSurvivesIt() {
        editOurs(7);
        click("#page-up");
        Progress before = get(() -> shell.store().progress());
        click("#try");
        click("#answer-low");
        click("#home");
        await("the editor is back", () -> shell.screen() instanceof EditorScreen);
        assertThat(get(() -> shell.store().progress())).isEqualTo(before);
        assertThat(onDisk().pages().get(6).id()).isEqualTo("quiz");
        click("#undo");
        await(
                "the first bytes are back",
                () -> LessonFiles.of(onDisk()).equals(LessonFiles.of(COURSE.lesson("who-does-the-work"))));
    }

    @Test
    void whatAnotherProgramSavesIsShown() throws IOException {
        editOurs(0);
        Path words = editor().path().resolve("en.md");
        Files.writeString(words, Files.readString(words).replace("Busy and idle", "From outside"));
        await(
                "the title is taken in",
                () -> ((TextInputControl) node("#heading-play")).getText().equals("From outside"));
    }

    @Test
    void aCourseFileStaysOpenAndLeadsThroughItsLessons() {
        Lesson own = LessonFiles.of(COURSE.lesson("who-does-the-work")).read("theirs", "", COURSE);
        Path file = home.resolve("week.course");
        CourseFile.save(new Course.Chapter("Week 2", List.of(own, COURSE.lesson("five-urges"))), file);
        openWindow(false);
        interact(() -> shell.files().open(file));
        closeWindow();
        openWindow(false);
        click("#resume");
        Lesson open = get(() -> shell.screen().lesson().orElseThrow().lesson());
        assertThat(open.id()).isEqualTo("theirs");
        assertThat(get(() -> shell.lessonAfter(open))).map(Lesson::id).contains("five-urges");
    }
}
