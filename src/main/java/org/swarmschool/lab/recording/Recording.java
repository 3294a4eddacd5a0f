package org.swarmschool.lab.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Run;

/** Where people were, frame by frame, and how fast they went. Lengths are in metres. It never changes. */
public final class Recording {
    /** The k of a speed's window, in frames. */
    private static final int HALF_WINDOW = 5;

    /** In a simulation's tracks, a step of more metres than this leads round to the other end of a corridor. */
    private static final double LEAP = 7;

    private final Path path;
    private final Rows rows;
    private final List<String> ids;
    private final double frameRate;
    private final boolean simulated;
    private final int spacing;
    private final int[] byFrame;
    private final int[] frames;
    private final int[] firstOfFrame;
    private final float[] speeds;
    private final double meanSpeed;
    private final Area extent;

    /** Someone at a moment; {@code row} is their last sample. */
    public record Walker(int person, int row, double x, double y) {}

    /** The two rows between which a speed is measured. They are the same if the track is too short for any. */
    public record Window(int from, int to) {}

    Recording(Path path, Rows rows, List<String> ids, double frameRate, boolean simulated) {
        this.path = path;
        this.rows = rows;
        this.ids = ids;
        this.frameRate = frameRate;
        this.simulated = simulated;
        IntSummaryStatistics span = IntStream.of(rows.frame).summaryStatistics();
        if ((long) span.getMax() - span.getMin() > Run.MAX_STEPS) {
            throw new BadInput(path + ": its frames run from " + span.getMin() + " to " + span.getMax()
                    + ", which is more than the limit of 10,000,000 apart.");
        }
        rows.sortIntoTracks();
        refuseRepeats();
        spacing = Math.max(1, (int) Head.median(IntStream.range(1, rows.count())
                .filter(this::follows)
                .limit(100_000)
                .mapToDouble(row -> frame(row) - frame(row - 1))));
        byFrame = rows.byFrame();
        firstOfFrame = IntStream.rangeClosed(0, rows.count())
                .filter(i -> i == 0 || i == rows.count() || frame(byFrame[i]) != frame(byFrame[i - 1]))
                .toArray();
        frames = IntStream.range(0, firstOfFrame.length - 1)
                .map(index -> frame(byFrame[firstOfFrame[index]]))
                .toArray();
        speeds = new float[rows.count()];
        meanSpeed = measureSpeeds();
        DoubleSummaryStatistics xs = DoubleStream.of(rows.x).summaryStatistics();
        DoubleSummaryStatistics ys = DoubleStream.of(rows.y).summaryStatistics();
        extent = new Area(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }

    private void refuseRepeats() {
        for (int row = 1; row < rows.count(); row++) {
            if (rows.person[row] == rows.person[row - 1] && frame(row) == frame(row - 1)) {
                throw new BadInput(path + ": person " + Names.quote(id(rows.person[row])) + " has two rows for frame "
                        + frame(row) + ". Remove one, or check the order of the columns.");
            }
        }
    }

    private double measureSpeeds() {
        DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
        for (int row = 0; row < rows.count(); row++) {
            Window window = window(row);
            double speed = distance(window) / seconds(window);
            speeds[row] = (float) speed;
            if (window.from() < row && row < window.to()) {
                whole.accept(speed);
            }
        }
        return whole.getCount() == 0 ? Double.NaN : whole.getAverage();
    }

    /** From frame f - k to f + k, or from or to f itself where the track has no such frame. */
    public Window window(int row) {
        int k = Math.max(1, HALF_WINDOW / spacing) * spacing;
        int from = row;
        while (frame(row) - frame(from) < k && follows(from)) {
            from--;
        }
        int to = row;
        while (frame(to) - frame(row) < k && follows(to + 1)) {
            to++;
        }
        return new Window(frame(row) - frame(from) == k ? from : row, frame(to) - frame(row) == k ? to : row);
    }

    public double distance(Window window) {
        double dx = x(window.to()) - x(window.from());
        double dy = y(window.to()) - y(window.from());
        return Math.sqrt(dx * dx + dy * dy);
    }

    public double seconds(Window window) {
        return (frame(window.to()) - frame(window.from())) / frameRate;
    }

    /** Whether a row carries on the track of the row before it. */
    public boolean follows(int row) {
        return row > 0
                && row < rows.count()
                && rows.person[row] == rows.person[row - 1]
                && !(simulated && distance(new Window(row - 1, row)) > LEAP);
    }

    /** Everyone who is present at a frame. Between two samples, people are on the line from one to the next. */
    public List<Walker> at(int frame) {
        List<Walker> present = new ArrayList<>();
        for (int i = firstOfFrame[indexAt(frame - spacing) + 1]; i < firstOfFrame[indexAt(frame) + 1]; i++) {
            int row = byFrame[i];
            int next = follows(row + 1) ? row + 1 : row;
            if (next == row || frame(next) > frame) {
                double share = next == row ? 0 : (double) (frame - frame(row)) / (frame(next) - frame(row));
                present.add(new Walker(
                        rows.person[row],
                        row,
                        x(row) + share * (x(next) - x(row)),
                        y(row) + share * (y(next) - y(row))));
            }
        }
        return present;
    }

    /** The index of the last recorded frame at or before a frame, or -1. */
    public int indexAt(int frame) {
        int found = Arrays.binarySearch(frames, frame);
        return found >= 0 ? found : -found - 2;
    }

    /** The density and speed in an area, in the recorded frame of an index. */
    public Crowding crowding(Area area, int index) {
        int inside = 0;
        int timed = 0;
        double sum = 0;
        for (int i = firstOfFrame[index]; i < firstOfFrame[index + 1]; i++) {
            int row = byFrame[i];
            if (area.contains(x(row), y(row))) {
                inside++;
                if (!Float.isNaN(speeds[row])) {
                    timed++;
                    sum += speeds[row];
                }
            }
        }
        return new Crowding(inside / area.size(), sum / timed);
    }

    /** Their means over the recorded frames from {@code first} to {@code last}. */
    public Crowding crowding(Area area, int first, int last) {
        return Crowding.mean(
                IntStream.rangeClosed(indexAt(first - 1) + 1, indexAt(last)).mapToObj(index -> crowding(area, index)));
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public int people() {
        return ids.size();
    }

    /** A person's id in the file. */
    public String id(int person) {
        return ids.get(person);
    }

    /** How many frames have any row. */
    public int frames() {
        return frames.length;
    }

    public int firstFrame() {
        return frames[0];
    }

    public int lastFrame() {
        return frames[frames.length - 1];
    }

    public double frameRate() {
        return frameRate;
    }

    /** Whether it is a simulation's tracks, whose y is the scene's z. */
    public boolean isSimulated() {
        return simulated;
    }

    /** Over all rows that have a whole window; NaN if none has. */
    public double meanSpeed() {
        return meanSpeed;
    }

    /** The least rectangle that holds everyone. */
    public Area extent() {
        return extent;
    }

    public int frame(int row) {
        return rows.frame[row];
    }

    public double x(int row) {
        return rows.x[row];
    }

    public double y(int row) {
        return rows.y[row];
    }

    /** NaN where the track is too short. */
    public double speed(int row) {
        return speeds[row];
    }

    /** A warning if nobody walks like this, for then the frame rate, unit or columns are likely to be wrong. */
    public Optional<String> doubt() {
        return !simulated && (meanSpeed > 6 || meanSpeed < 0.03)
                ? Optional.of("A mean speed of " + Numbers.brief(meanSpeed)
                        + " m/s is odd for people on foot. Check the frame rate, the unit and the columns.")
                : Optional.empty();
    }
}
