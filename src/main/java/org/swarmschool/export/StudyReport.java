package org.swarmschool.export;

import static org.swarmschool.sim.Words.tr;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.report.Report;
import org.swarmschool.report.Work;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Words;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.PredictionTask;
import org.swarmschool.study.ProgressJoin;

/** Writes the {@link Report} of a progress folder, and reads progress back from a report's file. */
public final class StudyReport {
    /** The largest report that is opened, in bytes. Internal. */
    public static final int MAX_BYTES = 100 << 20;

    private StudyReport() {}

    /**
     * {@code phrases} gives the words for keys that begin with "report.". Lessons that were never opened are left out.
     * A prediction that has no verdict yet is run first, which may take some seconds.
     */
    public static String html(
            String student, LocalDate date, List<Lesson> lessons, ProgressStore store, UnaryOperator<String> phrases) {
        PredictionTask.unjudged(store, lessons)
                .forEach(task -> task.measured(task.experiment().perform(Workers.ALL)));
        return Report.html(
                Work.of(student, date.toString(), store.progress()),
                lessons,
                store::picture,
                phrases,
                PrintedProse::new);
    }

    /** Writes today's report. Internal. */
    public static void write(String student, List<Lesson> lessons, ProgressStore store, Path file) {
        OutputFile.writeText(file, html(student, LocalDate.now(ZoneId.systemDefault()), lessons, store, Words::say));
    }

    /** The work in a report, with the pictures of its notes. Internal. */
    public record Opened(Path file, Work work, Map<String, byte[]> pictures) {
        public void joinInto(ProgressStore store) {
            Map<String, byte[]> missing = new HashMap<>(pictures);
            store.progress().notebook().stream()
                    .filter(note -> store.picture(note).isPresent())
                    .forEach(note -> missing.remove(note.id()));
            store.addWork(here -> ProgressJoin.of(here, work.progress()), missing);
        }
    }

    /** Empty if the file is no report. Refuses with {@link BadInput} a report that cannot be read. Internal. */
    public static Optional<Opened> open(Path file) {
        if (!file.toString().matches("(?is).*\\.(html?|mht|mhtml)")) {
            return Optional.empty();
        }
        String html = TextFile.read(file, MAX_BYTES);
        try {
            return Optional.of(html)
                    .filter(Work::isReport)
                    .map(Work::in)
                    .map(work -> new Opened(file, work, work.picturesIn(html)));
        } catch (BadInput e) {
            throw new BadInput(file + ": " + e.getMessage(), e);
        }
    }

    /** Writes the notes alone, as a short paper. An empty title leaves the student's own. Internal. */
    public static void writeProject(String student, String title, ProgressStore store, Path file) {
        Progress work = title.isEmpty() ? store.progress() : store.progress().preferring(Progress.PROJECT, title);
        if (work.notebook().isEmpty()) {
            throw new BadInput(tr("The notebook has no notes, so there is no project to write."));
        }
        OutputFile.writeText(
                file,
                Report.html(
                        Work.project(
                                student, LocalDate.now(ZoneId.systemDefault()).toString(), work),
                        List.of(),
                        store::picture,
                        Words::say));
    }
}
