package org.swarmschool.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.swarmschool.sim.Workers;

/**
 * Draws a {@link Drawing} into pixels with no graphics card and no toolkit: for machines without 3D, and for exports.
 * It keeps its buffers from one picture to the next, so one thread at a time may use it.
 */
public final class FlatRenderer {
    /** A picture is filled in bands of this many rows, whose samples stay in the processor's cache. */
    private static final int BAND = 24;

    private final Workers workers;
    private final List<ScreenMesh> meshes = new ArrayList<>();
    private final DepthBuffer[] bands;
    private final KeptSky keptSky = new KeptSky();

    public FlatRenderer() {
        this(Workers.ONE);
    }

    /** Shares shapes, and then bands, between threads. The pixels are the same for any number of threads. Internal. */
    public FlatRenderer(Workers workers) {
        this.workers = workers;
        bands = new DepthBuffer[workers.threads()];
        for (int worker = 0; worker < bands.length; worker++) {
            bands[worker] = new DepthBuffer();
        }
    }

    /**
     * Fills {@code pixels}, row by row at the lens's size, with premultiplied ARGB.
     *
     * @param background shows where the drawing has no scenery
     * @param smooth whether each pixel is the mean of four samples
     */
    public void render(Drawing drawing, Lens lens, int background, boolean smooth, int[] pixels) {
        render(drawing, lens, background, smooth, pixels, 0, (int) lens.width());
    }

    /** The same into a part of a larger picture, which starts at an offset and whose rows are {@code stride} apart. */
    public void render(
            Drawing drawing, Lens lens, int background, boolean smooth, int[] pixels, int offset, int stride) {
        int perPixel = smooth ? 2 : 1;
        int width = (int) lens.width();
        List<Shape> shapes = drawing.shapes();
        while (meshes.size() < shapes.size()) {
            meshes.add(new ScreenMesh());
        }
        workers.split(shapes.size(), 1, (worker, i, next) -> {
            if (!(shapes.get(i) instanceof Tiles)) {
                meshes.get(i).project(shapes.get(i), lens, perPixel);
            }
        });
        Optional<KeptSky.Rows> sky = drawing.scenery().map(scenery -> keptSky.begin(scenery, lens));
        int plain = DepthBuffer.over(background, Colours.CLEAR);
        workers.split((int) lens.height(), BAND, (worker, top, end) -> {
            if (sky.isPresent()) {
                sky.get().paint(top, end - top, pixels, offset, stride);
            } else {
                for (int row = top; row < end; row++) {
                    Arrays.fill(pixels, offset + row * stride, offset + row * stride + width, plain);
                }
            }
            DepthBuffer band = bands[worker];
            band.begin(pixels, offset, stride, width, top, end - top, perPixel);
            for (int i = 0; i < shapes.size(); i++) {
                if (shapes.get(i) instanceof Tiles tiles) {
                    band.draw(tiles, lens);
                } else {
                    band.draw(meshes.get(i));
                }
            }
            band.finish();
        });
    }
}
