package org.swarmschool.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Prediction;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.marking.Homework;
import org.swarmschool.marking.Marks;
import org.swarmschool.report.Report;
import org.swarmschool.tools.SimulatedStudent;

class BookmarkTest {
    private static final Course COURSE = Course.bundled();

    @Test
    void theWholeCourseFitsAndKeepsItsPagesAndItsScore() {
        List<Lesson> lessons = COURSE.lessons();
        ProgressKeeper done = new UnsavedProgress(Progress.NONE);
        for (Lesson lesson : lessons) {
            LessonWalk walk = new LessonWalk(done, lesson, false);
            for (int page = 0; page < lesson.pages().size(); page++) {
                walk.open(page);
                walk.tasks().forEach(BookmarkTest::answer);
            }
        }
        String bookmark = Bookmark.of(done, lessons);
        assertThat(bookmark).hasSizeLessThanOrEqualTo(Bookmark.MAX_LENGTH).matches("[ -~]+");
        ProgressKeeper elsewhere = new UnsavedProgress(Progress.NONE);
        Bookmark.restore("junk|" + bookmark, elsewhere, lessons);
        assertThat(elsewhere.progress().seen()).isEqualTo(done.progress().seen());
        assertThat(Weights.EQUAL.share(elsewhere, lessons))
                .isEqualTo(Weights.EQUAL.share(done, lessons))
                .isEqualTo(1);
        assertThat(Task.inLessons(elsewhere, lessons))
                .filteredOn(Task::earnsPoints)
                .allSatisfy(task -> assertThat(task.isDone() && task.isValid())
                        .as(task.key())
                        .isTrue());
        Progress before = done.progress();
        Bookmark.restore(Bookmark.of(elsewhere, lessons), done, lessons);
        assertThat(firstAnswers(done.progress()))
                .as("what did not fit is still on the first computer")
                .isEqualTo(firstAnswers(before));
    }

    /** The lesson's challenges are met with typed rules, which are far longer than other answers. */
    @Test
    void aLessonComesBackWithItsRunsAndEarnsTheSameMarksThere(@TempDir Path folder) throws IOException {
        List<Lesson> lessons = List.of(COURSE.lesson("write-your-own-rule"));
        SimulatedStudent student = new SimulatedStudent("Ann", lessons, 1, 1);
        ProgressKeeper elsewhere = new UnsavedProgress(Progress.NONE);
        Bookmark.restore(Bookmark.of(student.keeper, lessons), elsewhere, lessons);
        assertThat(firstAnswers(elsewhere.progress())).isEqualTo(firstAnswers(student.keeper.progress()));
        assertThat(elsewhere.progress().answers().values())
                .anyMatch(answer -> answer.given().length() > 60);
        assertThat(elsewhere.progress().preferences()).containsEntry(Progress.DICE, "1");

        Path report =
                Files.writeString(folder.resolve("r.html"), student.report(elsewhere.progress(), Optional.empty()));
        Marks marks = Homework.read(report, any -> false, new Effort())
                .mark(lessons, Weights.EQUAL, Optional.empty(), new Effort());
        assertThat(marks.rows().get(0).flags()).isEmpty();
        assertThat(marks.points(marks.rows().get(0))).isEqualTo(student.points);
    }

    @Test
    void aDamagedBookmarkIsReadAsFarAsItGoes() {
        List<Lesson> lessons = List.of(COURSE.lesson("seven-rules"));
        ProgressKeeper whole = new SimulatedStudent("Ann", lessons, 1, 1).keeper;
        String bookmark = Bookmark.of(whole, lessons);
        for (int end = 0; end < bookmark.length(); end++) {
            ProgressKeeper cut = new UnsavedProgress(Progress.NONE);
            Bookmark.restore(bookmark.substring(0, end), cut, lessons);
            assertThat(firstAnswers(whole.progress())).containsAllEntriesOf(firstAnswers(cut.progress()));
        }
    }

    private static Map<String, String> firstAnswers(Progress progress) {
        return Task.inLessons(new UnsavedProgress(progress), COURSE.lessons()).stream()
                .filter(Task::isDone)
                .collect(Collectors.toMap(Task::key, task -> Report.answer(task) + " earns " + task.credit()));
    }

    private static void answer(Task task) {
        if (task instanceof PredictionTask prediction) {
            if (prediction.prediction().kind() instanceof Prediction.Pick pick) {
                prediction.pick(pick.options().get(0).answer().id());
            }
            prediction.start();
        } else if (task instanceof CurveTask curve) {
            SimulatedStudent.draw(curve, 0.1, 0.9).start();
        } else if (task instanceof QuizTask quiz) {
            quiz.answer(quiz.question().right());
        } else if (task instanceof CalculationTask calculation) {
            calculation.answer(String.valueOf(calculation.draw().answer()));
        } else if (task instanceof SentenceTask sentence) {
            sentence.edit(new TextEdit("", "Ж".repeat(300)));
        } else {
            task.storeIfFirst(new Progress.Attempt("x".repeat(55), "browser", true));
        }
    }
}
