package org.swarmschool.lab;

import java.util.List;
import org.swarmschool.lab.recording.Area;
import org.swarmschool.lab.recording.Recording;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;

/** The parameters of a replay's measuring area and frames. Their ranges are those of its recording. */
final class AreaControls {
    private static final String SECTION = "Measuring area";

    /** In metres. */
    private static final double MARGIN = 2;

    private static final double FIRST_SIDE = 2;

    final Count firstFrame;
    final Count lastFrame;
    private final Quantity x0;
    private final Quantity x1;
    private final Quantity y0;
    private final Quantity y1;

    AreaControls(Recording recording) {
        Area extent = recording.extent();
        double x = Math.rint(2 * extent.middleX()) / 2;
        double y = Math.rint(2 * extent.middleY()) / 2;
        x0 = edge("x0", "From x", extent.x0(), extent.x1(), x - FIRST_SIDE / 2);
        x1 = edge("x1", "To x", extent.x0(), extent.x1(), x + FIRST_SIDE / 2);
        y0 = edge("y0", "From y", extent.y0(), extent.y1(), y - FIRST_SIDE / 2);
        y1 = edge("y1", "To y", extent.y0(), extent.y1(), y + FIRST_SIDE / 2);
        firstFrame = frame("firstFrame", "From frame", recording, recording.firstFrame());
        lastFrame = frame("lastFrame", "To frame", recording, recording.lastFrame());
    }

    private static Quantity edge(String key, String label, double least, double most, double standard) {
        return Parameter.named(key, label)
                .unit("m")
                .in(SECTION)
                .hue(Hue.ORANGE)
                .help("An edge of the area, in the file's own coordinates.")
                .quantity(Math.floor(least - MARGIN), Math.ceil(most + MARGIN), standard);
    }

    private static Count frame(String key, String label, Recording recording, int standard) {
        return Parameter.named(key, label)
                .in("Frames to average")
                .help("Leave out the start and the end to measure a steady flow.")
                .count(recording.firstFrame(), Math.max(recording.firstFrame() + 1, recording.lastFrame()), standard);
    }

    List<Parameter<?>> parameters() {
        return List.of(x0, x1, y0, y1, firstFrame, lastFrame);
    }

    Area area(Settings settings) {
        return Area.between(settings.get(x0), settings.get(y0), settings.get(x1), settings.get(y1));
    }

    /** The edit that makes this the area, to the nearest 5 cm. */
    Settings edit(Area area) {
        return snapped(x0, area.x0())
                .with(snapped(x1, area.x1()))
                .with(snapped(y0, area.y0()))
                .with(snapped(y1, area.y1()));
    }

    /** The edit that moves an area's middle to a point. */
    Settings moved(Area area, double x, double y) {
        double dx = Math.rint(20 * (x - area.middleX())) / 20;
        double dy = Math.rint(20 * (y - area.middleY())) / 20;
        return edit(new Area(area.x0() + dx, area.y0() + dy, area.x1() + dx, area.y1() + dy));
    }

    private static Settings snapped(Quantity edge, double value) {
        return Settings.of(edge, edge.clamp(Math.rint(20 * value) / 20 + 0.0));
    }
}
