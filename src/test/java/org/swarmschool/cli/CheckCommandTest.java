package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.lesson.Examples;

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
}
