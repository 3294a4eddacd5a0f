package org.swarmschool.marking;

import static org.swarmschool.sim.Words.tr;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.files.TextFile;
import org.swarmschool.sim.BadInput;

/** A CSV file in which single cells can be replaced, while every other byte stays as it is. */
final class Sheet {
    private static final int MAX_BYTES = 32 << 20;

    /** How many characters are searched for the separator. */
    private static final int SAMPLE = 20_000;

    /** A first line that tells Excel the separator. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)");

    private final Charset charset;
    private final String text;
    private final char separator;
    private final List<List<Cell>> rows = new ArrayList<>();

    /** Where a cell lies in the text, with its quotes. */
    private record Cell(int start, int end) {}

    Sheet(Path file) {
        byte[] bytes = TextFile.bytes(file, MAX_BYTES);
        Charset likely = TextFile.charsetOf(bytes);
        // Latin-1 gives every byte back, whatever the encoding really is.
        charset =
                Arrays.equals(bytes, new String(bytes, likely).getBytes(likely)) ? likely : StandardCharsets.ISO_8859_1;
        text = new String(bytes, charset);
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        Matcher declared = DECLARED.matcher(text).region(start, text.length());
        String head = text.substring(0, Math.min(text.length(), SAMPLE)).replaceAll("\"[^\"]*(\"|\\z)", "");
        separator = declared.lookingAt()
                ? declared.group(1).charAt(0)
                : Stream.of('\t', ';', ',')
                        .max(Comparator.comparingLong(sign ->
                                head.chars().filter(each -> each == sign).count()))
                        .orElseThrow();
        List<Cell> row = new ArrayList<>();
        boolean quoted = false;
        char opening = ' '; // the cell's first character that is not a space
        for (int at = start; at <= text.length(); at++) {
            char next = at < text.length() ? text.charAt(at) : '\n';
            opening = opening == ' ' ? next : opening;
            quoted ^= next == '"' && opening == '"';
            if (!quoted && (next == separator || next == '\n' || next == '\r')) {
                row.add(new Cell(start, at));
                start = at + 1;
                opening = ' ';
                if (next != separator) {
                    rows.add(row);
                    row = new ArrayList<>();
                }
            }
        }
        if (quoted) {
            throw new BadInput(
                    tr("{0}: a quotation mark is not closed, so the file may be cut off. Download it again.", file));
        }
        rows.removeIf(line -> line.size() < 2 || used(line) == 0);
        // A title above the header uses few of the columns.
        long widest = rows.stream().mapToLong(this::used).max().orElse(0);
        rows.subList(0, (int) rows.stream()
                        .takeWhile(line -> 3 * used(line) <= 2 * widest)
                        .count())
                .clear();
    }

    /** Without empty lines and titles. The header is row 0. */
    int rows() {
        return rows.size();
    }

    int columns(int row) {
        return row < rows.size() ? rows.get(row).size() : 0;
    }

    /** Empty for a cell that the row does not have. */
    String cell(int row, int column) {
        return column < 0 || column >= columns(row) ? "" : value(rows.get(row).get(column));
    }

    char separator() {
        return separator;
    }

    /** The first row with text beyond the header's last column. Its cells have probably moved to the right. */
    Optional<Integer> overlongRow() {
        return IntStream.range(1, rows())
                .filter(row -> IntStream.range(columns(0), columns(row))
                        .anyMatch(each -> !cell(row, each).isEmpty()))
                .boxed()
                .findFirst();
    }

    /** Another text in this file's encoding. */
    byte[] encoded(String other) {
        return ((text.startsWith("\uFEFF") ? "\uFEFF" : "") + other).getBytes(charset);
    }

    /** The file with numbers, by row, in one column. A cell that had quotes keeps them. */
    byte[] with(int column, SortedMap<Integer, String> numbers) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Map.Entry<Integer, String> number : numbers.entrySet()) {
            List<Cell> row = rows.get(number.getKey());
            Cell cell = row.get(Math.min(column, row.size() - 1));
            boolean missing = column >= row.size();
            String quote = raw(cell).startsWith("\"") || number.getValue().indexOf(separator) >= 0 ? "\"" : "";
            out.append(text, done, missing ? cell.end() : cell.start())
                    .append(String.valueOf(separator).repeat(missing ? column - row.size() + 1 : 0))
                    .append(quote)
                    .append(number.getValue())
                    .append(quote);
            done = cell.end();
        }
        return out.append(text, done, text.length()).toString().getBytes(charset);
    }

    private long used(List<Cell> row) {
        return row.stream().filter(cell -> !value(cell).isEmpty()).count();
    }

    private String value(Cell cell) {
        String raw = raw(cell).strip();
        return (raw.length() > 1 && raw.startsWith("\"")
                        ? raw.substring(1, raw.length() - 1).replace("\"\"", "\"")
                        : raw)
                .replace('\u00A0', ' ')
                .strip();
    }

    private String raw(Cell cell) {
        return text.substring(cell.start(), cell.end());
    }
}
