package org.swarmschool.ui.export;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.swarmschool.drawing.Camera;
import org.swarmschool.export.Composition;
import org.swarmschool.export.Motif;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.Subject;
import org.swarmschool.lesson.Sequence;

/** One of the things that the dialog can export. */
sealed interface ExportItem {
    String label();

    /** For the file's name. */
    String key();

    record Picture(String label, String key, Motif motif) implements ExportItem {}

    record WholeScreen(String label, String key) implements ExportItem {}

    /** A live web page. */
    record Page(String label, String key, Sequence.Slide slide, List<Frame.Side> sides) implements ExportItem {}

    /** A run's metrics, or its agents' tracks, as CSV. */
    record Numbers(String label, String key, Subject subject, boolean tracks) implements ExportItem {}

    /** All that a workbench has: its scene, the screen, each plot, and each run's tables. */
    static List<ExportItem> of(List<Frame.Side> sides, Camera camera, List<String> showing) {
        List<ExportItem> all = new ArrayList<>(List.of(
                new Picture(say("export.scene"), "scene", new Motif.Scene(camera)),
                new WholeScreen(say("export.screen"), "screen")));
        if (!showing.isEmpty()) {
            all.add(1, new Picture(tr("Scene and plots, for a slide"), "figure", new Motif.Figure(camera, showing)));
        }
        for (String key : Stream.concat(showing.stream(), Composition.plotKeys(sides).stream())
                .distinct()
                .toList()) {
            all.add(new Picture(
                    say("export.plot", Plots.label(key, sides)), key.replaceAll("[:+]", "-"), new Motif.Plot(key)));
        }
        for (int i = 0; i < sides.size(); i++) {
            String letter = sides.size() > 1 ? Plots.SIDE_NAMES.get(i) : "";
            String lead = letter.isEmpty() ? "" : letter + ": ";
            all.add(new Numbers(
                    lead + say("export.metrics"),
                    "metrics" + letter,
                    sides.get(i).subject(),
                    false));
            all.add(new Numbers(
                    lead + say("export.tracks"), "tracks" + letter, sides.get(i).subject(), true));
        }
        return all;
    }
}
