package org.swarmschool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarmschool.ReleaseTest.THIRD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.export.StudyReport;
import org.swarmschool.files.JsonText;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressFile;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.study.Bookmark;
import org.swarmschool.study.CalculationTask;
import org.swarmschool.study.ChallengeTask;
import org.swarmschool.study.PredictionTask;
import org.swarmschool.study.QuizTask;
import org.swarmschool.study.RuleDrafts;
import org.swarmschool.study.SentenceTask;
import org.swarmschool.study.Task;
import org.swarmschool.study.UnsavedProgress;
import org.swarmschool.study.Weights;

/**
 * A student's work as release 1.1.0 wrote it: in the application, in a browser, and in a learning platform. The files
 * never change: the code must go on fitting them.
 */
class ReleasedWorkTest {
    private static final Course COURSE = Course.bundled();
    private static final List<Lesson> PUBLISHED =
            List.of(COURSE.lesson("seven-rules"), COURSE.lesson("write-your-own-rule"));

    private static final String BRAKE = "write-your-own-rule/brake/challenge";
    private static final String HAWK = "write-your-own-rule/hawk/challenge";
    private static final String NEIGHBOURS = "write-your-own-rule/neighbours/challenge";
    private static final String SPLIT = "seven-rules/split/challenge";
    private static final String PUSH = "write-your-own-rule/practice/calculate-push";
    private static final String EMERGE = "seven-rules/quiz/explain-emerge@2";
    private static final String MINE = "write-your-own-rule/check/explain-mine";

    @Test
    void aProgressFolderOpensWholeAndSurvivesBeingSavedAgain(@TempDir Path folder) throws IOException {
        ProgressStore store = ReleaseTest.savedAgain(THIRD, folder);
        holdsTheApplicationsWork(store);
        assertThat(store.progress().last()).isEqualTo("write-your-own-rule/check");
        assertThat(PredictionTask.unjudged(store, COURSE.lessons()))
                .extracting(Task::key)
                .containsExactly("seven-rules/walls/prediction");
        RuleDrafts drafts = new RuleDrafts(store, "own", "write-your-own-rule/hawk");
        assertThat(drafts.last()).contains("force flee = 12 * unit(positon");
        assertThat(drafts.earlier()).containsExactly("force flee = unit(position)");
    }

    @Test
    void itsReportOpensWhole(@TempDir Path folder) throws IOException {
        ProgressStore store = ProgressStore.open(folder, trouble -> {});
        StudyReport.open(THIRD.resolve("hand-in.html")).orElseThrow().joinInto(store);
        holdsTheApplicationsWork(store);
        assertThat(PredictionTask.unjudged(store, COURSE.lessons())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "local-storage.json|swarmschool-progress|Zoë|px=6 dx=3 dz=8 pull=2",
                "scorm-local-storage.json|swarmschool-progress/7|Łęcka, Zoë|px=1 dx=3 dz=4 pull=2"
            })
    void aBrowsersStorageOpensWhole(String file, String key, String name, String givens) throws IOException {
        ProgressKeeper work = stored(file, key);
        holdsTheBrowsersAnswers(work, givens);
        assertThat(work.progress().preferences()).containsEntry(Progress.STUDENT, name);
        assertThat(work.progress().notebook())
                .extracting(Progress.Entry::text)
                .containsExactly("A brake stops the swing.");
        assertThat(task(work, EMERGE, SentenceTask.class).text()).isEqualTo("They copy. Two each.");
        assertThat(List.of(SPLIT, BRAKE, HAWK))
                .map(each -> task(work, each, ChallengeTask.class))
                .allMatch(task -> task.wasMetInBrowser() && task.metRun().isPresent());
        assertThat(new RuleDrafts(work, "own", "write-your-own-rule/brake")
                        .last()
                        .orElseThrow())
                .endsWith("force brake = -1.5 * velocity");
    }

    /** Two of its challenges were met with typed rules, which are too long for the platform to keep. */
    @Test
    void aScormResumeEarnsItsScoreOnAnotherComputer() throws IOException {
        ProgressKeeper work = new UnsavedProgress(Progress.NONE);
        Bookmark.restore(value("scorm.json", "cmi.suspend_data"), work, PUBLISHED);
        holdsTheBrowsersAnswers(work, "px=1 dx=3 dz=4 pull=2");
        assertThat(work.progress().seen()).contains(value("scorm.json", "cmi.core.lesson_location"));
        assertThat(Math.round(10_000 * Weights.EQUAL.share(work, PUBLISHED)) / 100.0)
                .isEqualTo(Double.parseDouble(value("scorm.json", "cmi.core.score.raw")));
    }

    @Test
    void aScormResumeTakesNothingFromTheComputerThatMadeIt() throws IOException {
        ProgressKeeper work = stored("scorm-local-storage.json", "swarmschool-progress/7");
        Bookmark.restore(value("scorm.json", "cmi.suspend_data"), work, PUBLISHED);
        holdsTheBrowsersAnswers(work, "px=1 dx=3 dz=4 pull=2");
        assertThat(task(work, BRAKE, ChallengeTask.class).changes().rules()).endsWith("-1.5 * velocity");
        assertThat(task(work, EMERGE, SentenceTask.class).text()).isEqualTo("They copy. Two each.");
    }

