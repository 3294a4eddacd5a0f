package org.swarmschool.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;

class StudyReportTest {
    @Test
    void theReportHoldsAnswersAndNotesAsTextAndNeedsNoOtherFile(@TempDir Path parent) throws IOException {
        Lesson lesson =
                Course.bundled().load(Examples.lessonIn(parent)).lessons().get(0);
        ProgressStore store = ProgressStore.inMemory();
        store.update(progress -> progress.visiting("sight/blind")
                .answering("sight/blind/prediction", new Progress.Attempt("same", "B ÷ A = 0.2", false)));
        store.addNote("\"><b>", "<script>alert(1)</script> & more", Optional.of(new byte[] {1, 2, 3}));
        String page = StudyReport.html("<i>Name</i>", LocalDate.of(2026, 1, 2), List.of(lesson), store, key -> key);
        assertThat(page)
                .contains(
                        "About as well",
                        "report.notBorneOut B ÷ A = 0.2",
                        "report.open",
                        "2026-01-02",
                        "src=\"data:image/png;base64,AQID\"")
                .contains("&lt;script&gt;alert(1)&lt;/script&gt; &amp; more", "alt=\"&quot;&gt;&lt;b&gt;\"")
                .doesNotContain("<script", "<b>", "<i>", "http:", "https:", "href=");
    }

    @Test
    void aPredictionWithNoVerdictIsJudgedAndAnOldChallengeIsToldInWords() {
        ProgressStore store = ProgressStore.inMemory();
        store.update(progress -> progress.visiting("seven-rules/split")
                .answering("seven-rules/walls/prediction", new Progress.Attempt("few", "", false))
                .answering("seven-rules/split/challenge", new Progress.Attempt("reshuffle=false", "", true)));
        assertThat(StudyReport.html("", LocalDate.EPOCH, Course.bundled().lessons(), store, key -> key))
                .contains("report.borneOut Outside (mean from 200 to 600 steps)", "Reshuffle: off")
                .doesNotContain("reshuffle=");
    }
}
