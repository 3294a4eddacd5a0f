package org.swarmschool.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.export.CsvStyle;
import org.swarmschool.files.OutputFile;
import org.swarmschool.sim.BadInput;

/** Writes a class's marks into a folder. */
public final class MarkFiles {
    private static final String MARKS = "marks.csv";
    private static final String SUMMARY = "summary.html";
    private static final String FOR_THE_CLASS = "summary-no-names.html";
    private static final String GRADEBOOK = "gradebook.csv";
    private static final String UPLOAD = "upload.csv";
    private static final String OLD = "old-";

    private MarkFiles() {}

    /** Whether a file has a name that this class writes. */
    public static boolean isOne(Path file) {
        return List.of(MARKS, SUMMARY, FOR_THE_CLASS, GRADEBOOK, UPLOAD, OLD + GRADEBOOK, OLD + UPLOAD)
                .contains(String.valueOf(file.getFileName()));
    }

    /**
     * A file that a spreadsheet holds open does not keep the others from being saved. If the gradebook takes no mark,
     * the other files are saved, and then a {@link BadInput} says why.
     */
    public static void write(Marks marks, Optional<Gradebook> gradebook, CsvStyle style, Path folder) {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        contents.put(MARKS, csv(marks, style).getBytes(UTF_8));
        contents.put(
                SUMMARY, SummaryPage.forTeacher(marks, gradebook.isPresent()).getBytes(UTF_8));
        contents.put(FOR_THE_CLASS, SummaryPage.forClass(marks).getBytes(UTF_8));
        Optional<Filling> filling = gradebook.map(book -> book.filling(marks));
        Optional<String> failure = filling.flatMap(Filling::failure);
        if (filling.isPresent() && failure.isEmpty()) {
            contents.put(GRADEBOOK, filling.get().wholeSheet());
            contents.put(UPLOAD, filling.get().upload());
        } else if (gradebook.isPresent() || Files.exists(folder.resolve(MARKS))) {
            Stream.of(GRADEBOOK, UPLOAD).forEach(name -> setAside(folder.resolve(name), gradebook));
        }
        OutputFile.makeFolder(folder);
        List<OutputFile> files = new ArrayList<>();
        try {
            contents.forEach((name, bytes) -> {
                files.add(OutputFile.open(folder.resolve(name)));
                files.get(files.size() - 1).append(out -> out.write(bytes));
            });
            OutputFile.commitAll(files);
        } finally {
            files.forEach(OutputFile::close);
        }
        if (failure.isPresent()) {
            throw new BadInput(failure.get() + " " + tr("The marks and the summaries are saved in {0}.", folder));
        }
    }

    /** Renames a sheet of an earlier marking, so that it is not taken for new. The sheet that was read stays. */
    private static void setAside(Path file, Optional<Gradebook> read) {
        try {
            if (Files.isRegularFile(file) && (read.isEmpty() || !read.get().isIn(file))) {
                Files.move(file, file.resolveSibling(OLD + file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new BadInput(
                    tr("'{0}' is from an earlier marking, and cannot be renamed. Close it or delete it.", file), e);
        }
    }

    private static String csv(Marks marks, CsvStyle style) {
        StringBuilder csv = new StringBuilder();
        List<Integer> tasks = IntStream.range(0, marks.items().size())
                .filter(index -> marks.items().get(index).earnsPoints())
                .boxed()
                .toList();
        style.header(
                csv,
                Stream.concat(
                        Stream.of("student", "points", "outOf", "flags", "file"),
                        tasks.stream()
                                .map(index ->
                                        asText(marks.items().get(index).task().key()))));
        for (Marks.Row row : marks.rows()) {
            style.row(
                    csv,
                    Stream.concat(
                            Stream.of(
                                    asText(row.student().name()),
                                    row.isMarked() ? Marks.written(marks.points(row)) : "",
                                    Marks.written(marks.outOf(row)),
                                    asText(String.join(" | ", row.flags())),
                                    asText(String.join(" | ", row.student().files()))),
                            tasks.stream()
                                    .map(index -> row.isMarked()
                                            ? Marks.written(
                                                    marks.points(row.marks().get(index)))
                                            : "")));
        }
        return csv.toString();
    }

    /**
     * A spreadsheet takes a cell that begins with one of these signs as a formula. One that is set to another separator
     * also begins a cell after a comma or a semicolon.
     */
    static String asText(String words) {
        return words.replaceAll("\\p{Cntrl}", " ").replaceAll("(^|[,;])(?=[\\s\"]*[=+@-])", "$1'");
    }
}
