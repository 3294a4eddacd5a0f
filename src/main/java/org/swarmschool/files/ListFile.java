package org.swarmschool.files;

import static org.swarmschool.sim.Words.tr;

import java.nio.file.Path;
import java.util.List;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;

/** Fills a list from a CSV file or, for cities, a TSPLIB file. The run keeps the rows, and not the file. Internal. */
public final class ListFile {
    private static final int MAX_BYTES = 1 << 20;

    private ListFile() {}

    /** The edit that gives the list the file's rows. For cities it also says whether distances are rounded. */
    public static Settings read(Path path, Table table) {
        String text = TextFile.read(path, MAX_BYTES);
        try {
            boolean tsplib = Tsplib.isOne(text);
            if (text.indexOf('\0') >= 0) {
                throw new BadInput(tr("This is not a text file. Unpack it, or save it as CSV."));
            } else if (tsplib && table.rounding().isEmpty()) {
                throw new BadInput(tr("A TSPLIB file holds cities, so it cannot fill {0}.", table.key()));
            }
            List<ListRow> rows = tsplib ? Tsplib.cities(text) : CsvList.rows(text, table);
            if (rows.isEmpty() || rows.size() > table.maxRows()) {
                throw new BadInput(tr(
                        "It has {0 row|rows} of numbers, and {1} takes 1 to {2}.",
                        rows.size(), table.key(), table.maxRows()));
            }
            Settings edit =
                    Settings.of(table, rows.stream().map(row -> row.in(table)).toList());
            return table.rounding().map(rounded -> edit.with(rounded, tsplib)).orElse(edit);
        } catch (BadInput e) {
            throw new BadInput(path + ": " + e.getMessage(), e);
        }
    }

    /** Whether a file can only be one of cities: TSPLIB, or rows with two numbers and perhaps a name. */
    public static boolean holdsCities(Path path) {
        if (path.toString().matches("(?i).*\\.a?tsp(\\.gz)?")) {
            return true;
        } else if (path.toFile().length() > MAX_BYTES) {
            return false;
        }
        String text = TextFile.read(path, MAX_BYTES);
        return Tsplib.isOne(text) || CsvList.holdsPairs(text);
    }
}
