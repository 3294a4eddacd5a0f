package org.swarmschool.export;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.Replay;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Wording;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/** The words that say which run a picture shows. */
public final class Caption {
    private static final double TEXT = 12;
    private static final double LINE = 17;
    private static final double MARGIN = 10;

    private Caption() {}

    /** Names the model, its preset, and the settings that differ from the preset and pass {@code wanted}. */
    public static String settings(Subject subject, Predicate<Parameter<?>> wanted) {
        return Wording.run(subject, wanted);
    }

    /** A sentence for each side. It does not depend on the step, so a film's caption keeps its height. */
    static List<String> of(List<Frame.Side> sides) {
        List<String> sentences = new ArrayList<>();
        for (Frame.Side side : sides) {
            Run run = side.run();
            Settings changed = run.changes().stream().map(Run.Change::edit).reduce(Settings.NONE, Settings::with);
            sentences.add((sides.size() > 1 ? Plots.SIDE_NAMES.get(sentences.size()) + ": " : "")
                    + settings(side.subject(), any -> true)
                    + (changed.isEmpty()
                            ? ""
                            : " · "
                                    + tr(
                                            "later {0}",
                                            changed.parameters().stream()
                                                    .map(each -> Wording.setting(each, changed))
                                                    .collect(Collectors.joining(", "))))
                    + (side.model() instanceof Replay ? "" : " · " + tr("seed {0}", run.seed())));
        }
        return sentences;
    }

    /**
     * A band as wide as the picture, with the time on its right. Its font shrinks until it takes at most a third of the
     * height.
     */
    static Sketch band(List<String> sentences, String time, PictureStyle style) {
        Sketch.Lettering type = Sketch.Lettering.of(TEXT, style.theme().muted());
        for (double scale = style.scale(); ; scale *= 0.85) {
            double width = style.size().width() / scale;
            double room =
                    width - 2 * MARGIN - (time.isEmpty() ? 0 : type.width(time.replaceFirst("[\\d.]+", "00000.0 ")));
            List<String> lines = sentences.stream()
                    .flatMap(sentence -> wrapped(sentence, room, type).stream())
                    .toList();
            double height = lines.size() * LINE + MARGIN;
            if (height * scale <= style.size().height() / 3.0) {
                Pen pen = new Pen().text(width - MARGIN, LINE, time, type.at(Sketch.Anchor.END));
                for (int i = 0; i < lines.size(); i++) {
                    pen.text(MARGIN, (i + 1) * LINE, lines.get(i), type);
                }
                return new Pen()
                        .place(pen.sketch(width, height), 0, 0, scale)
                        .sketch(style.size().width(), Math.floor(height * scale));
            }
        }
    }

    private static List<String> wrapped(String sentence, double room, Sketch.Lettering type) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : sentence.split(" ", -1)) {
            if (!line.isEmpty() && type.width(line + " " + word) > room) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }
}
