package org.swarmschool.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.lesson.ChallengeVersion;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Timeline;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.Bookmark;
import org.swarmschool.study.ChallengeTask;
import org.swarmschool.study.Task;
import org.swarmschool.study.UnsavedProgress;

/** The course's challenges refuse lazy answers, and keep the points that earlier releases gave. */
class ChallengesTest {
    private static final Course COURSE = Course.bundled();
    private static final Replays.Verdict COUNTS = new Replays.Verdict(true, "");
    private static final String HAWK = "write-your-own-rule/hawk";

    @Test
    @Tag("statistics")
    void oneControlAtItsEndMeetsAGoalOnlyWhereThatIsTheIdea() {
        List<String> met = new ArrayList<>();
        for (Lesson lesson : COURSE.lessons()) {
            for (Page page : lesson.pages()) {
                page.challenge()
                        .ifPresent(challenge -> page.controls()
                                .forEach(control -> ends(control)
                                        .filter(end -> challenge
                                                .metBy(
                                                        set(page.setup().run(), control.key(), end),
                                                        challenge.within(),
                                                        Workers.ONE)
                                                .isPresent())
                                        .forEach(end -> met.add(page.id() + ": " + control.key() + "=" + end))));
            }
        }
        assertThat(met)
                .containsExactlyInAnyOrder(
                        "split: reshuffle=false",
                        "ring: alignment=0.0",
                        "feedback: exponent=0.0",
                        "spread: leftSeeing=-1.0",
                        "close: stop=6.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "brake|next velocity = 0|without “next”",
                "brake|set maxSpeed = 0.9|without “set”",
                "brake|force more = 100 * unit(food - position)|",
                "brake|force wind = vec(5, 0, 0)|",
                "neighbours|force wind = vec(5, 0, 0)|without “vec”",
                "neighbours|next velocity = 0|",
                "neighbours|force in = -position|",
                "hawk|force wind = vec(5, 0, 0)|without “vec”",
                "hawk|force out = 3 * unit(position)|",
                "hawk|next velocity = 0|",
                "hawk|'  and 1 > 2'|own “danger”"
            })
    void aLazyLineDoesNotMeetATypedChallenge(String page, String line, String remark) {
        Work work = new Work("write-your-own-rule/" + page);
        assertThat(work.play(adding(work.start(), line))).contains(remark == null ? "" : remark);
        assertThat(work.task().isDone()).isFalse();
    }

    @Test
    void theJudgeCanBeNeitherRetypedNorRemovedNorDraggedAway() {
        Work work = new Work(HAWK);
        assertThat(work.play(retyped(work.start()))).contains("own “danger”");
        assertThat(work.play(set(work.start(), "rules", ""))).contains("own “danger”");
        assertThat(work.play(work.start().editedAt(5, edit(work.start(), "hawk.x", "20"))))
                .contains("own “hawk”");
        assertThat(work.task().isDone()).isFalse();
    }

    @Test
    void aWindThatIsDeletedAfterItHasAlignedTheFlockDoesNotCount() {
        Work work = new Work("write-your-own-rule/neighbours");
        Run wind = adding(work.start(), "force wind = vec(5, 0, 0)");
        assertThat(work.play(wind.editedAt(200, edit(wind, "rules", "")))).contains("without “vec”");
        assertThat(work.task().isDone()).isFalse();
    }

    @Test
    void spacesAndCommentsDoNotChangeTheJudge() {
        Work work = new Work(HAWK);
        Run solution = work.task().challenge().solution();
        work.play(set(solution, "rules", "# no vec\n" + solution.start().rules().replace(" < 4", "\n <4 # near")));
        assertThat(work.marked()).isEqualTo(COUNTS);
    }

    @Test
    void aRetypedJudgeKeepsItsPointOnlyIfAnEarlierReleaseStoredIt() {
        Work work = new Work(HAWK);
        work.store(retyped(work.start()), work.task().challenge(), Map.of());
        assertThat(work.marked()).isEqualTo(COUNTS);
        work.store(retyped(work.start()), work.task().challenge(), Map.of("v", "1"));
        assertThat(work.marked().counts()).isFalse();
    }

