package org.swarmschool.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

class AnswerKeyTest {
    private static final Course COURSE = Course.bundled();
    private static final Model<?> BOIDS = Catalogue.model("boids");
    private static final Run FLOCK = BOIDS.run("line-2", 1);

    private LessonEditor editor;

    @BeforeEach
    void newLesson(@TempDir Path folder) {
        DraftFolder.create(
                folder,
                PageEdits.newLesson("first", Sequence.Slide.of(Setup.of(FLOCK))).files());
        editor = new LessonEditor(COURSE, folder, false, new Random(1));
    }

    private static Run with(Run run, String key, String value) {
        return run.with(Settings.NONE.withText(Catalogue.model(run.model()).parameter(key, run.start()), value));
    }

    private static Trials trials(String metric, int steps, Run... runs) {
        return Trials.of(List.of(runs), Catalogue.model(runs[0].model()).metric(metric, runs[0]), steps, new Effort());
    }

    private Page page() {
        return editor.lesson().pages().get(0);
    }

    private List<String> addAndCheck(Proposal proposal) {
        assertThat(proposal.isSound()).as(proposal.verdict()).isTrue();
        editor.edit(draft -> proposal.addTo(draft, page()));
        return editor.checks().check(editor.state(), page(), new Effort());
    }

    @Test
    void theSeedsGiveTheAnswerAboutTwinsAndCheckAgrees() {
        assertThat(addAndCheck(new AskedQuestion(
                        trials("polarisation", 500, FLOCK, with(FLOCK, "viewRadius", "0")), 250, 500)))
                .isEmpty();
        assertThat(editor.draft()
                        .page("first")
                        .getAsJsonObject("prediction")
                        .get("answer")
                        .getAsString())
                .isEqualTo("lower");
        assertThat(page().prediction().orElseThrow().question()).contains("and 0 in B");

        Sequence.Slide blind = Sequence.Slide.of(Setup.of(with(FLOCK, "viewRadius", "0")));
        editor.edit(draft -> PageEdits.show(draft, page(), blind));
        assertThat(editor.checks().faults(editor.state(), page())).isEmpty();
        assertThat(editor.checks().check(editor.state(), page(), new Effort())).isNotEmpty();
    }

    @Test
    void oneRunGetsRangesOfWhichOneHoldsOnAllSeeds() {
        Run colony = Catalogue.model("own").run("labour", 1);
        editor.edit(draft -> PageEdits.show(draft, page(), Sequence.Slide.of(Setup.of(colony))));
        Trials trials = trials("atWork", 300, colony);
        for (int from = 150; from < 300; from += 50) {
            assertThat(addAndCheck(new AskedQuestion(trials, from, 300))).isEmpty();
            assertThat(page().prediction().orElseThrow().claim().bounds().hold(1 / 3.0))
                    .isTrue();
        }
    }

    @Test
    void aQuestionThatChanceDecidesIsCalledPoor() {
        AskedQuestion noise = new AskedQuestion(trials("neighbourhood", 300, FLOCK), 150, 300);
        assertThat(noise.isSound()).isFalse();
        assertThat(noise.verdict()).contains("the seeds disagree");
        AskedQuestion alike = new AskedQuestion(trials("polarisation", 10, FLOCK, FLOCK), 0, 10);
        assertThat(alike.isSound()).isFalse();
        assertThat(alike.verdict()).contains("twins are alike");
    }

    @Test
    void aGoalMustNeedTheSolutionAndBeMetByIt() {
        Run narrow = with(FLOCK, "viewRadius", "1");
        editor.edit(draft ->
                PageEdits.show(draft, page(), new Sequence.Slide("", Setup.of(narrow), List.of(), List.of(), 1)));
        Trials trials = trials("neighbourhood", 400, narrow, with(FLOCK, "viewRadius", "15"));
        SetGoal easy = new SetGoal(trials, 0);
        assertThat(easy.isSound()).isFalse();
        assertThat(easy.verdict()).contains("meets this goal untouched, on 11 of 11");
        assertThat(new SetGoal(trials, 1.5).isSound()).isFalse();
        SetGoal usual = new SetGoal(trials, SetGoal.usualLevel(trials));
        assertThat(usual.verdict()).contains("works on 11 of 11");
        assertThat(addAndCheck(usual)).isEmpty();
        assertThat(page().controls()).extracting(Parameter::key).containsExactly("viewRadius");
        assertThat(page().plots()).containsExactly("neighbourhood");
    }
}
