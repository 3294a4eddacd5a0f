package org.swarmschool.marking;

import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;

/** A learning platform's sheet of students, and the choice of its columns, to be filled in. */
public final class Gradebook {
    private final Path file;
    private final Layout layout;
    private final int column;

    private Gradebook(Path file, Layout layout, int column) {
        this.file = file;
        this.layout = layout;
        this.column = column;
    }

    private Gradebook(Path file, Layout layout) {
        this(file, layout, layout.forMarks().size() == 1 ? layout.forMarks().get(0) : -1);
    }

    /** Refuses with {@link BadInput} a sheet whose students it cannot find. Its column may still have to be chosen. */
    public static Gradebook open(Path file) {
        Gradebook book = new Gradebook(file, Layout.of(new Sheet(file)));
        if (!book.knowsStudents()) {
            throw new BadInput(tr(
                    "{0}: this is neither Moodle's grading worksheet nor Canvas's or Brightspace's gradebook as CSV, or"
                            + " it has no students. For any other sheet, give --column, and --id-column or"
                            + " --name-column.",
                    file));
        }
        return book;
    }

    /** Opens any table. The columns that identify its students may still have to be chosen. */
    public static Gradebook openAny(Path file) {
        Sheet sheet = new Sheet(file);
        if (sheet.rows() < 2) {
            throw new BadInput(tr("{0}: this is not a CSV file with a header and a row for each student.", file));
        }
        return new Gradebook(file, Layout.of(sheet));
    }

    /** Whether it has students, and a column of their ids or names. */
    public boolean knowsStudents() {
        return layout.studentRows().findAny().isPresent();
    }

    /** The headers of all columns that can be chosen. */
    public List<String> headers() {
        return headers(all());
    }

    /** The headers of the columns that the marks could go into. */
    public List<String> columns() {
        return headers(layout.forMarks().isEmpty() ? layout.free() : layout.forMarks());
    }

    /** Empty until one has been chosen, where there are several. */
    public Optional<String> column() {
        return header(column);
    }

    public Optional<String> idColumn() {
        return header(layout.id());
    }

    public List<String> nameColumns() {
        return headers(layout.names());
    }

    /** With the marks going into the column of this header, or into the only one whose header holds these words. */
    public Gradebook into(String header) {
        return new Gradebook(file, layout, find(header, layout.free(), columns()));
    }

    /** With the students' ids and names in the columns of these headers. Choose the marks' column after this. */
    public Gradebook identifiedBy(Optional<String> id, List<String> names) {
        return new Gradebook(
                file,
                layout.identifiedBy(
                        id.map(header -> find(header, all(), headers())).orElse(-1),
                        names.stream()
                                .map(header -> find(header, all(), headers()))
                                .toList()));
    }

    /** How the marks go in, for the teacher to check. */
    public String describe() {
        return Filling.scaling(layout, column);
    }

    /** How many of these marks go in and how, and why the others do not. */
    public String describe(Marks marks) {
        return filling(marks).outcome();
    }

    /** The students, under the gradebook's names and numbers, and those of its people who have handed in nothing. */
    List<Student> matched(List<Student> students) {
        return knowsStudents() ? new Roster(layout).matched(students) : students;
    }

    /** The same marks, with flags and a note on what goes into the gradebook. */
    Marks flagged(Marks marks) {
        if (column < 0 || !knowsStudents()) {
            return marks;
        }
        Filling filling = filling(marks);
        List<String> notes = Stream.concat(marks.notes().stream(), Stream.of(filling.outcome()))
                .toList();
        return new Marks(marks.lessons(), marks.weights(), marks.items(), filling.rows(), marks.tallies(), notes);
    }

    Filling filling(Marks marks) {
        if (column < 0) {
            throw new BadInput(tr("First choose the gradebook's column that the marks go into."));
        }
        return new Filling(layout, column, marks);
    }

    boolean isIn(Path other) throws IOException {
        return Files.exists(file) && Files.isSameFile(file, other);
    }

    private int find(String header, List<Integer> among, List<String> offered) {
        String words = Sender.folded(header);
        List<Integer> found = Stream.<Predicate<String>>of(
                        each -> each.equals(header.strip()),
                        each -> Sender.folded(each).equals(words),
                        each -> Sender.folded(each).contains(words))
                .map(test -> among.stream()
                        .filter(each -> header(each).filter(test).isPresent())
                        .toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() != 1) {
            throw new BadInput(tr(
                    "{0} must name one column of the gradebook. It has: {1}.",
                    Names.quote(header), String.join("; ", offered)));
        }
        return found.get(0);
    }

    private List<Integer> all() {
        return IntStream.range(0, layout.sheet().columns(0)).boxed().toList();
    }

    /** A header that stands twice names no column, and is left out. */
    private List<String> headers(List<Integer> columns) {
        List<String> every =
                all().stream().flatMap(each -> header(each).stream()).toList();
        return columns.stream()
                .flatMap(each -> header(each).stream())
                .filter(header -> every.indexOf(header) == every.lastIndexOf(header))
                .toList();
    }

    private Optional<String> header(int each) {
        return Optional.of(layout.sheet().cell(0, each)).filter(header -> !header.isEmpty());
    }
}
