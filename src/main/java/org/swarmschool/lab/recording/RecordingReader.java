package org.swarmschool.lab.recording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swarmschool.lab.Effort;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;

/** Reads a recording's rows. It counts them first, so that it takes no more memory than they need. */
public final class RecordingReader {
    public static final int MAX_ROWS = 5_000_000;
    static final int MAX_PEOPLE = 200_000;

    /** In metres; enough for map coordinates. */
    private static final double FURTHEST = 1e7;

    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand |sub)?totals?|sum|mean|average):?");
    private static final double LAST_FRAME = 2e9;
    private static final int ROWS_BETWEEN_REPORTS = 1 << 14;

    private final Survey survey;
    private final Head head;
    private final Format format;
    private final ColumnOrder order;
    private final Map<String, Integer> people = new LinkedHashMap<>();
    private final double firstTime;
    private String lastId = "";
    private int lastPerson;
    private boolean points;
    private boolean commas;

    private RecordingReader(Survey survey, Format format) {
        this.survey = survey;
        this.format = format;
        head = survey.head();
        order = format.columns();
        firstTime = head.column(order.of(Role.TIME)).min().orElse(0);
    }

    public static Recording read(Survey survey, Format format, Effort effort) {
        return new RecordingReader(survey, format).read(effort);
    }

    private Recording read(Effort effort) {
        Rows rows = new Rows(count(effort));
        // Between spaces an empty cell leaves no trace but a short row.
        int least = Math.max(order.needed(), head.separator() == Separator.SPACES ? head.usualCells() : 0);
        int most = head.width();
        int row = 0;
        try (TextLines lines = new TextLines(survey.path())) {
            for (String line = nextRow(lines); line != null && row < rows.count(); line = nextRow(lines)) {
                List<String> cells = head.separator().split(line);

                if (cells.size() < least || cells.size() > most) {
                    throw lines.fault("expected " + Math.max(least, most) + " columns, not " + cells.size() + ", in "
                            + Names.quote(line) + ".");
                }
                rows.set(
                        row,
                        person(cells, lines),
                        frame(cells, lines),
                        metres(cells, Role.X, lines),
                        metres(cells, Role.Y, lines));
                if (++row % ROWS_BETWEEN_REPORTS == 0) {
                    effort.reached(0.9 * row / rows.count());
                }
            }
        }
        if (row < rows.count()) {
            throw new BadInput(survey.path() + ": the file changed while it was being read.");
        }
        return new Recording(
                survey.path(), rows, List.copyOf(people.keySet()), format.frameRate(), survey.isOwnTracks());
    }

    private int count(Effort effort) {
        int count = 0;
        try (TextLines lines = new TextLines(survey.path())) {
            while (nextRow(lines) != null) {
                effort.check();
                if (++count > MAX_ROWS) {
                    throw new BadInput(survey.path()
                            + ": it has more rows than the limit of 5,000,000. Cut it into shorter parts.");
                }
            }
        }
        return count;
    }

    private @Nullable String nextRow(TextLines lines) {
        String line = lines.next();
        while (line != null && (lines.number() < head.firstLine() || TextLines.isComment(line))) {
            line = lines.next();
        }
        return line;
    }

    /** An id may be any text; 7 and 7.0 are the same person. */
    private int person(List<String> cells, TextLines lines) {
        String id = cells.get(order.of(Role.ID));
        if (id.isEmpty() || id.length() > 64) {
            throw lines.fault("an id must have from 1 to 64 characters.");
        }
        if (!id.equals(lastId)) {
            double number = Character.isLetter(id.charAt(0)) ? Double.NaN : Separator.number(id);
            if (Double.isNaN(number) && SUMMARY.matcher(id).matches()) {
                throw lines.fault("the row " + Names.quote(id) + " sums up the others. Remove it.");
            }
            lastId = id;
            lastPerson = people.computeIfAbsent(
                    Math.abs(number) < 1e15 ? Numbers.exact(number) : id, absent -> people.size());
            if (people.size() > MAX_PEOPLE) {
                throw lines.fault("there are more people than the limit of 200,000. Check the order of the columns.");
            }
        }
        return lastPerson;
    }

    private int frame(List<String> cells, TextLines lines) {
        double value = number(cells, order.clock(), lines);
        double frame = order.clock() == Role.TIME ? Math.rint((value - firstTime) * format.frameRate()) : value;
        if (frame != Math.rint(frame) || Math.abs(frame) > LAST_FRAME) {
            throw lines.fault("a frame must be a whole number of at most 2,000,000,000, not "
                    + Names.quote(cells.get(order.of(order.clock()))) + ".");
        }
        return (int) frame;
    }

    private double metres(List<String> cells, Role role, TextLines lines) {
        double metres = format.unit().inMetres(number(cells, role, lines));
        if (Math.abs(metres) > FURTHEST) {
            throw lines.fault(Names.quote(cells.get(order.of(role))) + " lies more than 10,000 km away.");
        }
        return metres;
    }

    private double number(List<String> cells, Role role, TextLines lines) {
        String cell = cells.get(order.of(role));
        double value = Separator.number(cell);
        if (Double.isNaN(value)) {
            throw lines.fault(
                    role.name().toLowerCase(Locale.ROOT) + " must be a number, not " + Names.quote(cell) + ".");
        }
        points |= cell.indexOf('.') >= 0;
        commas |= cell.indexOf(',') >= 0;
        if (points && commas) {
            throw lines.fault("some numbers have points and some commas, so " + Names.quote(cell)
                    + " is ambiguous. Save the file without thousands separators.");
        }
        return value;
    }
}
