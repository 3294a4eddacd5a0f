package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarmschool.export.Handout;

/** What makes the bundled lessons fit to study from, and their questions hard to guess. */
class CourseQualityTest {
    private static final Course COURSE = Course.bundled();
    private static final String HEDGED = "(?i).*\\b(perhaps|probably|may|could|cannot say|depends|partly|until"
            + "|not needed|little|nothing yet)\\b.*";

    static Stream<Named<Lesson>> lessons() {
        List<String> only = List.of(System.getProperty("lessons", "").split(","));
        return COURSE.lessons().stream()
                .filter(lesson -> only.contains("") || only.contains(lesson.id()))
                .map(lesson -> Named.of(lesson.id(), lesson));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonHasAWholeReadMorePageAndAsksForASentence(Lesson lesson) {
        Map<String, String> parts =
                lesson.more().stream().collect(Collectors.toMap(Lesson.Part::id, Lesson.Part::text));
        assertThat(lesson.more())
                .extracting(Lesson.Part::id)
                .containsExactly("world", "idea", "algorithm", "by-hand", "terms", "projects", "references");
        assertThat(parts.get("algorithm")).contains("```");
        assertThat(parts.get("references")).containsPattern("\\b(19|20)\\d\\d\\b");
        assertThat(lesson.pages().stream().flatMap(page -> page.sentences().stream()))
                .isNotEmpty()
                .noneMatch(question -> question.modelAnswer().isBlank());
        assertThat(Handout.html(lesson)).contains("<pre>", "<img").doesNotContain("$$");
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyQuestionHasThreeOptionsAndTheirPlaceGivesNothingAway(Lesson lesson) {
        List<Integer> places = new ArrayList<>();
        for (Page page : lesson.pages()) {
            for (Question question : page.quiz()) {
                assertThat(question.answers()).as(question.id()).hasSizeGreaterThanOrEqualTo(3);
                if (!question.shuffled()) {
                    places.add(question.answers().size()
                            - question.answers().stream()
                                    .map(Answer::id)
                                    .toList()
                                    .indexOf(question.right()));
                }
            }
            if (page.prediction().map(Prediction::kind).orElse(null) instanceof Prediction.Pick pick) {
                assertThat(pick.options()).as(page.id()).hasSizeGreaterThanOrEqualTo(3);
                if (!pick.shuffled()) {
                    places.add(pick.options().size()
                            - pick.options().stream()
                                    .map(Prediction.Guess::bounds)
                                    .toList()
                                    .indexOf(page.prediction()
                                            .orElseThrow()
                                            .claim()
                                            .bounds()));
                }
            }
        }
        for (int place : places) {
            assertThat(Collections.frequency(places, place))
                    .as("right answers at place %d from the end", place)
                    .isLessThanOrEqualTo((places.size() + 1) / 2);
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void noPagePlaysTheRunThatItAsksToPredict(Lesson lesson) {
        assertThat(lesson.pages())
                .filteredOn(page -> page.plays()
                        && page.prediction()
                                .map(Prediction::experiment)
                                .filter(experiment -> experiment.versus().isEmpty()
                                        && experiment.run().equals(page.setup().run()))
                                .isPresent())
                .extracting(Page::id)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyPageIsCheckedByARun(Lesson lesson) {
        assertThat(lesson.pages())
                .filteredOn(page -> page.claims().isEmpty()
                        && page.calculations().isEmpty()
                        && page.prediction().isEmpty()
                        && page.curve().isEmpty()
                        && page.challenge().isEmpty())
                .extracting(Page::id)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theMainPagesHaveADiagramAndACalculationAndLeaveThePaperForLater(Lesson lesson) {
        assertThat(lesson.mainPages()).anyMatch(page -> page.text().contains(".svg)"));
        assertThat(lesson.mainPages()).anyMatch(page -> !page.calculations().isEmpty());
        assertThat(lesson.mainPages())
                .filteredOn(
                        page -> List.of(page.text(), page.prediction(), page.challenge(), page.quiz(), page.sentences())
                                .toString()
                                .matches("(?is).*\\b(the|a) paper\\b.*"))
                .extracting(Page::id)
                .isEmpty();
    }

    @Test
    void sixPagesAskForADrawnCurveAndNonePlaysItsRunFirst() {
        assertThat(COURSE.lessons().stream().flatMap(lesson -> lesson.mainPages().stream()))
                .filteredOn(page -> page.curve().isPresent())
                .hasSizeGreaterThanOrEqualTo(6)
                .noneMatch(page ->
                        page.plays() && page.curve().orElseThrow().varied().isEmpty());
    }

    @Test
    void neitherCautiousWordsNorOneEndOfTheSliderGiveAnswersAway() {
        List<Page> pages = COURSE.lessons().stream()
                .flatMap(lesson -> lesson.pages().stream())
                .toList();
        List<Boolean> hedgeIsRight = pages.stream()
                .flatMap(page -> page.quiz().stream())
                .flatMap(question -> question.answers().stream()
                        .filter(answer -> answer.label().matches(HEDGED))
                        .map(answer -> answer.id().equals(question.right())))
                .toList();
        assertThat(Collections.frequency(hedgeIsRight, true)).isBetween(1, hedgeIsRight.size() / 2);

        List<Integer> fifths = pages.stream()
                .flatMap(page -> page.prediction().stream())
                .flatMap(each -> each.kind() instanceof Prediction.Estimate slider
                        ? Stream.of((each.claim().bounds().low() + slider.tolerance() - slider.min())
                                / (slider.max() - slider.min()))
                        : Stream.empty())
                .map(share -> (int) (5 * share + 1e-9))
                .toList();
        assertThat(fifths).allMatch(fifth -> Collections.frequency(fifths, fifth) <= 0.4 * fifths.size());
    }

    /** Each line is a key under which a release stored an answer, and a hash of what it asked there. */
    @ParameterizedTest
    @MethodSource("lessons")
    void anOldAnswerNeverCountsForAQuestionThatHasChangedAndNoPageThatWasSeenIsLost(Lesson lesson) throws IOException {
        Map<String, String> now = tasks(lesson);
        List<String> released = new ArrayList<>();
        for (String release : List.of("release-1", "release-2", "release-3")) {
            released.addAll(Files.readAllLines(Path.of("src/test/resources", release, "tasks.txt")));
        }
        for (String line : released) {
            String[] sides = line.split(" ");
            if (now.containsKey(sides[0])) {
                assertThat(now.get(sides[0]))
                        .as("%s has changed: raise the page's revision", sides[0])
                        .isEqualTo(sides[1]);
            } else if (sides[0].startsWith(lesson.id() + "/")) {
                assertThat(sides[1]).as("the page %s is gone", sides[0]).isNotEqualTo("page");
            }
        }
    }

    static Map<String, String> tasks(Lesson lesson) {
        Map<String, String> tasks = new TreeMap<>();
        for (Page page : lesson.pages()) {
            BiConsumer<String, List<?>> put = (task, parts) -> tasks.put(
                    Progress.key(lesson, page, task),
                    Integer.toHexString(parts.toString().hashCode()));
            tasks.put(Progress.key(lesson, page), "page");
            page.prediction()
                    .ifPresent(each -> put.accept(
                            Progress.PREDICTION,
                            List.of(
                                    each.question(),
                                    each.claim().bounds(),
                                    each.experiment().run().preset(),
                                    SetupFile.beyondPreset(each.experiment().run()),
                                    each.experiment().versus().map(SetupFile::beyondPreset))));
            page.challenge() // released work is judged by the first version
                    .map(each -> each.earlier().isEmpty()
                            ? each
                            : each.earlier().get(0).challenge())
                    .ifPresent(each -> put.accept(
                            Progress.CHALLENGE,
                            List.of(
                                    each.task(),
                                    each.targets().stream()
                                            .map(Challenge.Target::bounds)
                                            .toList())));
            page.quiz()
                    .forEach(each -> put.accept(
                            Progress.QUIZ + each.id(),
                            List.of(
                                    each.text(),
                                    each.right(),
                                    each.answers().stream()
                                            .map(Answer::label)
                                            .sorted()
                                            .toList())));
        }
        return tasks;
    }
}
