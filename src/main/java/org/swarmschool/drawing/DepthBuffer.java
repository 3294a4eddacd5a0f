package org.swarmschool.drawing;

import static org.swarmschool.drawing.ScreenMesh.sampleAfter;

import java.util.Arrays;

/**
 * The premultiplied colours and the depths of a band of samples, into which triangles are filled row by row. The band
 * lies over pixels that already hold the background. A short run of these pixels is loaded when a triangle first
 * touches it, and only such runs are written back, so empty sky costs nothing.
 */
final class DepthBuffer {
    /** A run is 2^RUN pixels long. */
    private static final int RUN = 3;
    /** More pixels than this are quicker to copy in one call. */
    private static final int LONG = 16;

    /** A triangle no larger than this many samples is of one colour. */
    private static final int SMALL = 9;

    private int[] colours = new int[0];
    private int[] nearness = new int[0];
    private boolean[] taken = new boolean[0];
    private int[] pixels = new int[0];
    private int offset;
    private int stride;
    private int pixelsWide;
    private int runsWide;
    private int rows;
    /** 1 where a pixel is two samples each way, else 0. */
    private int shift;

    private int width;
    private int topRow;

    /** Lays the band over {@code count} rows from {@code top}, of a picture that starts at {@code start}. */
    void begin(int[] picture, int start, int rowStride, int wide, int top, int count, int perPixel) {
        pixels = picture;
        offset = start + top * rowStride;
        stride = rowStride;
        pixelsWide = wide;
        runsWide = (wide >> RUN) + 1;
        rows = count;
        shift = perPixel - 1;
        width = wide << shift;
        topRow = top << shift;
        if (colours.length < width * (rows << shift) || taken.length < runsWide * rows) {
            colours = new int[width * (rows << shift)];
            nearness = new int[colours.length];
            taken = new boolean[runsWide * rows];
        }
    }

    void draw(ScreenMesh mesh) {
        int[] triangles = mesh.triangles;
        int endRow = topRow + (rows << shift);
        for (int at = 0; at < 5 * mesh.count; at += 5) {
            if (triangles[at + 3] < endRow && triangles[at + 4] > topRow) {
                triangle(mesh, at, Math.max(topRow, triangles[at + 3]), Math.min(endRow, triangles[at + 4]));
            }
        }
    }

    /** Follows each sample's line of sight to the ground. That costs the same for any number of tiles. */
    void draw(Tiles tiles, Lens lens) {
        double perSample = 1.0 / (1 << shift);
        Vec3 eye = lens.eye().minus(tiles.corner()).times(1 / tiles.side());
        for (int row = 0; row < rows << shift; row++) {
            // The camera never rolls, so a row of samples lies on one straight line of the ground, at even steps.
            Vec3 ray = lens.ray(0.5 * perSample, (topRow + row + 0.5) * perSample);
            double along = -eye.y() / ray.y();
            if (!(along > 0 && Double.isFinite(along))) {
                continue;
            }
            double x = eye.x() + along * ray.x();
            double z = eye.z() + along * ray.z();
            double dx = along * perSample * lens.right().x();
            double dz = along * perSample * lens.right().z();
            int first = 0;
            int end = width;
            while (first < end && !tiles.holds(x + first * dx, z + first * dz)) {
                first++;
            }
            while (first < end && !tiles.holds(x + (end - 1) * dx, z + (end - 1) * dz)) {
                end--;
            }
            if (first < end) {
                take(row, first, end);
            }
            for (int at = first; at < end; at++) {
                int colour = tiles.colour((int) (x + at * dx), (int) (z + at * dz));
                if (colour != Colours.CLEAR) {
                    colours[row * width + at] =
                            Colours.alpha(colour) == 255 ? colour : over(colour, colours[row * width + at]);
                }
            }
        }
    }

    /** Writes the mean of its samples to each pixel that was touched. */
    void finish() {
        for (int row = 0; row < rows; row++) {
            for (int run = 0; run < runsWide; run++) {
                int first = run;
                while (run < runsWide && taken[row * runsWide + run]) {
                    taken[row * runsWide + run++] = false;
                }
                if (run > first) {
                    giveBack(row, first << RUN, Math.min(pixelsWide, run << RUN));
                }
            }
        }
    }