    /** Each old answer is given against the page as release 1.1.0 had it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "particles-to-pedestrians/lost|count=10;inertia=0.8;cognitive=1;social=1",
                "ants-that-plan-a-tour/balance|beta=8",
                "write-your-own-rule/brake|rules=force seek = 100 * unit(-position)"
            })
    void workOnAReplacedChallengeStillCountsButTheSameAnswerNoLongerDoes(String place, String answer) {
        Work work = new Work(place);
        Run run = work.start();
        for (String pair : answer.split(";", -1)) {
            run = set(run, pair.split("=", 2)[0], pair.split("=", 2)[1]);
        }
        work.play(run);
        assertThat(work.task().isDone()).isFalse();

        ChallengeVersion first = work.task().challenge().earlier().get(0);
        work.store(run, first.challenge(), Map.of());
        assertThat(work.task().credit()).isEqualTo(1);
        assertThat(work.marked()).isEqualTo(COUNTS);
    }

    @ParameterizedTest
    @CsvSource({"particles-to-pedestrians/lost", "ants-that-plan-a-tour/balance", "write-your-own-rule/brake"})
    void newWorkIsMarkedByTheNewChallengeAlsoAfterAPlatformHasKeptIt(String place) {
        Work work = new Work(place);
        work.play(work.task().challenge().solution());
        Work resumed = new Work(place);
        Bookmark.restore(Bookmark.of(work.keeper, List.of(work.lesson)), resumed.keeper, List.of(work.lesson));
        assertThat(resumed.task().versionMet().challenge()).isSameAs(work.task().challenge());
        assertThat(List.of(work.marked(), resumed.marked())).containsOnly(COUNTS);
    }

    private static Stream<String> ends(Parameter<?> control) {
        return control instanceof Quantity slider
                ? Stream.of(slider.min(), slider.max()).map(String::valueOf)
                : control.standard() instanceof Boolean ? Stream.of("true", "false") : Stream.empty();
    }

    private static Run retyped(Run hawk) {
        return set(hawk, "rules", hawk.start().rules().replace("length(position - hawk) < 4", "0"));
    }

    private static Run adding(Run run, String line) {
        return set(run, "rules", run.start().rules() + "\n" + line);
    }

    private static Run set(Run run, String key, String value) {
        return run.with(edit(run, key, value));
    }

    private static Settings edit(Run run, String key, String value) {
        return Settings.NONE.withText(Catalogue.model(run.model()).parameter(key, run.start()), value);
    }

    /** One student's work on one page. */
    private static final class Work {
        final UnsavedProgress keeper = new UnsavedProgress(Progress.NONE);
        final Lesson lesson;
        final Page page;

        Work(String place) {
            lesson = COURSE.lesson(place.split("/", 2)[0]);
            page = lesson.pages().stream()
                    .filter(each -> place.endsWith("/" + each.id()))
                    .findFirst()
                    .orElseThrow();
        }

        Run start() {
            return page.setup().run();
        }

        ChallengeTask task() {
            return (ChallengeTask) Task.onPage(keeper, lesson, page).get(0);
        }

        /** Plays a run before the page's card, and returns the card's remark. */
        String play(Run run) {
            ChallengeTask task = task();
            int last = task.challenge().within();
            Timeline<?> timeline = new Timeline<>(Catalogue.model(run.model()), run, Workers.ONE);
            timeline.seek(last);
            return task.remark(task.watch(run, timeline.history(), last).orElseThrow(), last);
        }

        void store(Run run, Challenge met, Map<String, String> facts) {
            int step = met.metBy(run, met.within(), Workers.ONE).orElseThrow();
            Optional<String> text = Optional.of(SetupFile.text(Setup.of(run).at(step)));
            Progress.Attempt attempt = new Progress.Attempt("", "", true, text, Optional.empty(), 0, facts);
            keeper.update(progress -> progress.answering(task().key(), attempt));
        }

        Replays.Verdict marked() {
            return new Replays().of(task(), new Effort());
        }
    }
}
