package org.swarmschool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.swarmschool.export.Png;
import org.swarmschool.export.StudyReport;
import org.swarmschool.lab.Evidence;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.report.Work;
import org.swarmschool.study.Notes;
import org.swarmschool.study.Task;
import org.swarmschool.study.UnsavedProgress;
import org.swarmschool.tools.SimulatedStudent;

class ReportAndWorksheetTest extends Classroom {
    @Test
    void aReportRestoresItsWorkAndPicturesBesideWhatIsThere() throws IOException {
        SimulatedStudent ann = student("Ann", 1);
        byte[] png = Png.bytes(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), Optional.empty());
        Progress.Entry note = new Progress.Entry("a1", "<b>Flock</b>", "It turns.", true);
        handIn("ann.html", ann.report(ann.keeper.progress().noting(note), Optional.of(png)));
        ProgressStore here = ProgressStore.open(folder.resolve("progress"), trouble -> {});
        Progress.Attempt first = new Progress.Attempt("mine", "first", false);
        here.update(progress -> progress.answering(PREDICTION, first).visiting("other/page"));

        StudyReport.Opened report =
                StudyReport.open(handIns.resolve("ann.html")).orElseThrow();
        report.joinInto(here);
        Progress joined = here.progress();
        assertThat(joined.answers())
                .isEqualTo(ann.keeper.progress().answering(PREDICTION, first).answers());
        assertThat(joined.seen()).contains("other/page", "sight/see");
        assertThat(joined.notebook()).containsExactly(note);
        assertThat(here.picture(note)).contains(png);
        report.joinInto(here);
        assertThat(here.progress()).isEqualTo(joined);
    }

    /** Release 1.1.0 gave its answers no times, and its reports only a day. */
    @Test
    void twoOldReportsEarnTheSameInEitherOrderAndTheEarlierDayCounts() throws IOException {
        String quiz = Task.inLessons(new UnsavedProgress(Progress.NONE), lessons)
                .get(4)
                .key();
        String right = "\"" + quiz + "\": {\"given\": \"under\", \"measured\": \"\", \"right\": true}";
        String wrong = right.replace("under", "one").replace("true", "false");
        oldReports("A_1", "2026-03-01", right, "2026-03-01", wrong);
        oldReports("B_2", "2026-03-01", wrong, "2026-03-01", right);
        oldReports("C_3", "2026-03-02", wrong, "2026-03-01", right);
        oldReports("D_4", "2026-03-02", right, "2026-03-01", wrong);
        assertThat(mark()).extracting(row -> row.get("points")).containsExactly("0", "0", "1", "0");
    }

    private void oldReports(String sender, String... datesAndAnswers) throws IOException {
        for (int i = 0; i < datesAndAnswers.length; i += 2) {
            String json = """
                    {"version": 1, "date": "%s",
                     "progress": {"version": 2, "last": "", "answers": {%s}, "preferences": {}}}
                    """.formatted(datesAndAnswers[i], datesAndAnswers[i + 1]);
            handIn(
                    sender + "_assignsubmission_file/" + i + ".html",
                    "swarmschool-work:" + Base64.getUrlEncoder().encodeToString(json.getBytes(UTF_8)) + ":end</html>");
        }
    }

    @Test
    void aReportOfVersionOneStillOpens() {
        Work work = StudyReport.open(Path.of("src/test/resources/release-3/report.html"))
                .orElseThrow()
                .work();
        assertThat(work.student()).isEqualTo("Student 1");
        assertThat(work.progress().answers()).hasSize(26);
    }

    @Test
    void theCommandWritesAReportThatCanBeMarked() throws IOException {
        Outcome written = Outcome.of("report --name Ann --out", handIns.resolve("r.html"));
        assertThat(written.status()).isZero();
        assertThat(rowOf(mark(), "Ann").get("outOf")).isEqualTo("4");
    }

    @Test
    void aProjectIsItsNotesAloneAndMarkingListsThem() throws IOException, InterruptedException {
        Path file = handIns.resolve("project.html");
        assertThat(Outcome.of("report --name Ann --title Piles --out", file).refusal())
                .contains("--project");

        Progress.Entry note = Notes.fresh(
                "<My rules>",
                false,
                Evidence.ofRules(Setup.of(Catalogue.model("own").run("termites", 1))));
        ProgressStore store = ProgressStore.open(folder.resolve("progress"), trouble -> {});
        assertThatThrownBy(() -> StudyReport.writeProject("Ann", "", store, file))
                .hasMessageContaining("no notes");
        store.update(progress -> progress.noting(note));
        store.flush();
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "report",
                "--name=Ann",
                "--project",
                "--title=Piles",
                "--out=" + file);
        command.environment().put("SWARMSCHOOL_HOME", folder.resolve("progress").toString());
        assertThat(command.start().waitFor()).isZero();
        assertThat(Files.readString(file))
                .contains("<title>Piles", "&lt;My rules&gt;", "# Termites")
                .doesNotContain("<table");
        assertThat(tryToMark().out()).contains("Only projects");
        assertThat(Files.readString(out.resolve("summary.html")))
                .contains("Ann · Piles · 1 note", "&lt;My rules&gt;", "# Termites");
    }

    @Test
    void onlyTheKeyOfAWorksheetHasTheAnswers() throws IOException {
        Path file = folder.resolve("sheet.html");
        Outcome.of("worksheet", lessonFolder, "--out", file).succeeded();
        assertThat(Files.readString(file))
                .contains("<figure", "1 · Prediction", "class=\"line\"")
                .doesNotContain("✓", "Glances spread");
        Outcome.of("worksheet --answers", lessonFolder, "--out", file).succeeded();
        assertThat(Files.readString(file)).contains("1 · Prediction", "✓", "Glances spread", "One solution");
        assertThat(Outcome.of("worksheet five-urge --out", file).refusal()).contains("five-urges");
    }

    @Test
    void aWorksheetPrintsTypedRulesAndEndsASheetBetweenAQuestionAndTheNextPage() throws IOException {
        Path file = folder.resolve("sheet.html");
        Outcome.of("worksheet write-your-own-rule --out", file).succeeded();
        String turn = "class=\"turn\"";
        assertThat(Files.readString(file).split(turn, -1))
                .satisfiesExactly(
                        first -> assertThat(first).contains("force seek = 2 * unit(food - position)", "1 · Prediction"),
                        second -> assertThat(second).contains("2 · Calculation", "3 · Challenge"),
                        third -> assertThat(third).contains("4 · Challenge", "may not use: vec"),
                        fourth -> assertThat(fourth).contains("force cohesion", "5 · Prediction"),
                        fifth -> assertThat(fifth).contains("metric danger", "6 · Challenge"),
                        last -> assertThat(last).contains("force hunt", "7 · Question"));
    }
}
