package org.swarmschool.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;

/** A class's marks in one column of a sheet. A cell that already holds something is never changed. */
final class Filling {
    private final Layout layout;
    private final Sheet sheet;
    private final int column;
    private final IntFunction<String> highest;
    private final Optional<String> obstacle;
    private final SortedMap<Integer, String> filled = new TreeMap<>();
    private final List<Marks.Row> rows = new ArrayList<>();
    private final List<String> kept = new ArrayList<>();
    private final List<Student> unplaced = new ArrayList<>();

    Filling(Layout layout, int column, Marks marks) {
        this.layout = layout;
        this.column = column;
        sheet = layout.sheet();
        highest = layout.highest(column);
        obstacle = obstacle(marks);
        Roster roster = new Roster(layout);
        for (Marks.Row row : marks.rows()) {
            Student student = row.student();
            List<Integer> lines = roster.rowsOf(student);
            if (row.isMarked() && lines.isEmpty()) {
                unplaced.add(student);
            } else if (row.isMarked() && obstacle.isEmpty()) {
                for (int line : lines) {
                    double most = number(layout, highest.apply(line)).orElse(marks.outOf());
                    double outOf = marks.outOf(row);
                    student = fill(line, Marks.written(outOf > 0 ? marks.points(row) * most / outOf : 0), student);
                }
            }
            rows.add(new Marks.Row(student, row.marks()));
        }
    }

    /** The rows of the marks, with a flag wherever the sheet keeps what it had. */
    List<Marks.Row> rows() {
        return List.copyOf(rows);
    }

    /** Why there is no mark to upload, if there is none. */
    Optional<String> failure() {
        String cause = obstacle.orElse(leftOut().isEmpty() ? tr("No report could be marked.") : leftOut());
        return filled.isEmpty() ? Optional.of(tr("No mark was filled in.") + " " + cause) : Optional.empty();
    }

    String outcome() {
        return failure()
                .orElseGet(() -> (tr("Filled in: {0 mark|marks}.", filled.size()) + " " + scaling(layout, column) + " "
                                + leftOut())
                        .strip());
    }

    static String scaling(Layout layout, int column) {
        String header = layout.sheet().cell(0, column);
        OptionalDouble most = number(
                layout,
                layout.highest(column).apply(layout.studentRows().findFirst().orElse(0)));
        return most.orElse(0) > 0
                ? tr("The marks are in the column “{0}”, scaled to {1}.", header, Marks.written(most.getAsDouble()))
                : tr(
                        "The points are in the column “{0}”. They are not scaled, because the sheet gives no"
                                + " highest mark.",
                        header);
    }

    byte[] wholeSheet() {
        SortedMap<Integer, String> changes = new TreeMap<>(filled);
        changes.keySet().removeIf(row -> !isEmpty(row));
        return sheet.with(column, changes);
    }

