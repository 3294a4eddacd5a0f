package org.swarmschool.lab;

import static org.swarmschool.sim.Words.tr;
import static org.swarmschool.sim.Words.translatable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lab.recording.Area;
import org.swarmschool.lab.recording.Crowding;
import org.swarmschool.lab.recording.Recording;
import org.swarmschool.models.Looks;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Simulation;

/** A recording as a model, so that it plays, rewinds, twins and exports like any other. A step is one frame. */
public final class Replay implements Model<Replay.Playback> {
    static final Metric DENSITY = Metric.of(
            "areaDensity",
            "Density",
            SpeedDensity.DENSITY,
            Hue.ORANGE,
            "The people inside the measuring area now, over its size.");
    static final Metric SPEED = Metric.of(
            "speed", "Speed", SpeedDensity.SPEED, Hue.GREEN, "The mean speed of those inside the measuring area now.");
    static final Metric MEAN_DENSITY = Metric.of(
            "meanDensity",
            "Mean density",
            SpeedDensity.DENSITY,
            Hue.VERMILION,
            "The density in the area, averaged over the chosen frames.");
    static final Metric AREA_SPEED = Metric.of(
            "areaSpeed",
            "Mean speed",
            SpeedDensity.SPEED,
            Hue.PURPLE,
            "The speed in the area, averaged over the chosen frames with anyone inside.");

    private static final int MOST_DOTS = 200;

    /** In frames a second. */
    private static final int TIME_LAPSE_PACE = 10;

    private final Recording recording;
    private final SweepBook sweeps;
    private final AreaControls controls;
    private final Preset preset;

    /** Cached summaries. Measuring reads every row, so it is done once for each area. Each twin has its own area. */
    private final Map<Settings, Summary> summaries = new ConcurrentHashMap<>();

    private record Summary(Crowding mean, List<Sketch.Point> seconds) {}

    private Replay(Recording recording, SweepBook sweeps) {
        this.recording = recording;
        this.sweeps = sweeps;
        controls = new AreaControls(recording);
        preset = new Preset(
                "recording",
                translatable("Recording"),
                summary(),
                recording.lastFrame() - recording.firstFrame(),
                Settings.NONE);
    }

    /**
     * A subject that replays a recording. Its plot of speed against density also shows the last density sweep in
     * {@code sweeps}.
     */
    public static Subject of(Recording recording, SweepBook sweeps) {
        Replay replay = new Replay(recording, sweeps);
        return new Subject(replay, replay.run(replay.preset));
    }

    @Override
    public String id() {
        return "recording";
    }

    @Override
    public String title() {
        return recording.name();
    }

    @Override
    public String summary() {
        return (recording.isInSpace() || recording.people() == 1
                        ? tr(
                                "{0} tracked in {1 frame|frames}, at {2} a second.",
                                recording.people(), recording.frames(), Numbers.brief(recording.frameRate()))
                        : tr(
                                "{0 person|people} in {1 frame|frames}, at {2} a second.",
                                recording.people(), recording.frames(), Numbers.brief(recording.frameRate())))
                + " " + tr("Their mean speed is {0} m/s.", Numbers.brief(recording.meanSpeed()));
    }

    @Override
    public String source() {
        return recording.name();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Looks.after(controls.parameters(), Looks.SCENERY);
    }

    @Override
    public List<Preset> presets() {
        return List.of(preset);
    }

    @Override
    public List<Metric> metrics() {
        return List.of(DENSITY, SPEED, MEAN_DENSITY, AREA_SPEED);
    }

    @Override
    public Clock clock(Settings settings) {
        // A time-lapse is not played in real time, or nothing would seem to move.
        double rate = recording.frameRate();
        return rate < 1 ? new Clock(1 / rate, "s", TIME_LAPSE_PACE) : Clock.seconds(1 / rate);
    }

    @Override
    public Playback start(Moment moment) {
        return new Playback(this);
    }

    @Override
    public void draw(Playback state, Moment now, Easel easel) {
        new ReplayPicture(recording, controls, easel).draw(frame(now), controls.area(now.settings()));
        easel.panel(SpeedDensity.chart(series(now.settings()), sweeps));
    }

    /** A dot for each second or so in which anyone was inside the area, and a large one for the mean. */
    List<Chart.Series> series(Settings settings) {
        Summary summary = measured(settings);
        return List.of(
                new Chart.Series("", Hue.ORANGE, Chart.Style.CLOUD, summary.seconds()),
                new Chart.Series(tr("Recording"), Hue.ORANGE, Chart.Style.DOTS, points(Stream.of(summary.mean()))));
    }

    private int frame(Moment now) {
        return recording.firstFrame() + Math.min(now.step(), preset.steps());
    }

    private Summary measured(Settings settings) {
        if (summaries.size() > 8) {
            summaries.clear();
        }
        return summaries.computeIfAbsent(settings, absent -> {
            Area area = controls.area(settings);
            int first = Math.min(settings.get(controls.firstFrame), settings.get(controls.lastFrame));
            int last = Math.max(settings.get(controls.firstFrame), settings.get(controls.lastFrame));
            int stride = Math.max((int) recording.frameRate(), 1 + (last - first) / MOST_DOTS);
            return new Summary(
                    recording.crowding(area, first, last),
                    points(IntStream.iterate(first, from -> from <= last, from -> from + stride)
                            .mapToObj(from -> recording.crowding(area, from, Math.min(last, from + stride - 1)))));
        });
    }

    private static List<Sketch.Point> points(Stream<Crowding> measured) {
        return measured.filter(each -> Double.isFinite(each.speed()))
                .map(each -> new Sketch.Point(each.density(), each.speed()))
                .toList();
    }

    /** A replay has no state of its own: the step says which frame it is. After the end it stays on the last frame. */
    public record Playback(Replay of) implements Simulation<Playback> {
        @Override
        public void step(Moment now) {}

        @Override
        public void measure(Moment now, Readings out) {
            Crowding present =
                    of.recording.crowding(of.controls.area(now.settings()), of.recording.indexAt(of.frame(now)));
            Crowding mean = of.measured(now.settings()).mean();
            out.put(DENSITY, present.density());
            out.put(SPEED, present.speed());
            out.put(MEAN_DENSITY, mean.density());
            out.put(AREA_SPEED, mean.speed());
        }

        @Override
        public void agents(Moment now, Agents out) {
            Recording recording = of.recording;
            for (Recording.Walker walker : recording.at(of.frame(now))) {
                Recording.Window window = recording.window(walker.row());
                double perSecond = window.from() == window.to() ? 0 : 1 / recording.seconds(window);
                out.add(
                        walker.person(),
                        0,
                        walker.x(),
                        recording.z(walker, of.frame(now)),
                        walker.y(),
                        (recording.x(window.to()) - recording.x(window.from())) * perSecond,
                        (recording.z(window.to()) - recording.z(window.from())) * perSecond,
                        (recording.y(window.to()) - recording.y(window.from())) * perSecond);
            }
        }

        @Override
        public Playback copy() {
            return this;
        }

        @Override
        public boolean finished(Moment now) {
            return now.step() >= of.preset.steps();
        }
    }

    @Override
    public Optional<RuleText> ruleText() {
        return Optional.empty();
    }
}
