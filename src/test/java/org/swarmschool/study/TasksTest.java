package org.swarmschool.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Timeline;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.PredictionTask.Stage;

/**
 * The rules of the manual's example lesson, with no window. Opening a page again makes new tasks, as the window does.
 */
class TasksTest {
    private final ProgressStore store = ProgressStore.inMemory();
    private Lesson lesson;
    private LessonWalk walk;

    @TempDir
    Path folder;

    @BeforeEach
    void readLesson() throws IOException {
        Path files = Examples.lessonIn(folder);
        Examples.replace(
                files.resolve("lesson.json"), "\"id\": \"blind\",", "\"id\": \"blind\", \"explain\": [\"why\"],");
        Examples.replace(
                files.resolve("en.md"), "## Seeing all", "### Why? {#why}\n\nGlances spread.\n\n## Seeing all");
        lesson = Course.bundled().load(files).lessons().get(0);
        walk = new LessonWalk(store, lesson, false);
    }

    private <T extends Task> T open(int page, Class<T> kind) {
        walk.open(page);
        return shown(kind);
    }

    private <T extends Task> T shown(Class<T> kind) {
        return walk.tasks().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    private static void finish(PredictionTask task) {
        task.reached(task.lastStep());
        task.measured(task.experiment().perform(Workers.ALL));
    }

    private static ChallengeTask.Status play(ChallengeTask task, Run run, int step) {
        Timeline<?> timeline = new Timeline<>(Catalogue.model(run.model()), run, Workers.ALL);
        timeline.seek(step);
        return task.watch(run, timeline.history(), step).orElseThrow();
    }

    @Test
    void aWrongGuessGetsItsOwnFeedbackAndTheRightAnswersReasonAndOnlyTheFirstGuessCounts() {
        PredictionTask task = open(0, PredictionTask.class);
        task.pick("same");
        task.start();
        task.pick("less");
        task.measured(task.experiment().perform(Workers.ALL));
        assertThat(task.verdict()).as("the run is still playing").isEmpty();
        task.reached(task.lastStep());
        PredictionTask.Verdict verdict = task.verdict().orElseThrow();
        assertThat(verdict.chosen().orElseThrow().feedback()).contains("from its own side");
        assertThat(verdict.answer().orElseThrow().feedback()).contains("bird to bird");

        task.pick("less");
        assertThat(task.verdict()).isEmpty();
        task.start();
        finish(task);
        assertThat(task.verdict().orElseThrow().answer()).isEmpty();
        assertThat(task.stored().orElseThrow().at(0))
                .isEqualTo(new Progress.Attempt("same", verdict.measured(), false));
        assertThat(task.outcome(task.verdict().orElseThrow().chosen().orElseThrow())
                        .tone())
                .isEqualTo(Outcome.Tone.PLAIN);
    }

    @Test
    void aPredictionThatWasLeftInMidRunIsJudgedLater() {
        PredictionTask left = open(0, PredictionTask.class);
        left.pick("less");
        left.start();
        List<PredictionTask> waiting = PredictionTask.unjudged(store, List.of(lesson));
        assertThat(waiting).hasSize(1);
        assertThat(waiting.get(0).earlier().orElseThrow().words()).contains("is stored");
        waiting.get(0).measured(left.experiment().perform(Workers.ALL));
        assertThat(left.stored().orElseThrow().right()).isTrue();
        assertThat(PredictionTask.unjudged(store, List.of(lesson))).isEmpty();
    }

    @Test
    void aClickerIsHeldByAPredictionOnlyBeforeAClassOrAfterAGuess() {
        PredictionTask own = open(0, PredictionTask.class);
        assertThat(walk.predictionDue()).isEmpty();
        own.pick("less");
        assertThat(walk.predictionDue()).contains(own);

        walk.setBeforeClass(true);
        PredictionTask task = walk.predictionDue().orElseThrow();
        task.startBeforeClass();
        finish(task);
        assertThat(task.stage()).isEqualTo(Stage.HIDDEN);
        assertThat(task.result()).isEmpty();
        assertThat(walk.predictionDue()).contains(task);
        task.reveal();
        assertThat(task.verdict().orElseThrow().chosen()).isEmpty();
        assertThat(walk.predictionDue()).isEmpty();
        assertThat(store.progress().answers()).isEmpty();
    }

    @Test
    void aMetChallengeStoresARunThatReplaysToTheSameStep() {
        ChallengeTask task = open(1, ChallengeTask.class);
        Model<?> boids = Catalogue.model("boids");
        Run start = walk.page().setup().run().withSeed(9);
        assertThat(play(task, start, 80).held()).isZero();
        assertThat(task.isDone()).isFalse();

        Run own = start.editedAt(30, boids.edit("viewRadius=14")).editedAt(45, boids.edit("viewAngle=3.15"));
        play(task, own.editedAt(390, boids.edit("viewRadius=1")), 400);
        Setup met = open(1, ChallengeTask.class).metRun().orElseThrow();
        assertThat(met.run()).isEqualTo(own);
        assertThat(task.challenge().metBy(met.run(), met.step(), Workers.ALL)).hasValue(met.step());

        task.showSolution();
        assertThat(task.wasHelped())
                .as("a solution that is seen afterwards takes nothing away")
                .isFalse();
    }

    @Test
    void aShownSolutionIsStillHelpAfterThePageIsOpenedAgain() {
        ChallengeTask task = open(1, ChallengeTask.class);
        assertThat(task.terms()).contains("halves the point");
        assertThat(task.nextHint()).contains("What is behind a bird?");
        assertThat(open(1, ChallengeTask.class).openedHints()).containsExactly("What is behind a bird?");
        assertThat(task.helpOffer()).contains("half of the point");
        assertThat(task.nextHint()).isEmpty();
        assertThat(task.wasHelped()).isFalse();
        Run solution = task.showSolution().run();
        assertThat(task.isDone()).isFalse();
        for (int visit = 0; visit < 2; visit++) {
            ChallengeTask again = open(1, ChallengeTask.class);
            play(again, solution, 500);
            assertThat(again.isDone()).isTrue();
            assertThat(again.stored().orElseThrow().right()).isFalse();
        }
    }

    @Test
    void aSolutionThatAClassWasShownIsNotTheStudentsOwn() {
        walk.setBeforeClass(true);
        open(1, ChallengeTask.class).showSolution();
        assertThat(store.progress().answers()).isEmpty();
        walk.setBeforeClass(false);
        assertThat(shown(ChallengeTask.class).wasHelped()).isTrue();
    }

    @Test
    void aRunWithAChangeThatThePageDoesNotOfferDoesNotCount() {
        ChallengeTask task = open(1, ChallengeTask.class);
        Run run = task.challenge().solution().with(Catalogue.model("boids").edit("cohesion=1"));
        assertThat(play(task, run, 500).fouls()).extracting(Parameter::key).containsExactly("cohesion");
        assertThat(task.isDone()).isFalse();
    }

    @Test
    void aGoalIsNotHeldAcrossStepsThatTheHistoryHasDropped() {
        Challenge challenge = open(1, ChallengeTask.class).challenge();
        Timeline<?> timeline = new Timeline<>(Catalogue.model("boids"), challenge.solution(), Workers.ALL);
        timeline.seek(500);
        assertThat(challenge.metAt(timeline.history(), 500)).isPresent();
        assertThat(challenge.metAt(
                        timeline.history().stream()
                                .filter(sample -> sample.step() % 2 == 0)
                                .toList(),
                        500))
                .isEmpty();
    }

    @Test
    void aTickWaitsUntilTheStepsCount() throws IOException {
        Examples.replace(folder.resolve("sight/lesson.json"), "\"hold\":", "\"from\": 450, \"hold\":");
        walk = new LessonWalk(
                store, Course.bundled().loadWhole(folder.resolve("sight")).get(0), false);
        ChallengeTask task = open(1, ChallengeTask.class);
        Challenge.Target target = task.challenge().targets().get(0);
        Run run = task.challenge().solution();
        Readings good = Playhead.start(Catalogue.model("boids"), run, Workers.ALL)
                .advanceTo(449)
                .measure();
        ChallengeTask.Status status = play(task, run, 449);
        assertThat(target.isMet(good)).isTrue();
        assertThat(List.of(449, 450))
                .map(step -> task.isTicked(target, good, status, step))
                .containsExactly(false, true);
        assertThat(task.remark(status, 449)).startsWith("The goal counts from");
        assertThat(task.remark(status, 450)).isEmpty();
        ChallengeTask.Status foul = play(task, run.with(Catalogue.model("boids").edit("cohesion=1")), 1);
        assertThat(task.isTicked(target, good, foul, 450)).isFalse();
    }

    @Test
    void anAnswerToAnOlderRevisionIsExplainedUntilTheTaskIsDoneAgain() {
        store.update(progress -> progress.answering("sight/see/quiz-gone", new Progress.Attempt("a", "", true)));
        QuizTask task = open(1, QuizTask.class);
        assertThat(task.warning()).contains("has changed", "earns nothing");
        assertThat(shown(ChallengeTask.class).warning()).isEmpty();
        assertThat(Standing.of(store, lesson).open())
                .anyMatch(open -> open.describe(lesson).contains("has changed"));
        task.answer("under");
        assertThat(task.warning()).isEmpty();
    }

    @Test
    void binningANoteOrUndoingThatKeepsWhatAnotherWindowTyped() {
        ProgressStore one = ProgressStore.open(folder, trouble -> {});
        one.addNote("Title", "One.", Optional.empty());
        ProgressStore other = ProgressStore.open(folder, trouble -> {});
        Progress.Entry note = one.progress().notebook().get(0);
        other.update(Notes.edit(note, new TextEdit("One.", "One. Two.")));
        one.update(Notes.remove(note));
        assertThat(one.progress().notebook()).extracting(Progress.Entry::text).containsExactly("One. Two.");

        Progress.Entry seen = one.progress().notebook().get(0);
        one.update(Notes.remove(seen));
        assertThat(one.progress().notebook()).isEmpty();
        other.update(Notes.edit(note, new TextEdit("One. Two.", "One. Two. Three.")));
        one.update(Notes.restore(0, seen));
        assertThat(one.progress().notebook()).extracting(Progress.Entry::text).containsExactly("One. Two. Three.");
    }

    @Test
    void aQuizKeepsTheFirstAnswer() {
        QuizTask task = open(1, QuizTask.class);
        assertThat(task.answer("no-such")).isEmpty();
        assertThat(task.isDone()).isFalse();
        assertThat(task.answer("one").orElseThrow().right()).isFalse();
        QuizTask.Verdict second = task.answer("under").orElseThrow();
        assertThat(second.right()).isTrue();
        assertThat(task.outcome(second).tone()).isEqualTo(Outcome.Tone.PLAIN);
        assertThat(task.outcome(second).words()).contains("no point");
        assertThat(open(1, QuizTask.class).firstVerdict().orElseThrow().answer().id())
                .isEqualTo("one");
    }

    @Test
    void aSentenceCanGoOnAfterTheModelAnswerAndKeepsItsFirstVersion() {
        SentenceTask task = open(0, SentenceTask.class);
        task.edit(new TextEdit("", " "));
        assertThat(task.isDone()).isFalse();
        task.edit(new TextEdit(" ", "They co"));
        task.compare();
        task.edit(new TextEdit("They co", "They copy"));
        task.compare();
        assertThat(open(0, SentenceTask.class).text()).isEqualTo("They copy");
        assertThat(task.firstText()).isEqualTo("They co");
    }

    @Test
    void twoWindowsKeepEachOthersWordsAndFirstAnswers() {
        ProgressStore one = ProgressStore.open(folder, trouble -> {});
        ProgressStore other = ProgressStore.open(folder, trouble -> {});
        for (ProgressStore window : List.of(one, other)) {
            walk = new LessonWalk(window, lesson, false);
            open(0, SentenceTask.class).edit(new TextEdit("", window == one ? "Birds look. " : "They turn."));
        }
        assertThat(shown(SentenceTask.class).text()).isEqualTo("Birds look. They turn.");
        open(1, QuizTask.class).answer("one");
        walk = new LessonWalk(one, lesson, false);
        open(1, QuizTask.class).answer("under");
        assertThat(shown(QuizTask.class).stored().orElseThrow().given()).isEqualTo("one");
    }

    @Test
    void aLessonIsDoneOnlyWhenEveryTaskIs() {
        Lesson second = Course.bundled().lessons().get(0);
        CourseOrder order = new CourseOrder(store, List.of(lesson, second));
        PredictionTask prediction = open(0, PredictionTask.class);
        prediction.pick("same");
        prediction.start();
        shown(SentenceTask.class).edit(new TextEdit("", "Because."));
        assertThat(order.interrupted()).contains(lesson);
        assertThat(order.invitation()).isEqualTo("Continue: " + lesson.title());
        open(1, QuizTask.class).answer("one");
        walk.open(2);
        assertThat(walk.atSummary()).isTrue();
        assertThat(walk.places()).containsExactly(0, 1, 2);

        Standing standing = Standing.of(store, lesson);
        assertThat(standing.open())
                .extracting(open -> open.task().orElseThrow().key())
                .containsExactly("sight/see/challenge");
        assertThat(standing.share()).isEqualTo(5 / 6.0);
        assertThat(order.toContinue())
                .as("a skipped task does not hold up the course")
                .isEqualTo(second);
        assertThat(order.invitation()).as("it was never opened").isEqualTo("Start: " + second.title());
        walk.open(0);
        assertThat(order.pageToOpen(lesson)).isEqualTo(1);

        ChallengeTask challenge = open(1, ChallengeTask.class);
        play(challenge, challenge.challenge().solution(), 500);
        assertThat(Standing.of(store, lesson).isDone()).isTrue();
        assertThat(order.after(lesson)).contains(second);
        assertThat(order.after(second)).isEmpty();
    }
}
