package org.swarmschool.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarmschool.export.CsvStyle;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.marking.Gradebook;
import org.swarmschool.marking.Homework;
import org.swarmschool.marking.MarkFiles;
import org.swarmschool.marking.Marks;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Words;
import org.swarmschool.study.Weights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "mark", description = "Marks a class's reports, by running their work again.")
final class MarkCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "A folder or zip of reports.")
    private Path path;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FOLDER",
            description = "Gets marks.csv and the summaries. Is made if it is missing.")
    private Path out;

    @Mixin
    private LessonsFlag lessons = new LessonsFlag();

    @Option(
            names = "--weights",
            split = ",",
            paramLabel = "KIND=N",
            description = "Points for a prediction, quiz, calculation or challenge. Default: 1 each.")
    private Map<String, String> weights = new LinkedHashMap<>();

    @Option(
            names = "--gradebook",
            paramLabel = "F.csv",
            description = "A platform's sheet. It comes back filled in, as gradebook.csv and upload.csv.")
    private @Nullable Path gradebook;

    @Option(
            names = "--column",
            paramLabel = "HEADER",
            description = "The gradebook's column, where it has several assignments.")
    private @Nullable String column;

    @Option(
            names = "--id-column",
            paramLabel = "HEADER",
            description = "In any other sheet, the column of the ids that are in the files' names.")
    private @Nullable String idColumn;

    @Option(
            names = "--name-column",
            paramLabel = "HEADER",
            description = "In any other sheet, the column of names. Give it twice if a name has two columns.")
    private List<String> nameColumns = new ArrayList<>();

    @Mixin
    private CsvFlag csv = new CsvFlag();

    @Mixin
    private LanguageFlag language = new LanguageFlag();

    @Override
    public void run() {
        language.use();
        Course course = Course.bundled();
        Optional<List<Lesson>> chosen = lessons.chosen(course, List.of());
        Weights points = weights();
        Optional<Gradebook> book = gradebook();
        CsvStyle style = csv.style();
        Homework homework = Homework.read(path, this::isTheTeachers, new Effort());
        OutputFile.makeFolder(out);
        Marks marks =
                homework.mark(chosen.orElseGet(() -> homework.likelySet(course.lessons())), points, book, new Effort());
        MarkFiles.write(marks, book, style, out);
        Words.use(Language.ENGLISH);
        PrintWriter lines = spec.commandLine().getOut();
        lines.println("Lessons: " + marks.lessons().stream().map(Lesson::id).collect(Collectors.joining(", "))
                + (chosen.isEmpty() ? " (chosen from the reports; --lessons names others)" : ""));
        lines.println(marks.headline());
        lines.println("Rows with flags: "
                + marks.rows().stream().filter(row -> !row.flags().isEmpty()).count() + " of "
                + marks.rows().size() + ".");
        homework.notes(marks.lessons()).forEach(lines::println);
        book.map(filled -> filled.describe(marks)).ifPresent(lines::println);
    }

    private Weights weights() {
        Weights chosen = Weights.EQUAL;
        for (Map.Entry<String, String> weight : weights.entrySet()) {
            chosen = chosen.with(
                    weight.getKey(), Numbers.parse(weight.getValue()).orElse(-1));
        }
        return chosen;
    }

    private Optional<Gradebook> gradebook() {
        boolean named = idColumn != null || !nameColumns.isEmpty();
        if (gradebook == null && (column != null || named)) {
            throw new BadInput((column != null ? "--column" : idColumn != null ? "--id-column" : "--name-column")
                    + " needs --gradebook.");
        }
        Optional<Gradebook> book = Optional.ofNullable(gradebook)
                .map(file -> named ? identified(Gradebook.openAny(file)) : Gradebook.open(file))
                .map(opened -> column == null ? opened : opened.into(column));
        if (book.isPresent() && book.get().column().isEmpty()) {
            throw new BadInput("Say with --column where the marks go. The gradebook has: "
                    + String.join("; ", book.get().columns()) + ".");
        }
        return book;
    }

    /** A flag that is left out keeps the column that was found. */
    private Gradebook identified(Gradebook book) {
        return book.identifiedBy(
                Optional.ofNullable(idColumn).or(book::idColumn),
                nameColumns.isEmpty() ? book.nameColumns() : nameColumns);
    }

    /** The gradebook, and the results of an earlier marking, may lie among the hand-ins. */
    private boolean isTheTeachers(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return (MarkFiles.isOne(file) && out.toAbsolutePath().normalize().equals(whole.getParent()))
                || (gradebook != null && whole.equals(gradebook.toAbsolutePath().normalize()));
    }
}
