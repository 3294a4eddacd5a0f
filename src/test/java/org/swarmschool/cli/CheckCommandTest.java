package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.CourseFile;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;

class CheckCommandTest {
    @TempDir
    Path parent;

    @Test
    void onePageCanBeTriedAlone() throws IOException {
        Path lesson = Examples.lessonIn(parent);
        assertThat(Outcome.of("check --page see", lesson).succeeded())
                .contains("sight/see")
                .doesNotContain("blind");
        assertThat(Outcome.of("check --page sea", lesson).refusal()).contains("Did you mean 'see'?");
    }

    @Test
    void aLessonThatCannotBeOpenedHasItsEquationsTriedToo() throws IOException {
        Path lesson = Examples.lessonIn(parent);
        Examples.replace(lesson.resolve("lesson.json"), "\"plots\"", "\"plot\"");
        Examples.replace(lesson.resolve("en.md"), "$l$", "$\\lamda$");
        Outcome outcome = Outcome.of("check", lesson);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(2).contains("'plot'", "line 11: Unknown LaTeX command 'lamda'");
    }

    @Test
    void aFolderWithTheIdOfOneOfOurLessonsIsToldThatItSharesAnswers() throws IOException {
        Path lesson = Examples.lessonIn(parent);
        assertThat(Outcome.of("check --page see", lesson).succeeded()).doesNotContain("share");
        Path copy = Files.move(lesson, parent.resolve("five-urges"));
        assertThat(Outcome.of("check --page see", copy).succeeded()).contains("share each student’s answers");
    }

    @Test
    void aCourseFileHasTheTranslationsOfItsOwnLessonsChecked() throws IOException {
        Course course = Course.bundled();
        Path file = parent.resolve("week.course");
        List<Lesson> lessons = List.of(
                course.lesson("five-urges"),
                course.loadWhole(Examples.lessonIn(parent)).get(0));
        CourseFile.save(new Course.Chapter("Week", lessons), file);
        Outcome outcome = Outcome.of("check --language es", file);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("sight/es.md: there is no such file").doesNotContain("five-urges");
    }
}
