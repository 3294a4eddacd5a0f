package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import org.swarmschool.export.Handout;
import org.swarmschool.export.StudyReport;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.sim.Words;

class SelfStudyTest extends WindowTest {
    @Test
    void aSentenceGoesIntoTheReportReadMoreOpensAndARevisedPageAsksAgain() throws IOException {
        openWindow(false);
        Path folder = Examples.lessonIn(home.resolve("lessons"));
        Examples.replace(
                folder.resolve("lesson.json"),
                "\"id\": \"blind\",",
                "\"id\": \"blind\", \"explain\": [\"why\"], \"revision\": 2,");
        Examples.replace(
                folder.resolve("en.md"),
                "## Seeing all",
                "### Why? {#why}\n\nGlances spread.\n\n## More {#read-more}\n\n"
                        + "### Deep <b> {#deep}\n\nStarlings watch $k$ <script>others.\n\n## Seeing all");
        shell.store()
                .update(progress ->
                        progress.answering("sight/blind/prediction", new Progress.Attempt("less", "0.11", true)));
        interact(() -> shell.files().open(folder));
        assertThat(words("#page")).contains("has changed since you answered").doesNotContain("0.11", "Glances spread");
        interact(() -> ((TextArea) shell.overlays().lookup("#explain-why")).setText("They <copy> each other"));
        click("#check-why");
        assertThat(words("#page")).contains("Glances spread");
        interact(() -> ((TextArea) node("#explain-why")).appendText(" in turn"));
        click("#read-more");
        assertThat(words("#drawer")).contains("Deep <b>", "Starlings watch");
        Lesson lesson = get(() -> shell.screen().lesson().orElseThrow().lesson());
        assertThat(StudyReport.html("", LocalDate.EPOCH, List.of(lesson), shell.store(), Words::say))
                .contains(
                        "They &lt;copy&gt; each other</p>",
                        "After reading the model answer: They &lt;copy&gt; each other in turn",
                        "Model answer:</p>\n<p>Glances spread",
                        "An earlier version",
                        "0.11")
                .doesNotContain("Borne out");
        assertThat(Handout.html(lesson)).contains("Deep &lt;b&gt;", "&lt;script&gt;", "<img alt=\"k\"");
    }
}