    /**
     * Only the rows with our marks, since Canvas takes an empty or old cell as a change too. All three platforms read
     * commas and UTF-8; any other sheet keeps its own form.
     */
    byte[] upload() {
        boolean known = layout.platform() != Platform.OTHER;
        String separator = known ? "," : String.valueOf(sheet.separator());
        List<Integer> columns = layout.forUpload(column);
        String text = Stream.of(Stream.of(0), layout.pointsPossible().stream(), filled.keySet().stream())
                .flatMap(some -> some)
                .map(row -> columns.stream()
                        .map(each -> uploaded(row, each))
                        .map(cell -> cell.contains(separator) || cell.matches("(?s).*[\"\r\n].*")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .collect(Collectors.joining(separator, "", "\r\n")))
                .collect(Collectors.joining());
        return known ? text.getBytes(UTF_8) : sheet.encoded(text);
    }

    private String uploaded(int row, int each) {
        String cell = sheet.cell(row, each);
        return each == column
                ? filled.getOrDefault(row, cell)
                : layout.names().contains(each) ? MarkFiles.asText(cell) : cell;
    }

    private Student fill(int row, String mark, Student student) {
        String before = sheet.cell(row, column);
        boolean same = number(layout, before).stream()
                .anyMatch(value -> Marks.written(value).equals(mark));
        if (same || (isEmpty(row) && !layout.isLocked(row))) {
            filled.put(row, hasDecimalComma(row) ? mark.replace('.', ',') : mark);
            return student;
        }
        String flag = layout.isLocked(row) || before.equals("N/A")
                ? tr("The gradebook takes no mark here: it is locked, still anonymous, or not set for this student.")
                : tr(
                        "The gradebook already has {0}, which stays. To fill in {1}, empty that cell.",
                        Names.quote(before), Numbers.local(mark));
        kept.add(student.name() + ": " + flag);
        return student.flagged(flag);
    }

    private String leftOut() {
        Stream<String> noRow = unplaced.stream()
                .limit(1)
                .map(first -> tr(
                        "No row was found for {0 report|reports}; see the flags. {1}",
                        unplaced.size(), first.name() + ": " + String.join(" ", first.flags())));
        Stream<String> stay = kept.stream()
                .limit(1)
                .map(first -> tr("Not changed: {0 cell|cells}; see the flags. {1}", kept.size(), first));
        return Stream.concat(stay, noRow).collect(Collectors.joining(" "));
    }

    /** What keeps every mark out of the column. */
    private Optional<String> obstacle(Marks marks) {
        String header = sheet.cell(0, column);
        boolean needsHighest = layout.platform() == Platform.MOODLE || layout.platform() == Platform.CANVAS;
        return layout.scale(column)
                .map(words -> tr(
                        "The column “{0}” takes only the words of a scale ({1}). Set the assignment to points,"
                                + " and download the sheet again.",
                        header, words))
                .or(() -> sheet.overlongRow()
                        .map(row -> tr(
                                "The row of {0} has more cells than the header. Download the sheet again.",
                                Names.quote(sheet.cell(row, 0)))))
                .or(() -> layout.studentRows()
                        .mapToObj(layout::idIn)
                        .filter(id -> id.matches("\\d[.,]\\d+E\\+\\d+"))
                        .findFirst()
                        .map(id -> tr("A spreadsheet has rounded the ids, as in {0}. Download the sheet again.", id)))
                .or(() -> layout.studentRows()
                        .mapToObj(highest)
                        .filter(most -> (needsHighest || !most.isEmpty())
                                && number(layout, most).orElse(0) <= 0)
                        .findFirst()
                        .map(most -> tr(
                                "The highest mark for the column “{0}” is missing or unclear: {1}. It must be a"
                                        + " number above 0, such as 1000.00.",
                                header, Names.quote(most))))
                .or(() -> marks.outOf() > 0 || marks.marked().isEmpty()
                        ? Optional.empty()
                        : Optional.of(tr("No task earns a point.")));
    }

    private boolean isEmpty(int row) {
        return sheet.cell(row, column).matches("-?");
    }

    private boolean hasDecimalComma(int row) {
        String most = highest.apply(row);
        return most.matches(".*[.,].*") ? most.matches(".*,\\d+") : sheet.separator() == ';';
    }

    /**
     * Reads 1000, 1,000.00, 1.000,00 and 1 000,00. It is empty for 1,000, which has two readings. Moodle can be set to
     * three decimals, so its 100.000 is a hundred.
     */
    private static OptionalDouble number(Layout layout, String text) {
        String digits = text.replaceAll("[\\h'’]", "");
        if (digits.matches(layout.platform() == Platform.MOODLE ? "[1-9][.,]\\d{3}" : "[1-9]\\d?\\d?[.,]\\d{3}")) {
            return OptionalDouble.empty();
        }
        return Numbers.parse(
                digits.matches("\\d{1,3}((,\\d{3})+\\.|(\\.\\d{3})+,)\\d+")
                        ? digits.replaceAll("[.,](?=.*[.,])", "")
                        : digits);
    }
}
