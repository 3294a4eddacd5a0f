package org.swarmschool.drawing;

import java.util.List;

/** Paints a scenery's background, and keeps its pixels for as long as the camera stands still. */
final class KeptSky {
    private static final double MOST_PIXELS = 4e6;

    private List<Object> view = List.of();
    private int[] kept = new int[0];
    private boolean whole;

    /** Fills some rows of a picture. Threads may fill different rows at once. */
    interface Rows {
        void paint(int top, int count, int[] pixels, int offset, int stride);
    }

    /** Call this once for each picture. */
    Rows begin(Scenery scenery, Lens lens) {
        List<Object> now = scenery.key(lens);
        boolean still = now.equals(view) && lens.width() * lens.height() <= MOST_PIXELS;
        view = now;
        if (!still) {
            whole = false;
            return new SkyPainter(scenery, lens)::paint;
        }
        int width = (int) lens.width();
        if (!whole) {
            int size = width * (int) lens.height();
            kept = kept.length == size ? kept : new int[size];
            scenery.paint(lens, kept);
            whole = true;
        }
        return (top, count, pixels, offset, stride) -> {
            for (int row = top; row < top + count; row++) {
                System.arraycopy(kept, row * width, pixels, offset + row * stride, width);
            }
        };
    }
}