    /** Covers the samples whose centres lie inside, so that triangles which share an edge never overlap. */
    private void triangle(ScreenMesh mesh, int at, int firstRow, int endRow) {
        double[] places = mesh.places;
        int a = mesh.triangles[at];
        int b = mesh.triangles[at + 1];
        int c = mesh.triangles[at + 2];
        double xa = places[3 * a];
        double ya = places[3 * a + 1];
        double xb = places[3 * b];
        double yb = places[3 * b + 1];
        double xc = places[3 * c];
        double yc = places[3 * c + 1];
        double longSlope = (xc - xa) / (yc - ya);
        double upperSlope = (xb - xa) / (yb - ya);
        double lowerSlope = (xc - xb) / (yc - yb);
        double perArea = 1 / ((xb - xa) * (yc - ya) - (xc - xa) * (yb - ya));
        double nearA = places[3 * a + 2];
        double toB = places[3 * b + 2] - nearA;
        double toC = places[3 * c + 2] - nearA;
        double nearPerX = (toB * (yc - ya) - toC * (yb - ya)) * perArea;
        double nearPerY = (toC * (xb - xa) - toB * (xc - xa)) * perArea;
        int colourA = mesh.colours[a];
        int colourB = mesh.colours[b];
        int colourC = mesh.colours[c];
        boolean plain = (colourA == colourB && colourB == colourC)
                || (yc - ya < SMALL && Math.abs(xb - xa) < SMALL && Math.abs(xc - xa) < SMALL);
        int colour = mean(colourB, mean(colourA, colourC));
        for (int row = firstRow; row < endRow; row++) {
            double y = row + 0.5;
            boolean upper = y < yb;
            double x0 = xa + (y - ya) * longSlope;
            double x1 = upper ? xa + (y - ya) * upperSlope : xb + (y - yb) * lowerSlope;
            int first = sampleAfter(x0 < x1 ? x0 : x1, width);
            int end = sampleAfter(x0 < x1 ? x1 : x0, width);
            if (first >= end) {
                continue;
            }
            take(row - topRow, first, end);
            int start = (row - topRow) * width;
            int near = (int) (nearA + (first + 0.5 - xa) * nearPerX + (y - ya) * nearPerY);
            if (!mesh.withDepth) {
                cover(start + first, start + end, colour);
            } else if (plain || Colours.alpha(colour) < 255) {
                span(start + first, start + end, near, (int) nearPerX, colour);
            } else {
                int colour0 = between(colourA, colourC, (y - ya) / (yc - ya));
                int colour1 = upper
                        ? between(colourA, colourB, (y - ya) / (yb - ya))
                        : between(colourB, colourC, (y - yb) / (yc - yb));
                shaded(
                        start + first,
                        start + end,
                        near,
                        (int) nearPerX,
                        x0 < x1 ? colour0 : colour1,
                        x0 < x1 ? colour1 : colour0);
            }
        }
    }

    private void span(int first, int end, int firstNear, int step, int colour) {
        boolean opaque = Colours.alpha(colour) == 255;
        for (int at = first, near = firstNear; at < end; at++, near += step) {
            if (near > nearness[at]) {
                if (opaque) {
                    colours[at] = colour;
                    nearness[at] = near;
                } else {
                    colours[at] = over(colour, colours[at]);
                }
            }
        }
    }

    private void shaded(int first, int end, int firstNear, int step, int from, int to) {
        int perSample = (1 << 24) / (end - first);
        int share = perSample / 2;
        for (int at = first, near = firstNear; at < end; at++, near += step, share += perSample) {
            if (near > nearness[at]) {
                colours[at] = Colours.blend(from, to, share >> 16);
                nearness[at] = near;
            }
        }
    }

    private void cover(int first, int end, int colour) {
        boolean opaque = Colours.alpha(colour) == 255;
        for (int at = first; at < end; at++) {
            colours[at] = opaque ? colour : over(colour, colours[at]);
        }
    }

    /** Loads the samples of a row from {@code first} to before {@code end}, unless they are already loaded. */
    private void take(int sampleRow, int first, int end) {
        int row = sampleRow >> shift;
        int last = (end - 1) >> (RUN + shift);
        for (int run = first >> (RUN + shift); run <= last; run++) {
            int from = run;
            while (run <= last && !taken[row * runsWide + run]) {
                taken[row * runsWide + run++] = true;
            }
            if (run > from) {
                takeIn(row, from << (RUN + shift), Math.min(width, run << (RUN + shift)));
            }
        }
    }

    private void takeIn(int row, int first, int end) {
        int upper = (row << shift) * width;
        int lower = upper + shift * width;
        int source = offset + row * stride;
        if (shift == 0 && end - first > LONG) {
            System.arraycopy(pixels, source + first, colours, upper + first, end - first);
            Arrays.fill(nearness, upper + first, upper + end, 0);
            return;
        }
        for (int x = first; x < end; x++) {
            int colour = pixels[source + (x >> shift)];
            colours[upper + x] = colour;
            colours[lower + x] = colour;
            nearness[upper + x] = 0;
            nearness[lower + x] = 0;
        }
    }

    private void giveBack(int row, int first, int end) {
        if (shift == 0 && end - first > LONG) {
            System.arraycopy(colours, row * width + first, pixels, offset + row * stride + first, end - first);
            return;
        }
        int below = shift * width;
        for (int x = first; x < end; x++) {
            int at = (row * width + x) << shift;
            pixels[offset + row * stride + x] = mean(
                    mean(colours[at], colours[at + shift]), mean(colours[at + below], colours[at + below + shift]));
        }
    }

    static int over(int colour, int beneath) {
        int alpha = Colours.alpha(colour);
        return Colours.blend(beneath, colour | Colours.BLACK, alpha + (alpha >> 7));
    }

    private static int between(int from, int to, double share) {
        return Colours.blend(from, to, Math.max(0, Math.min(256, (int) (256 * share))));
    }

    private static int mean(int a, int b) {
        return (a & b) + (((a ^ b) & 0xFEFEFEFE) >>> 1);
    }
}