    private static void holdsTheApplicationsWork(ProgressStore work) throws IOException {
        assertThat(work.progress().seen()).hasSize(11);
        assertThat(work.progress().preferences())
                .containsEntry(Progress.STUDENT, "Zoë Łęcka")
                .containsEntry(Progress.DICE, "5808320175923717194");
        assertThat(credits(work))
                .isEqualTo(Map.of(
                        "seven-rules/leaders/prediction@2",
                        1.0,
                        "seven-rules/repel/prediction@2",
                        1.0,
                        "seven-rules/walls/prediction",
                        1.0,
                        "seven-rules/practice/calculate-step",
                        1.0,
                        "seven-rules/quiz/quiz-knows@2",
                        1.0,
                        "seven-rules/quiz/quiz-slow@2",
                        0.0,
                        SPLIT,
                        1.0,
                        BRAKE,
                        0.5,
                        PUSH,
                        0.0));
        assertThat(task(work, "seven-rules/repel/prediction@2", PredictionTask.class)
                        .guess())
                .isEqualTo("point");
        assertThat(firstChoice(work, "seven-rules/quiz/quiz-slow@2")).isEqualTo("loose");
        assertThat(task(work, PUSH, CalculationTask.class).draw().givens()).isEqualTo("px=-4 dx=8 dz=4 pull=4");

        ChallengeTask split = task(work, SPLIT, ChallengeTask.class);
        assertThat(split.metRun().orElseThrow().run().changes()).hasSize(1);
        assertThat(split.changes()).hasToString("reshuffle=false");
        assertThat(split.wasMetInBrowser()).isFalse();
        assertThat(task(work, BRAKE, ChallengeTask.class).changes().rules()).endsWith("force brake = -velocity");
        assertThat(helped(work)).containsExactly(BRAKE, NEIGHBOURS);

        String plain = "Każda pszczoła <follows> two others.";
        assertThat(sentence(work, EMERGE)).containsExactly(plain, plain, false);
        assertThat(sentence(work, "five-urges/quiz/explain-masked@2"))
                .containsExactly("Alignment hides it.", "Alignment hides it.", true);
        assertThat(sentence(work, MINE)).containsExactly("Mine flees.", "Mine flees, and then brakes.", true);

        List<Progress.Entry> notes = work.progress().notebook();
        assertThat(notes)
                .extracting(Progress.Entry::text)
                .containsExactly("Без шума <b>quieter</b>\nsecond line", "No picture");
        assertThat(work.picture(notes.get(0)))
                .contains(Files.readAllBytes(
                        THIRD.resolve("progress/notebook/" + notes.get(0).id() + ".png")));
    }

    /** What both the browser and the learning platform keep. */
    private static void holdsTheBrowsersAnswers(ProgressKeeper work, String givens) {
        assertThat(work.progress().seen()).hasSize(9);
        assertThat(credits(work))
                .isEqualTo(Map.of(
                        "write-your-own-rule/seek/prediction",
                        1.0,
                        "write-your-own-rule/check/quiz-away",
                        1.0,
                        "write-your-own-rule/check/quiz-number",
                        0.0,
                        SPLIT,
                        1.0,
                        BRAKE,
                        1.0,
                        HAWK,
                        0.5,
                        PUSH,
                        0.0));
        assertThat(helped(work)).containsExactly(NEIGHBOURS, HAWK);
        assertThat(task(work, "write-your-own-rule/seek/prediction", PredictionTask.class)
                        .guess())
                .isEqualTo("rest");
        assertThat(firstChoice(work, "write-your-own-rule/check/quiz-number")).isEqualTo("slider");
        assertThat(task(work, PUSH, CalculationTask.class).draw().givens()).isEqualTo(givens);
        assertThat(task(work, SPLIT, ChallengeTask.class).changes()).hasToString("reshuffle=false");
        assertThat(sentence(work, EMERGE)).startsWith("They copy.").endsWith(true);
        assertThat(sentence(work, MINE)).containsExactly("Ça | va ~ 100%.", "Ça | va ~ 100%.", false);
    }

    /** The credit of each task that is done, except the sentences. */
    private static Map<String, Double> credits(ProgressKeeper work) {
        return tasks(work)
                .filter(task -> task.isDone() && !(task instanceof SentenceTask))
                .collect(Collectors.toMap(Task::key, Task::credit));
    }

    /** The challenges whose solution was shown before they were met. */
    private static Stream<String> helped(ProgressKeeper work) {
        return tasks(work)
                .filter(task -> task instanceof ChallengeTask challenge && challenge.wasHelped())
                .map(Task::key);
    }

    private static String firstChoice(ProgressKeeper work, String key) {
        return task(work, key, QuizTask.class)
                .firstVerdict()
                .orElseThrow()
                .answer()
                .id();
    }

    /** A sentence's first text, its present text, and whether the model answer was shown. */
    private static List<Object> sentence(ProgressKeeper work, String key) {
        SentenceTask task = task(work, key, SentenceTask.class);
        return List.of(task.firstText(), task.text(), task.isCompared());
    }

    private static <T extends Task> T task(ProgressKeeper work, String key, Class<T> kind) {
        return kind.cast(
                tasks(work).filter(task -> task.key().equals(key)).findFirst().orElseThrow());
    }

    private static Stream<Task> tasks(ProgressKeeper work) {
        return COURSE.lessons().stream()
                .flatMap(lesson -> lesson.pages().stream().flatMap(page -> Task.onPage(work, lesson, page).stream()));
    }

    private static ProgressKeeper stored(String file, String key) throws IOException {
        return new UnsavedProgress(ProgressFile.read(JsonText.parse(value(file, key), key)));
    }

    private static String value(String file, String key) throws IOException {
        return JsonText.parse(Files.readString(THIRD.resolve(file)), file)
                .get(key)
                .text();
    }
}
