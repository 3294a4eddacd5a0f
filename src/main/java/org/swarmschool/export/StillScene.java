package org.swarmschool.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Twins;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Workers;

/** A setup's scene as a small picture for a page. */
final class StillScene {
    private StillScene() {}

    static BufferedImage of(Setup setup, PictureSize size, Theme theme, Backdrop backdrop) {
        List<Frame.Side> sides =
                Twins.of(Opening.of(setup), Workers.ALL).seek(setup.step()).sides(theme);
        boolean plotted = !setup.plots().isEmpty();
        Motif motif = plotted ? new Motif.Figure(setup.camera(), setup.plots()) : new Motif.Scene(setup.camera());
        return new Composition(motif, sides, 0, PictureStyle.of(size, theme, backdrop, plotted, false)).image();
    }

    /** A JPEG for a card: the first run alone. */
    static byte[] cover(Setup setup, Theme theme) {
        Drawing drawing = unmeasured(Catalogue.model(setup.run().model()), setup, theme);
        return jpeg(
                SceneImage.bare(drawing, setup.camera().zoomed(1.1).lens(drawing, 560, 315, 1), theme.background()));
    }

    /** Takes no metrics on the way, which can cost more than the steps. */
    private static <S extends Simulation<S>> Drawing unmeasured(Model<S> model, Setup setup, Theme theme) {
        return model.picture(
                Playhead.start(model, setup.run(), Workers.ALL).advanceTo(setup.step()), theme, setup.agent());
    }

    /** Encodes a picture as JPEG. For a scene's sky and ground that takes a tenth of the bytes of a PNG. */
    static byte[] jpeg(BufferedImage picture) {
        BufferedImage opaque = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
        SceneImage.paste(picture, opaque, 0, 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(opaque, "jpeg", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
