package org.swarmschool.ui.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.Composition;
import org.swarmschool.export.Film;
import org.swarmschool.export.Motif;
import org.swarmschool.export.PictureFormat;
import org.swarmschool.export.PictureStyle;
import org.swarmschool.export.Stretch;
import org.swarmschool.lab.Effort;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.Replay;
import org.swarmschool.lab.Twins;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.Workers;
import org.swarmschool.ui.bench.Session;

/**
 * The moment of a workbench that is being exported. Any thread may use it.
 *
 * @param seconds the time of a picture that moves between steps
 * @param setup what a PNG carries; a recording has none
 * @param drawn its sides in each theme that has been asked for
 */
record Still(Opening opening, double seconds, Optional<Setup> setup, Map<Theme, List<Frame.Side>> drawn) {
    static Still of(Session session, Frame frame) {
        Drawing drawing = frame.first().drawing();
        return new Still(
                new Opening(
                        frame.subjects(),
                        frame.first().step(),
                        session.camera().get(),
                        drawing.selected(),
                        false,
                        1,
                        session.plots()),
                session.secondsPlayed(),
                session.setup().filter(any -> frame.sides().stream().noneMatch(side -> side.model() instanceof Replay)),
                new ConcurrentHashMap<>(Map.of(drawing.theme(), frame.sides())));
    }

    /** For a plot that needs no sides. */
    static Still of(Setup setup) {
        return new Still(
                Opening.of(setup), 0, Optional.of(setup), Map.of(Theme.LIGHT, List.of(), Theme.DARK, List.of()));
    }

    /**
     * Lays out the picture. For a theme other than the window's, the run is simulated again, because models choose
     * their own colours.
     */
    Composition compose(Motif motif, PictureStyle style, Effort effort) {
        List<Frame.Side> sides =
                motif instanceof Motif.Plot plot && !isPanel(plot.key()) ? any() : drawn.get(style.theme());
        if (sides == null) {
            sides = Twins.of(opening, Workers.ALL)
                    .seek(opening.step(), effort::check)
                    .sides(style.theme());
            drawn.put(style.theme(), sides);
        }
        return new Composition(motif, sides, seconds, style);
    }

    Film film(Motif motif, Stretch stretch, PictureStyle style, PictureFormat format) {
        return new Film(
                opening,
                motif,
                any().stream().anyMatch(side -> side.drawing().animation().isPresent()),
                stretch,
                style,
                format);
    }

    private boolean isPanel(String key) {
        return Plots.panels(any()).stream().anyMatch(panel -> panel.key().equals(key));
    }

    private List<Frame.Side> any() {
        return drawn.values().iterator().next();
    }
}
