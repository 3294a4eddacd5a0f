package org.swarmschool.drawing;

/**
 * Draws a {@link Drawing} into pixels with no graphics card and no toolkit: for machines without 3D, and for exports.
 * It keeps its buffers from one picture to the next, so one thread at a time may use it.
 */
public final class FlatRenderer {
    /** A large picture is drawn in bands of at most this many samples, which bounds the memory that it takes. */
    private static final int BAND_SAMPLES = 4_000_000;

    private final Mesh mesh = new Mesh();
    private final Raster raster = new Raster();

    /**
     * Fills {@code pixels}, row by row at the lens's size, with premultiplied ARGB.
     *
     * @param smooth whether each pixel is the mean of four samples
     */
    public void render(Drawing drawing, Lens lens, int background, boolean smooth, int[] pixels) {
        render(drawing, lens, background, smooth, pixels, 0, (int) lens.width());
    }

    /** The same into a part of a larger picture, which starts at an offset and whose rows are {@code stride} apart. */
    public void render(
            Drawing drawing, Lens lens, int background, boolean smooth, int[] pixels, int offset, int stride) {
        int samples = smooth ? 2 : 1;
        int width = (int) lens.width();
        int height = (int) lens.height();
        int band = Math.max(1, BAND_SAMPLES / (width * samples * samples));
        for (int top = 0; top < height; top += band) {
            raster.begin(lens, samples, top, Math.min(band, height - top), background);
            for (Shape shape : drawing.shapes()) {
                mesh.clear();
                shape.tessellate(lens, mesh);
                raster.draw(mesh, shape.layer() != Shape.Layer.FLOOR);
            }
            raster.finish(pixels, offset + top * stride, stride);
        }
    }
}
