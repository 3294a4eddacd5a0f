package org.swarmschool.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.files.JsonText;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressFile;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.ChallengeTask;
import org.swarmschool.study.Task;
import org.swarmschool.study.UnsavedProgress;

class ReplaysTest {
    private static final Replays.Verdict COUNTS = new Replays.Verdict(true, "");
    private static final int STEP = 5;

    private static Lesson lesson;
    private static Page page;
    private static Challenge challenge;
    /** Meets the goal with half of all seeds. */
    private static Run toss;
    /** Meets the goal with every seed. */
    private static Run sure;

    @BeforeAll
    static void writeALessonInWhichTheSeedDecides(@TempDir Path parent) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("coin"));
        Files.writeString(folder.resolve("lesson.json"), """
            {"version": 1, "minutes": 5,
             "setup": {"model": "own", "preset": "blank", "set": {"count": 1, "rules": [
               "slider luck = 0 from 0 to 1", "memory coin = random()", "metric won = coin < luck"]}},
             "pages": [{"id": "toss", "controls": ["rules", "luck", "count"], "plots": ["won"],
               "challenge": {"goal": [{"metric": "won", "atLeast": 1}], "within": 10,
                             "solution": {"set": {"luck": 1}}}}]}""");
        Files.writeString(folder.resolve("en.md"), """
            # A coin

            It is tossed once.

            ## Goals {#goals}

            - win

            ## The toss {#toss}

            Heads or tails?

            ### Win the toss. {#goal}

            You have won.

            ## Source {#source}

            None.

            ## Notes {#teacher}

            None.
            """);
        lesson = Course.bundled().loadWhole(folder).get(0);
        page = lesson.pages().get(0);
        challenge = page.challenge().orElseThrow();
        sure = challenge.solution();
        toss = sure.with(edit("luck", "0.5"));
    }

    @Test
    void aRunCountsIfItsWorkIsWithinTheLimitAndNotWithOneUnitLess() {
        long work = workOf(sure, STEP);
        assertThat(verdict(new Replays(work), sure, STEP, false)).isEqualTo(COUNTS);
        Replays.Verdict over = verdict(new Replays(work - 1), sure, STEP, false);
        assertThat(over.counts()).isFalse();
        assertThat(over.flag()).contains("needs too much computing");
    }

    @Test
    void aRunWithTooMuchWorkOrTooManyStepsIsJudgedByItsLastSettings() {
        Run late = page.setup().run().editedAt(500, edit("luck", "1"));
        assertThat(verdict(new Replays(), late, Replays.MAX_STEPS, false)).isEqualTo(COUNTS);
        assertThat(List.of(
                        verdict(new Replays(), late, Replays.MAX_STEPS + 1, false),
                        verdict(new Replays(workOf(late, 500) - 1), late, 500, false)))
                .allMatch(verdict -> verdict.counts() && verdict.flag().contains("last settings meet the goal"));
        assertThat(verdict(new Replays(), page.setup().run(), Replays.MAX_STEPS + 1, false)
                        .counts())
                .isFalse();
    }

    @Test
    void aRunOfManyAgentsWithTypedRulesIsEndedByTheLimit() {
        Run huge = sure.with(edit("count", "100000"))
                .with(edit("rules", sure.start().rules() + "\nforce pull = sum(offset)"));
        assertThat(verdict(new Replays(50_000_000), huge, STEP, false).flag()).contains("needs too much computing");
    }

    @Test
    void aCancelledReplayLeavesNoVerdictBehind() {
        Replays replays = new Replays();
        Effort cancelled = new Effort();
        cancelled.cancel();
        assertThatThrownBy(() -> replays.of(task(sure, STEP, false), cancelled))
                .isInstanceOf(CancellationException.class);
        assertThat(verdict(replays, sure, STEP, false)).isEqualTo(COUNTS);
    }

    @ParameterizedTest
    @CsvSource({
        "0, false, 'In doubt, and not counted: it was met in a browser, but here its run meets the goal on none of 8'",
        "1, true, 'In doubt, and counted: it was met in a browser, and here its run meets the goal on 1 of 8'",
        "3, true, 'In doubt, and counted: it was met in a browser, and here its run meets the goal on 3 of 8'",
        "4, true, ''"
    })
    void aBrowsersRunThatDoesNotReplayIsJudgedOnOtherSeeds(int winners, boolean counts, String flag) {
        Run run = toss.withSeed(LongStream.range(0, 100_000)
                .filter(seed -> !wins(seed)
                        && LongStream.range(seed, seed + Replays.SEEDS)
                                        .filter(ReplaysTest::wins)
                                        .count()
                                == winners)
                .findFirst()
                .orElseThrow());
        assertThat(verdict(new Replays(), run, STEP, true))
                .isEqualTo(new Replays.Verdict(counts, flag.isEmpty() ? "" : flag + " seeds."));
        assertThat(verdict(new Replays(), run, STEP, false))
                .as("the same run from the application gets no other seeds")
                .isEqualTo(new Replays.Verdict(false, "Its run does not replay: it does not meet the goal."));
    }

    @Test
    void everySolutionOfTheCourseNeedsUnderATwentiethOfTheLimit() {
        assertThat(Course.bundled().lessons().stream()
                        .flatMap(each -> each.pages().stream())
                        .flatMap(each -> each.challenge().stream()))
                .isNotEmpty()
                .allSatisfy(each -> assertThat(new Budget(Replays.MAX_WORK / 20, () -> {})
                                .run(() -> each.metBy(each.solution(), each.within(), Workers.ONE)))
                        .as(each.task())
                        .hasValueSatisfying(step -> assertThat(step).isPresent()));
    }

    private static boolean wins(long seed) {
        return challenge.metBy(toss.withSeed(seed), 0, Workers.ONE).isPresent();
    }

    /** The work of playing a run to a step, and of testing the goal there. */
    private static long workOf(Run run, int step) {
        Budget budget = new Budget(Long.MAX_VALUE, () -> {});
        budget.run(() -> challenge.metBy(run, step, step, Workers.ONE, reached -> {}));
        return budget.spent();
    }

    private static Settings edit(String key, String value) {
        return Settings.NONE.withText(Catalogue.model("own").parameter(key, sure.start()), value);
    }

    private static Replays.Verdict verdict(Replays replays, Run run, int step, boolean inBrowser) {
        return replays.of(task(run, step, inBrowser), new Effort());
    }

    /** The challenge of a student whose progress says that this run met it. */
    private static ChallengeTask task(Run run, int step, boolean inBrowser) {
        String json = """
            {"version": 2, "last": "", "seen": [], "notebook": [], "preferences": {},
             "answers": {"coin/toss/challenge":
               {"given": "", "measured": "%s", "right": true, "run": %s}}}""".formatted(
                        inBrowser ? "browser" : "",
                        new JsonPrimitive(SetupFile.text(Setup.of(run).at(step))));
        Progress progress = ProgressFile.read(JsonText.parse(json, "progress"));
        return (ChallengeTask)
                Task.onPage(new UnsavedProgress(progress), lesson, page).get(0);
    }
}
