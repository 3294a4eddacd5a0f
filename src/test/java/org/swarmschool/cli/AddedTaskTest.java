package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.study.Bookmark;
import org.swarmschool.study.CourseOrder;
import org.swarmschool.study.LessonWalk;
import org.swarmschool.study.ProgressJoin;
import org.swarmschool.study.Standing;
import org.swarmschool.study.Task;
import org.swarmschool.study.UnsavedProgress;
import org.swarmschool.study.Weights;
import org.swarmschool.tools.SimulatedStudent;

/** Ann does the whole lesson, and then it gains a page with a curve. */
class AddedTaskTest extends Classroom {
    private static final Lesson OTHER = Course.bundled().lesson("speed-and-density");

    private SimulatedStudent ann;
    private List<Lesson> before;
    private Lesson lesson;

    @BeforeEach
    void addTheCurve() throws IOException {
        ann = student("Ann", 1);
        before = lessons;
        lessons = Course.bundled().named(Examples.withCurve(lessonFolder).toString());
        lesson = lessons.get(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void herLessonStaysDoneWithItsScoreWhereverHerWorkGoes(boolean editionWasNoted) {
        ProgressKeeper work = new UnsavedProgress(editionWasNoted ? ann.keeper.progress() : released());
        double share = Weights.EQUAL.share(work, before);
        ProgressKeeper platform = new UnsavedProgress(Progress.NONE);
        Bookmark.restore(Bookmark.of(work, before), platform, lessons);
        ProgressKeeper elsewhere = new UnsavedProgress(Progress.NONE);
        new LessonWalk(elsewhere, lesson, false).open(0);
        elsewhere.update(here -> ProgressJoin.of(here, work.progress()));
        new LessonWalk(work, lesson, false).open(1);

        assertThat(List.of(work, platform, elsewhere)).allSatisfy(each -> {
            assertThat(Standing.of(each, lesson).isDone()).isTrue();
            assertThat(Standing.of(each, lesson).share()).isEqualTo(1);
            assertThat(new CourseOrder(each, List.of(lesson, OTHER)).toContinue())
                    .isEqualTo(OTHER);
            assertThat(Weights.EQUAL.share(each, lessons)).isEqualTo(share);
        });
    }

    @Test
    void aLessonThatSheBeginsLaterOwesItsCurvesAndHerPlatformsScoreDoesNotDrop() {
        ProgressKeeper work = new UnsavedProgress(released());
        List<Lesson> both = List.of(lesson, OTHER);
        double reported = Weights.EQUAL.share(work, both);
        assertThat(Task.inLessons(work, List.of(OTHER)))
                .filteredOn(Task::isOptional)
                .extracting(Task::key)
                .containsExactly("speed-and-density/practice/curve", "speed-and-density/draw-hurry/curve");
        new LessonWalk(work, OTHER, false).open(0);
        assertThat(Task.inLessons(work, List.of(OTHER))).noneMatch(Task::isOptional);
        assertThat(Weights.EQUAL.share(work, both, reported))
                .isEqualTo(reported)
                .isPositive();
    }

    @Test
    void herReportIsMarkedOutOfWhatItHadAndANewStudentGainsNothingBySkipping() throws IOException {
        handIn("Ann.html", ann.report(released(), Optional.empty()));
        handIn("Bo.html", student("Bo", 2).report());
        ProgressKeeper skipper = new UnsavedProgress(Progress.NONE);
        new LessonWalk(skipper, lesson, false).open(0);
        handIn("Cy.html", student("Cy", 3).report(skipper.progress(), Optional.empty()));
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), "Name,Mark out of 20\nAnn,\nBo,\nCy,\n");

        List<CSVRecord> rows = mark("--gradebook", sheet, "--name-column", "Name", "--column", "Mark out of 20");
        assertThat(rows).extracting(row -> row.get("outOf")).containsExactly("4", "5", "5");
        assertThat(points(rows.get(0))).isEqualTo(ann.points);
        assertThat(rows.get(0).get("flags")).contains("sight/draw/curve", "before this task was added");
        assertThat(rows.get(2).get("flags")).isEqualTo("Found in the gradebook by name alone.");
        assertThat(Files.readAllLines(out.resolve("gradebook.csv")).get(1))
                .satisfies(line ->
                        assertThat(Double.parseDouble(line.split(",")[1])).isEqualTo(5 * ann.points));
        assertThat(Files.readString(out.resolve("summary-no-names.html")))
                .contains("<svg", "The class", "added later: 1 report");
        assertThat(Files.readString(handIns.resolve("Bo.html"))).contains("<svg", "Your curve");

        ProgressKeeper platform = new UnsavedProgress(Progress.NONE);
        Bookmark.restore(Bookmark.of(skipper, lessons), platform, lessons);
        assertThat(Weights.EQUAL.score(platform, lessons).possible()).isEqualTo(5);
    }

    /** Her work as a release wrote it that noted no editions. */
    private Progress released() {
        return ann.keeper.progress().withoutPreference(Progress.EDITION + "sight");
    }
}
