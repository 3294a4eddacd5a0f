package org.swarmschool.lab.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;

/**
 * The start of a recording's file.
 *
 * @param preamble the comments, title and header above the first row of numbers
 * @param names those of the columns, if a line gives them
 * @param firstLine the number of the first row's line
 * @param rows the first few thousand
 */
record Head(List<String> preamble, List<String> names, Separator separator, int firstLine, List<List<String>> rows) {
    private static final int MOST_PREAMBLE = 2000;
    private static final int MOST_ROWS = 20_000;
    private static final int MOST_CHARACTERS = 2_000_000;

    static Head of(Path path) {
        try (TextLines lines = new TextLines(path)) {
            List<String> preamble = new ArrayList<>();
            List<String> names = List.of();
            boolean tabbed = false;
            for (String line = lines.next(); line != null && preamble.size() < MOST_PREAMBLE; line = lines.next()) {
                Optional<Separator> separator =
                        TextLines.isComment(line) ? Optional.empty() : separator(line, !names.isEmpty(), tabbed);
                if (separator.isPresent()) {
                    int first = lines.number();
                    return new Head(preamble, names, separator.get(), first, rows(line, lines, separator.get()));
                }
                if (!names.isEmpty()
                        && !TextLines.isComment(line)
                        && line.chars().filter(Character::isDigit).count() > 3) {
                    throw lines.fault("expected a row of numbers, not " + Names.quote(line) + ".");
                }
                preamble.add(line);
                Optional<List<String>> header = names(line);
                names = header.orElse(names);
                tabbed |= header.isPresent() && !TextLines.isComment(line) && line.contains("\t");
            }
            throw new BadInput(path + ": " + (preamble.isEmpty() ? "the file is empty." : "found no rows of numbers.")
                    + " A recording is text, with a row of id, frame, x and y for each person in each frame.");
        }
    }

    private static List<List<String>> rows(String first, TextLines lines, Separator separator) {
        List<List<String>> rows = new ArrayList<>();
        int characters = 0;
        for (String line = first;
                line != null && rows.size() < MOST_ROWS && characters < MOST_CHARACTERS;
                line = lines.next()) {
            if (!TextLines.isComment(line)) {
                rows.add(separator.split(line));
                characters += line.length();
            }
        }
        return rows;
    }

    /**
     * The one that makes a row of numbers of this line. Tabs may be mixed with spaces, unless a header has set them.
     */
    private static Optional<Separator> separator(String line, boolean named, boolean tabbed) {
        return Stream.of(Separator.values())
                .filter(separator -> tabbed || separator != Separator.TAB)
                .filter(separator -> {
                    List<String> cells = separator.split(line);
                    long numbers = cells.stream()
                            .limit(named ? cells.size() : 4)
                            .filter(cell -> !Double.isNaN(Separator.number(cell)))
                            .count();
                    return cells.size() >= 4 && numbers >= (named ? 3 : 4);
                })
                .findFirst();
    }

    private static Optional<List<String>> names(String line) {
        String bare =
                TextLines.isComment(line) ? line.replaceFirst("^(\"?)[\\s#%/]+((?i:columns?)\\s*:\\s*)?", "$1") : line;
        return Stream.of(bare, bare.replace("\"", ""))
                .flatMap(text -> Stream.of(
                                Separator.SEMICOLON, Separator.BAR, Separator.TAB, Separator.COMMA, Separator.SPACES)
                        .map(separator -> separator.split(
                                separator == Separator.SPACES ? text.replaceAll("\\s(?=[(\\[])", "") : text)))
                .filter(names -> ColumnOrder.named(names).isComplete())
                .findFirst();
    }

    /** The cells in a row. */
    int width() {
        return Math.max(names.size(), usualCells());
    }

    /** The cells that a typical row fills. */
    int usualCells() {
        return (int) median(rows.stream().mapToDouble(List::size));
    }

    /** A cell's number, or NaN. */
    static double number(List<String> row, int column) {
        return column >= 0 && column < row.size() ? Separator.number(row.get(column)) : Double.NaN;
    }

    DoubleStream column(int column) {
        return rows.stream().mapToDouble(row -> number(row, column)).filter(Double::isFinite);
    }

    /** Something worked out from each row and the same person's next one. */
    DoubleStream overSteps(ColumnOrder order, ToDoubleBiFunction<List<String>, List<String>> of) {
        int clock = order.of(order.clock());
        return rows.stream()
                .filter(row -> row.size() >= order.needed())
                .sorted(Comparator.comparingDouble(row -> number(row, clock)))
                .collect(Collectors.groupingBy(row -> row.get(order.of(Role.ID))))
                .values()
                .stream()
                .flatMapToDouble(track -> IntStream.range(1, track.size())
                        .mapToDouble(i -> of.applyAsDouble(track.get(i - 1), track.get(i))))
                .filter(Double::isFinite);
    }

    /** NaN if there are no values. */
    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
