package org.swarmschool.export;

import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Tween;
import org.swarmschool.export.video.VideoEncoder;
import org.swarmschool.lab.Effort;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Twins;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Workers;

/** A stretch of a run as GIF or MP4. Each frame is drawn from its own step, however long that takes. */
public final class Film {
    static final int MAX_FRAMES = 10_000;
    static final int LARGEST = 4096;

    /**
     * For a picture that moves between steps: the frames per second, and the shortest length of its film in seconds.
     */
    private static final double SMOOTH = 25;

    private static final double LEAST_SECONDS = 4;

    private final Opening opening;
    private final Motif motif;
    private final Stretch stretch;
    private final PictureStyle style;
    private final PictureFormat format;
    private final int framesPerStep;
    private final double rate;
    /** Whether the pictures between steps are filled in. */
    private final boolean glides;

    /** {@code animated} says whether the picture moves between steps. Refuses a film that cannot be made. */
    public Film(
            Opening opening, Motif motif, boolean animated, Stretch stretch, PictureStyle style, PictureFormat format) {
        this.opening = opening;
        this.motif = motif;
        this.stretch = stretch;
        this.style = style;
        this.format = format;
        double natural = opening.subjects().get(0).clock().stepsPerSecond() / stretch.every();
        boolean hasScene = motif instanceof Motif.Scene || motif instanceof Motif.Figure;
        boolean smooth = animated && hasScene;
        glides = !animated && hasScene && stretch.every() == 1 && natural < SMOOTH;
        PictureSize size = style.size();
        double fastest = VideoEncoder.fastestRate(format, size);
        double pace = Math.max(1, Math.min(natural, fastest));
        if (smooth) {
            framesPerStep =
                    (int) Math.ceil(SMOOTH * Math.max(Math.min(1, 1 / natural), LEAST_SECONDS / stretch.count()));
            rate = SMOOTH;
        } else {
            int wanted = (int) Math.min(Math.ceil(SMOOTH / pace), fastest / pace);
            framesPerStep = glides ? Math.max(1, Math.min(wanted, MAX_FRAMES / stretch.count())) : 1;
            rate = pace * framesPerStep;
        }
        if (frames() > MAX_FRAMES) {
            throw new BadInput(tr(
                    "That makes {0} frames, and the limit is {1}. Take fewer steps, or not every one.",
                    frames(), MAX_FRAMES));
        }
        if (size.longest() > LARGEST) {
            throw new BadInput(tr("A film has at most {0} pixels a side, not {1}.", LARGEST, size));
        }
        if (format == PictureFormat.MP4 && (size.width() % 2 != 0 || size.height() % 2 != 0)) {
            throw new BadInput(tr("An MP4 needs an even width and height, not {0}.", size));
        }
        if (style.backdrop() == Backdrop.TRANSPARENT) {
            throw new BadInput(tr("A film cannot have a transparent background; PNG and SVG can."));
        }
    }

    public long frames() {
        return (long) stretch.count() * framesPerStep;
    }

    public double seconds() {
        return frames() / rate;
    }

    public void write(OutputStream out, Workers workers, Effort effort) throws IOException {
        Twins twins = Twins.of(opening, workers);
        try (VideoEncoder encoder = VideoEncoder.open(format, out, style.size(), rate)) {
            int frame = 0;
            List<Frame.Side> sides = twins.seek(stretch.from(), effort::check).sides(style.theme());
            for (int index = 1; index <= stretch.count(); index++) {
                List<Frame.Side> next = index == stretch.count()
                        ? sides
                        : twins.seek(stretch.step(index), effort::check).sides(style.theme());
                for (int i = 0; i < framesPerStep; i++) {
                    List<Frame.Side> shown = glides && i > 0 ? between(sides, next, (double) i / framesPerStep) : sides;
                    encoder.add(new Composition(motif, shown, frame / rate, style).image());
                    frame++;
                    effort.reached((double) frame / frames());
                }
                sides = next;
            }
            encoder.finish();
        }
    }

    private static List<Frame.Side> between(List<Frame.Side> from, List<Frame.Side> to, double share) {
        return IntStream.range(0, from.size())
                .mapToObj(i -> from.get(i)
                        .showing(new Tween(from.get(i).drawing(), to.get(i).drawing()).at(share)))
                .toList();
    }
}
