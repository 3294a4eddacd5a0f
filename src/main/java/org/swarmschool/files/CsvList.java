package org.swarmschool.files;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Table;

/** Finds a list's columns in a CSV file: by the names in its header, or else by their order. */
final class CsvList {
    /** In the order in which they are tried. */
    private static final String SEPARATORS = ";\t|, ";

    private static final Pattern GLOBE = Pattern.compile("lat|lon|lng|long|latitude|longitude");
    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand|sub) ?)?(total|sum|mean|average):?");

    private final char separator;
    private final List<ListRow> lines = new ArrayList<>();

    private CsvList(String text) {
        List<String> all = text.lines().toList();
        List<String> filled = all.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        IntToLongFunction linesSplitBy = mark -> filled.stream()
                .filter(line -> split(line, (char) mark).size() > 1)
                .count();
        long most = SEPARATORS.chars().mapToLong(linesSplitBy).max().orElseThrow();
        separator = (char) SEPARATORS
                .chars()
                .filter(mark -> 2 * linesSplitBy.applyAsLong(mark) >= most)
                .findFirst()
                .orElseThrow();
        for (int i = 0; i < all.size(); i++) {
            List<String> cells = split(all.get(i), separator);
            if (!cells.stream().allMatch(String::isEmpty)) {
                lines.add(new ListRow(i + 1, cells));
            }
        }
    }

    /** Each row's cells, in the order of the list's columns. */
    static List<ListRow> rows(String text, Table table) {
        CsvList file = new CsvList(text);
        List<ListRow> rows = file.lines.stream()
                .filter(line ->
                        places(line, table).stream().limit(table.required()).allMatch(place -> place >= 0))
                .findFirst()
                .map(header -> file.byName(header, table))
                .orElseGet(() -> file.byOrder(table));
        List<String> raw = text.lines().toList();
        for (ListRow row : rows) {
            if (raw.get(row.line() - 1).chars().filter(letter -> letter == '"').count() % 2 == 1) {
                throw row.fault(tr("A quote is not closed. Keep each row on one line."));
            }
        }
        file.refuseThousands(rows);
        return rows;
    }

    /** Whether the rows have two numbers each, and at most one other cell. */
    static boolean holdsPairs(String text) {
        List<ListRow> rows = new CsvList(text).fromFirstNumber();
        return !rows.isEmpty()
                && rows.stream()
                        .allMatch(row -> row.numbers() == 2 && row.cells().size() <= 3);
    }

    private List<ListRow> byName(ListRow header, Table table) {
        List<Integer> places = places(header, table);
        List<ListRow> rows = new ArrayList<>();
        for (ListRow row : withoutComments(lines.indexOf(header) + 1)) {
            if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw row.fault(
                        tr("It has more cells than the header. Put quotes round a cell that holds the separator."));
            } else if (!row.cells().equals(header.cells())) {
                rows.add(picked(row, places));
            }
        }
        return rows;
    }

    /** A first column of names, or of the rows' own numbers, is skipped. */
    private List<ListRow> byOrder(Table table) {
        List<ListRow> rows = fromFirstNumber();
        String header = table.columns().stream().map(Parameter::key).collect(Collectors.joining(","));
        for (ListRow line : lines) {
            if (line.numbers() == 0
                    && line.cells().stream()
                                    .filter(cell -> GLOBE.matcher(name(cell)).matches())
                                    .count()
                            > 1) {
                throw line.fault(tr(
                        "Latitude and longitude are not places on a plane. Convert them, and name the columns {0}.",
                        header));
            }
        }
        int first = hasLabels(rows, table) ? 1 : 0;
        List<Integer> places =
                IntStream.range(first, first + table.columns().size()).boxed().toList();
        for (ListRow row : rows) {
            if (row.cells().stream().skip(first + places.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw row.fault(tr(
                        "It has {0 cell|cells}. Add a header that names the columns {1}.",
                        row.cells().size(), header));
            }
        }
        return rows.stream().map(row -> picked(row, places)).toList();
    }

    private static boolean hasLabels(List<ListRow> rows, Table table) {
        if (table.columns().get(0) instanceof Choice
                || rows.stream().anyMatch(row -> row.cells().size() <= table.required())) {
            return false;
        }
        IntPredicate countsFrom = start -> IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(start + i)));
        return rows.stream().allMatch(row -> Numbers.parse(row.cell(0)).isEmpty())
                || (rows.stream()
                                .allMatch(
                                        row -> !row.cell(table.columns().size()).isEmpty())
                        && (countsFrom.test(0) || countsFrom.test(1)));
    }

    private static ListRow picked(ListRow row, List<Integer> places) {
        if (SUMMARY.matcher(row.cell(0)).matches()) {
            throw row.fault(tr("{0} sums up other rows. Remove this line.", Names.quote(row.cell(0))));
        }
        return new ListRow(row.line(), places.stream().map(row::cell).toList());
    }

    /** The index in the header of each of the list's columns; -1 for a column that the header does not name. */
    private static List<Integer> places(ListRow header, Table table) {
        List<String> names = header.cells().stream().map(CsvList::name).toList();
        return table.columns().stream()
                .map(column -> names.indexOf(name(column.key())))
                .toList();
    }

    /** A header's cell without its unit, as in "X (km)". */
    private static String name(String cell) {
        return cell.replaceFirst("^#", "").split("[(\\[/]", -1)[0].strip().toLowerCase(Locale.ROOT);
    }

    private List<ListRow> withoutComments(int from) {
        return lines.stream()
                .skip(from)
                .filter(row -> !row.cell(0).startsWith("#") || row.cell(0).matches("#\\d+"))
                .toList();
    }

    private List<ListRow> fromFirstNumber() {
        return withoutComments(0).stream().dropWhile(row -> row.numbers() == 0).toList();
    }

    /**
     * Refuses a number such as 1,234, which may mean thousands or a fraction, unless another number shows what the mark
     * means.
     */
    private void refuseThousands(List<ListRow> rows) {
        String mark = separator == ';' ? "." : ",";
        Predicate<String> grouped =
                Pattern.compile("[-+−]?[1-9]\\d{0,2}[" + mark + "]\\d{3}").asMatchPredicate();
        if (rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.contains(mark))
                .allMatch(grouped)) {
            for (ListRow row : rows) {
                row.cells().stream().filter(grouped).findFirst().ifPresent(cell -> {
                    throw row.fault(tr(
                            "{0} may mean thousands or a fraction. Write it as {1} or as {2}0.",
                            Names.quote(cell), cell.replace(mark, ""), cell));
                });
            }
        }
    }

    /** The cells without their quotes and padding. A run of spaces is one separator. */
    private static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (!quoted && line.charAt(i) == separator)) {
                String cell = line.substring(start, i)
                        .replace("\"", "")
                        .replace('\u00A0', ' ')
                        .strip();
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }
}
