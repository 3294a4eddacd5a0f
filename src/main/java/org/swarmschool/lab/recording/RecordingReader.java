package org.swarmschool.lab.recording;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.lab.Effort;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Run;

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
    private final List<String> notes = new ArrayList<>();
    private final int idColumn;
    private final int clockColumn;
    private final boolean timed;
    private final double secondsPerUnit;
    private final double firstTime;

    /** One for each individual in a line. */
    private final List<Position> positions;

    /** The columns of velocity, in Swarm School's own tracks. */
    private final int[] velocity;

    private String lastId = "";
    private int lastPerson;
    private boolean points;
    private boolean commas;
    private int unassigned;
    private int doubted;

    /** A column, which is -1 if there is none, and its units in a metre. */
    private record Coordinate(String name, int column, double scale) {}

    private record Position(Coordinate x, Coordinate y, Coordinate z, int likelihood) {}

    private RecordingReader(Survey survey, Format format) {
        this.survey = survey;
        this.format = format;
        head = survey.head();
        order = format.columns();
        idColumn = order.of(Role.ID);
        clockColumn = order.of(order.clock());
        timed = order.clock() == Role.TIME;
        secondsPerUnit = timed ? new Timing(head, order).secondsPerUnit() : 1;
        firstTime = head.column(order.of(Role.TIME)).min().orElse(0);
        positions =
                IntStream.range(0, order.count(Role.X)).mapToObj(this::position).toList();
        velocity = IntStream.range(0, survey.isOwnTracks() ? head.names().size() : 0)
                .filter(column -> head.text(column).matches("(?i)v[xyz]"))
                .toArray();
    }

    private Position position(int i) {
        int[] chosen = order.all(Role.LIKELIHOOD);
        int likelihood =
                chosen.length == order.count(Role.X) ? chosen[i] : head.partner(order.all(Role.X)[i], Role.LIKELIHOOD);
        return new Position(coordinate(Role.X, i), coordinate(Role.Y, i), coordinate(Role.Z, i), likelihood);
    }

    private Coordinate coordinate(Role axis, int individual) {
        int column = order.has(axis) ? order.all(axis)[individual] : -1;
        boolean stature = axis == Role.Z && head.text(column).matches("(?i)height.*") && head.holdsHeights(order, axis);
        double scale = format.scale() * Unit.ratio(head.unit(order.of(Role.X)), head.unit(column));
        double own = head.unit(column).orElse(Unit.PX).perMetre();
        scale = !Double.isNaN(scale) ? scale : Double.isNaN(own) ? format.scale() : own;
        return new Coordinate(axis.key(), stature ? -1 : column, scale);
    }

    public static Recording read(Survey survey, Format format, Effort effort) {
        return new RecordingReader(survey, format).read(effort);
    }

    private Recording read(Effort effort) {
        int count = count(effort);
        boolean heights = positions.get(0).z().column() >= 0;
        Rows rows = new Rows(count * positions.size(), format.frameRate(), heights, timed, velocity.length > 0);
        if (format.unit() == Unit.DEGREES) {
            Globe globe = new Globe(head.median(order.of(Role.X)), head.median(order.of(Role.Y)));
            rows.globe = globe;
            notes.add(tr(
                    "Longitude and latitude are turned into metres east and north of longitude {0}, latitude {1}.",
                    Numbers.exact(globe.longitude()), Numbers.exact(globe.latitude())));
        }
        // With spaces as separators, an empty cell shows only as a short row.
        int least = Math.max(order.needed(), head.separator() == Separator.SPACES ? head.usualCells() : 0);
        int most = Math.max(order.needed(), head.width());
        int index = 0;
        int row = 0;
        try (TextLines lines = new TextLines(survey.path())) {
            for (String line = nextRow(lines); line != null && index < count; line = nextRow(lines)) {
                List<String> cells = Head.dated(head.separator().split(line), head.date());
                if ((cells.size() < least && head.separator().cellsIn(line) < least) || cells.size() > most) {
                    throw lines.fault(tr(
                            "expected {0 column|columns}, not {1}, in {2}.",
                            Math.max(least, most), cells.size(), Names.quote(line)));
                }
                if (idColumn >= 0 && isNobody(Head.cell(cells, idColumn))) {
                    unassigned++;
                } else {
                    for (int i = 0; i < positions.size(); i++) {
                        rows.person[row] = idColumn < 0 ? i : person(cells, lines);
                        setMoment(rows, row, index, cells, lines);
                        setPosition(rows, row++, positions.get(i), cells, lines);
                    }
                }
                if (++index % ROWS_BETWEEN_REPORTS == 0) {
                    effort.reached(0.9 * index / count);
                }
            }
        }
        if (index < count) {
            throw new BadInput(tr("{0}: the file changed while it was being read.", survey.path()));
        }
        for (int i = 0; idColumn < 0 && i < positions.size(); i++) {
            people.put(Integer.toString(i + 1), i);
        }
        rows.ids = List.copyOf(people.keySet());
        if (unassigned > 0) {
            notes.add(tr("{0 row has|rows have} no id, and so no part in any figure.", unassigned));
        }
        noteLikelihoods(row);
        doubtRate();
        notes.addAll(Tracks.mend(survey, rows, row, doubted));
        String pace = timed
                ? tr("times in {0}", new Timing(head, order).unit())
                : tr("{0 frame|frames} a second", Numbers.brief(format.frameRate()));
        String lengths = format.unit() == Unit.PX
                ? tr("{0 unit|units} in a metre", Numbers.exact(format.scale()))
                : tr("x and y in {0}", format.unit().label());
        return new Recording(survey, rows, notes, tr("{0}, and {1}", pace, lengths));
    }

    private void noteLikelihoods(int count) {
        String low = Numbers.exact(survey.choices().minLikelihood());
        if (doubted > 0 && doubted == count) {
            throw new BadInput(tr(
                    "{0}: every row has a likelihood below {1}. Give a lower --min-likelihood.", survey.path(), low));
        } else if (doubted > 0) {
            notes.add(tr(
                    "Left out: {0 row has|rows have} a likelihood below {1}; --min-likelihood sets that limit.",
                    doubted, low));
        }
    }

    private void doubtRate() {
        double measured = survey.measuredRate(order).map(Clue::value).orElse(format.frameRate());
        if (Math.abs(measured / format.frameRate() - 1) <= 0.03) {
            return;
        }
        String fit = order.has(Role.TIME)
                ? tr("the file's times fit {0} a second.", Numbers.brief(measured))
                : tr("the file's velocities fit {0} a second.", Numbers.brief(measured));
        notes.add(
                timed
                        ? tr("Speeds follow the time column, whatever the frame rate. If that column"
                                + " counts frames, call it frame among the columns.")
                        : tr("A frame rate of {0} is doubtful: {1}", Numbers.brief(format.frameRate()), fit));
    }

    private boolean isNobody(String id) {
        return id.isEmpty() || (!id.equals(lastId) && Cells.isLost(id));
    }

    private int count(Effort effort) {
        int count = 0;
        try (TextLines lines = new TextLines(survey.path())) {
            while (nextRow(lines) != null) {
                effort.check();
                if (++count > MAX_ROWS / positions.size()) {
                    throw new BadInput(tr(
                            "{0}: it has more rows than the limit of 5,000,000. Cut it into shorter parts.",
                            survey.path()));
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
        String id = cells.get(idColumn);
        if (id.length() > 64) {
            throw lines.fault(tr("an id must have from 1 to 64 characters."));
        }
        if (!id.equals(lastId)) {
            double number = Cells.number(id);
            if (Double.isNaN(number) && SUMMARY.matcher(id).matches()) {
                throw lines.fault(tr("the row {0} sums up the others. Remove it.", Names.quote(id)));
            }
            lastId = id;
            lastPerson = people.computeIfAbsent(
                    Math.abs(number) < 1e15 ? Numbers.exact(number) : id, absent -> people.size());
            if (people.size() > MAX_PEOPLE) {
                throw lines.fault(
                        tr("there are more people than the limit of 200,000. Check the order of the columns."));
            }
        }
        return lastPerson;
    }

    private void setMoment(Rows rows, int row, int index, List<String> cells, TextLines lines) {
        String cell = Head.cell(cells, clockColumn);
        double frame = clockColumn < 0
                ? index
                : checked(timed ? Cells.time(cell) : Cells.number(cell), cell, timed ? "time" : "frame", lines);
        if (timed) {
            rows.time[row] = (frame - firstTime) * secondsPerUnit;
            frame = Math.rint(rows.time[row] * format.frameRate());
            if (Math.abs(frame) > Run.MAX_STEPS) {
                throw lines.fault(tr(
                        "the time {0} is more than the limit of 10,000,000 frames from the first.", Names.quote(cell)));
            }
        }
        if (frame != Math.rint(frame) || Math.abs(frame) > LAST_FRAME) {
            throw lines.fault(
                    tr("a frame must be a whole number of at most 2,000,000,000, not {0}.", Names.quote(cell)));
        }
        rows.frame[row] = (int) frame;
    }

    private void setPosition(Rows rows, int row, Position position, List<String> cells, TextLines lines) {
        rows.x[row] = metres(cells, position.x(), lines);
        rows.y[row] = metres(cells, position.y(), lines);
        Globe globe = rows.globe;
        if (globe != null) {
            if (Math.abs(rows.x[row]) > 360 || Math.abs(rows.y[row]) > 90) {
                throw lines.fault(tr("a longitude must be from -360 to 360 degrees, and a latitude from -90 to 90."));
            }
            rows.x[row] = globe.east(rows.x[row]);
            rows.y[row] = globe.north(rows.y[row]);
        }
        double likelihood = Cells.number(Head.cell(cells, position.likelihood()));
        // A negative likelihood, like a missing one, means that the tracker gives none.
        if (likelihood >= 0 && likelihood < survey.choices().minLikelihood() && !Double.isNaN(rows.x[row])) {
            rows.x[row] = Double.NaN;
            doubted++;
        }
        if (rows.z.length > 0) {
            rows.z[row] = Cells.number(Head.cell(cells, position.z().column()))
                    / position.z().scale();
            rows.z[row] = Math.abs(rows.z[row]) > FURTHEST ? Double.NaN : rows.z[row];
        }
        for (int column : velocity) {
            rows.statedSpeed[row] = Math.hypot(rows.statedSpeed[row], Head.number(cells, column) / format.scale());
        }
    }

    /** NaN where the position is lost. */
    private double metres(List<String> cells, Coordinate coordinate, TextLines lines) {
        String cell = Head.cell(cells, coordinate.column());
        double value = Cells.number(cell);
        if (Double.isNaN(value) && Cells.isLost(cell)) {
            return value;
        }
        double metres = checked(value, cell, coordinate.name(), lines) / coordinate.scale();
        if (Math.abs(metres) > FURTHEST) {
            throw lines.fault(tr("{0} lies more than 10,000 km away.", Names.quote(cell)));
        }
        return metres;
    }

    private double checked(double value, String cell, String name, TextLines lines) {
        if (Double.isNaN(value)) {
            throw lines.fault(tr("{0} must be a number, not {1}.", name, Names.quote(cell)));
        }
        points |= cell.indexOf('.') >= 0;
        commas |= cell.indexOf(',') >= 0;
        if (points && commas) {
            throw lines.fault(tr(
                    "some numbers have points and some commas, so {0} is ambiguous. Save the file without"
                            + " thousands separators.",
                    Names.quote(cell)));
        }
        return value;
    }
}
