package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Jobs;

class CourseFileTest {
    private static final Course COURSE = Course.bundled();
    private static final LessonFiles OWN = LessonFiles.of(COURSE.lesson("who-does-the-work"));

    private Path file;

    @BeforeEach
    void save(@TempDir Path folder) {
        file = folder.resolve("week 1.course");
        List<Lesson> lessons =
                List.of(COURSE.lesson("five-urges"), OWN.read("mine", "", COURSE), COURSE.lesson("seven-rules"));
        CourseFile.save(new Course.Chapter("Año $1 <b>", lessons), file);
    }

    @Test
    void itOpensWithItsTitleOrderPicturesAndTranslations() {
        Course.Chapter opened = CourseFile.open(file, COURSE);
        assertThat(opened.title()).isEqualTo("Año $1 <b>");
        assertThat(opened.lessons().get(0)).isSameAs(COURSE.lesson("five-urges"));
        assertThat(LessonFiles.of(opened.lessons().get(1))).isEqualTo(OWN);
        assertThat(OWN.names()).contains("threshold.svg", "es.md");
        assertThat(COURSE.named(file.toString()))
                .extracting(Lesson::id)
                .containsExactly("five-urges", "mine", "seven-rules");
        assertThat(file.getParent().toFile().list()).containsExactly("week 1.course");
    }

    @Test
    void itsWebPageKeepsItsTitleAndOrder() {
        Map<String, String> texts = CourseTexts.of(COURSE, CourseFile.open(file, COURSE), List.of());
        Course web = Jobs.finish(CourseTexts.reading(name -> Optional.ofNullable(texts.get(name))));
        assertThat(web.chapters()).extracting(Course.Chapter::title).containsExactly("Año $1 <b>");
        assertThat(web.lessons()).extracting(Lesson::id).containsExactly("five-urges", "mine", "seven-rules");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "threshold.svg": | "../threshold.svg":     | not a file that a lesson can hold
            "threshold.svg": | "run.sh":               | not a file that a lesson can hold
            "id": "mine"     | "id": "../mine"         | no slash
            "id": "mine"     | "id": "five-urges"      | an id of its own
            "seven-rules"    | "six-rules"             | seven-rules
            "threshold.svg": " | "threshold.svg": "?   | damaged
            swarmschool-course | other                 | not a course
            """)
    void aFaultIsNamed(String old, String wrong, String message) throws IOException {
        Files.writeString(file, Files.readString(file).replace(old, wrong));
        assertThatThrownBy(() -> CourseFile.open(file, COURSE))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
