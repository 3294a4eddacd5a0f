package org.swarmschool.marking;

import static org.swarmschool.sim.Words.tr;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.sim.Numbers;
import org.swarmschool.study.Task;
import org.swarmschool.study.Weights;

/**
 * A class's marks.
 *
 * @param items every task of the lessons, sentences included
 * @param rows by the students' names
 * @param notes what the teacher should know about the whole
 */
public record Marks(
        List<Lesson> lessons,
        Weights weights,
        List<Item> items,
        List<Row> rows,
        List<Tally> tallies,
        List<String> notes) {
    private static final int HARDEST = 5;

    /** A task, with no student's answer, and where it stands. */
    public record Item(Lesson lesson, Page page, Task task) {
        /** Such as "Question 2: Check yourself". */
        public String title() {
            return task.name() + ": " + page.title();
        }

        public boolean earnsPoints() {
            return task.earnsPoints();
        }
    }

    /** One student's answer, with the share of its points that it earns, and any flag. */
    public record Mark(Task task, double credit, String flag) {}

    /** {@code marks} has one for each item; it is empty if the student has no work that can be read. */
    public record Row(Student student, List<Mark> marks) {
        public boolean isMarked() {
            return student.work().isPresent();
        }

        /** Those on the files and on likeness, and then those on single tasks. */
        public List<String> flags() {
            return Stream.concat(
                            student.flags().stream(),
                            marks.stream()
                                    .filter(mark -> !mark.flag().isEmpty())
                                    .map(mark -> mark.task().key() + ": " + mark.flag()))
                    .toList();
        }
    }

    public double points(Mark mark) {
        return mark.credit() * weights.of(mark.task());
    }

    public double points(Row row) {
        return row.marks().stream().mapToDouble(this::points).sum();
    }

    public double outOf() {
        return items.stream().mapToDouble(item -> weights.of(item.task())).sum();
    }

    /** Less than {@link #outOf()} if the work was begun before some task was added. */
    public double outOf(Row row) {
        return row.isMarked()
                ? row.marks().stream()
                        .mapToDouble(mark -> weights.of(mark.task()))
                        .sum()
                : outOf();
    }

    public List<Row> marked() {
        return rows.stream().filter(Row::isMarked).toList();
    }

    /** The tasks that the fewest of those who tried them got right. */
    public List<Tally> hardest() {
        return tallies.stream()
                .filter(tally -> tally.shareRight() < 1)
                .sorted(Comparator.comparingDouble(Tally::shareRight))
                .limit(HARDEST)
                .toList();
    }

    /** The class's result in a few sentences. */
    public String headline() {
        double[] points = marked().stream().mapToDouble(this::points).sorted().toArray();
        long earlier = marked().stream().filter(row -> outOf(row) < outOf()).count();
        return points.length == 0
                ? rows.stream().anyMatch(row -> !row.student().project().isEmpty())
                        ? tr("Only projects were handed in. They are listed for you to read.")
                        : tr("No report could be marked.")
                : tr(
                                "{0 report|reports} marked. The median is {1} of {2 point|points}.",
                                points.length,
                                shown((points[points.length / 2] + points[(points.length - 1) / 2]) / 2),
                                shown(outOf()))
                        + (earlier == 0
                                ? ""
                                : " " + tr("Marked without a task that was added later: {0 report|reports}.", earlier));
    }

    /** For people to read. */
    public static String shown(double points) {
        return Numbers.local(written(points));
    }

    /** With at most two decimals. */
    public static String written(double points) {
        return BigDecimal.valueOf(Math.round(100 * points), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
