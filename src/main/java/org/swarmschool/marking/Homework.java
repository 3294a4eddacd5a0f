package org.swarmschool.marking;

import static org.swarmschool.sim.Words.tr;

import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.Marking;
import org.swarmschool.study.Task;
import org.swarmschool.study.UnsavedProgress;
import org.swarmschool.study.Weights;

/**
 * What a class has handed in. It can be marked again and again, with other lessons or weights; runs are replayed once.
 */
public final class Homework {
    private final List<Student> students;
    private final int systemFiles;
    private final Function<List<String>, Map<String, byte[]>> figures;
    private final Replays replays = new Replays();

    /** What each prediction's run shows, by the task's key. */
    private final Map<String, Double> measured = new ConcurrentHashMap<>();

    /** What makes each task's picture of the class, by the task's key. */
    private final Map<String, Optional<Function<List<Task>, Marking.Picture>>> pictures = new ConcurrentHashMap<>();

    private Homework(HandIns handIns, Function<List<String>, Map<String, byte[]>> figures) {
        this.figures = figures;
        students = Student.of(handIns.found());
        systemFiles = handIns.systemFiles();
    }

    /** Reads a folder, a zip or one report. {@code own} says which files in a folder are not hand-ins. */
    public static Homework read(Path path, Predicate<Path> own, Effort effort) {
        return new Homework(HandIns.read(path, own, effort), files -> HandIns.pictures(path, own, files));
    }

    /** Reads a student's files again, for the PNGs of their notes, by the notes' ids. Internal. */
    public Map<String, byte[]> figuresOf(Student student) {
        return student.notes().stream().anyMatch(Progress.Entry::pictured) ? figures.apply(student.files()) : Map.of();
    }

    /**
     * The lessons in which at least half of the class has answered something; if there are none, those in which anybody
     * has.
     */
    public List<Lesson> likelySet(List<Lesson> lessons) {
        long readable =
                students.stream().filter(student -> student.work().isPresent()).count();
        List<Lesson> begun =
                lessons.stream().filter(lesson -> workersIn(lesson.id()) > 0).toList();
        List<Lesson> common = begun.stream()
                .filter(lesson -> 2 * workersIn(lesson.id()) >= readable)
                .toList();
        return common.isEmpty() ? begun : common;
    }

    /** How many students have answered something in a lesson. */
    public long workersIn(String lesson) {
        return students.stream()
                .flatMap(student -> student.work().stream())
                .filter(work -> work.answers().keySet().stream().anyMatch(key -> key.startsWith(lesson + "/")))
                .count();
    }

    public Marks mark(List<Lesson> lessons, Weights weights, Optional<Gradebook> gradebook, Effort effort) {
        List<Marks.Item> items = items(lessons, Progress.NONE);
        List<Student> all = gradebook.map(book -> book.matched(students)).orElse(students).stream()
                .sorted(Comparator.comparing(Student::name, Collator.getInstance(Locale.ENGLISH))
                        .thenComparing(Student::number))
                .toList();
        Marks.Row[] rows = new Marks.Row[all.size()];
        int jobs = rows.length + items.size();
        AtomicInteger done = new AtomicInteger();
        Workers.ALL.split(jobs, 1, (worker, job, end) -> {
            if (job >= items.size()) {
                rows[job - items.size()] = row(all.get(job - items.size()), lessons, effort);
            } else if (!pictures.containsKey(items.get(job).task().key())) {
                Task task = items.get(job).task();
                task.decidedBy()
                        .ifPresent(run -> measured.put(
                                task.key(), run.perform(Workers.ONE).value()));
                pictures.put(task.key(), task.classPicture());
            }
            effort.reached((double) done.incrementAndGet() / jobs);
        });
        List<Tally> tallies = IntStream.range(0, items.size())
                .filter(index -> items.get(index).earnsPoints())
                .mapToObj(index -> Tally.of(
                        items.get(index),
                        Stream.of(rows)
                                .filter(Marks.Row::isMarked)
                                .map(row -> row.marks().get(index))
                                .toList(),
                        measured.getOrDefault(items.get(index).task().key(), 0.0),
                        pictures.getOrDefault(items.get(index).task().key(), Optional.empty())))
                .toList();
        Marks marks = new Marks(lessons, weights, items, Likeness.flagged(List.of(rows)), tallies, notes(lessons));
        return gradebook.map(book -> book.flagged(marks)).orElse(marks);
    }

    private static List<Marks.Item> items(List<Lesson> lessons, Progress work) {
        ProgressKeeper keeper = new UnsavedProgress(work);
        return lessons.stream()
                .flatMap(lesson -> lesson.mainPages().stream()
                        .flatMap(page -> Task.onPage(keeper, lesson, page).stream()
                                .map(task -> new Marks.Item(lesson, page, task))))
                .toList();
    }

    private Marks.Row row(Student student, List<Lesson> lessons, Effort effort) {
        return new Marks.Row(
                student,
                student.work()
                        .map(work -> items(lessons, work).stream()
                                .map(item -> mark(item.task(), effort))
                                .toList())
                        .orElse(List.of()));
    }

    private Marks.Mark mark(Task task, Effort effort) {
        Marking.Result result = task.mark((page, challenge) -> {
            Replays.Verdict verdict = replays.of(challenge, effort);
            return new Marking.Result(verdict.counts() ? 1 : 0, verdict.flag());
        });
        return new Marks.Mark(task, result.credit(), result.flag());
    }

    /** What the teacher should know about the hand-ins as a whole. */
    public List<String> notes(List<Lesson> lessons) {
        List<String> notes = new ArrayList<>();
        SortedSet<String> others = new TreeSet<>();
        students.forEach(student -> student.work()
                .ifPresent(work -> work.answers().keySet().forEach(key -> others.add(key.split("/", 2)[0]))));
        lessons.forEach(lesson -> others.remove(lesson.id()));
        if (!others.isEmpty()) {
            notes.add(tr(
                    "Some reports also have work in {0 lesson|lessons} that you did not mark: {1}.",
                    others.size(), others.stream().limit(20).map(Names::quote).collect(Collectors.joining(", "))));
        }
        if (systemFiles > 0) {
            notes.add(tr(
                    "Left out: {0 file|files} that macOS or Windows added, such as those in __MACOSX.", systemFiles));
        }
        return notes;
    }
}
