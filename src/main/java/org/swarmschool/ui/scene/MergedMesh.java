package org.swarmschool.ui.scene;

import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.collections.ObservableFloatArray;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.swarmschool.drawing.Mesh;

/**
 * Any triangles as one JavaFX mesh. Nothing is sent while they stay the same. JavaFX rebuilds a mesh slowly when its
 * faces change, so the faces are a fixed run of separate triangles, and those to spare are shrunk to nothing.
 */
final class MergedMesh extends MeshView {
    /**
     * Added to u and v at the three corners; all stay within a thousandth of a texel. JavaFX works out two tangents at
     * every corner that moves, with slow trigonometry unless they are nearly parallel. This thin shape makes them so.
     */
    private static final float[] NUDGES = {0, 0, 0x1p-16f, 0x1p-16f, 0x1p-22f, 0};

    private final Palette palette;
    private TriangleMesh mesh = new TriangleMesh();
    private Values points = new Values(0);
    private Values normals = new Values(0);
    private Values texels = new Values(0);
    private int capacity;
    private int shown;
    /** Normals for each triangle. JavaFX is slow to update them, so there is only one until a round body comes. */
    private int normalsEach = 1;

    MergedMesh(Palette palette) {
        this.palette = palette;
        setMaterial(palette.swatches.material());
        setCullFace(CullFace.NONE);
    }

    void show(Mesh source) {
        int triangles = source.triangles();
        setVisible(triangles > 0);
        if (triangles == 0) {
            return;
        }
        if (normalsEach == 1 && IntStream.range(0, triangles).anyMatch(source::curved)) {
            normalsEach = 3;
            capacity = 0;
        }
        if (triangles > capacity || triangles < capacity / 3 - 256) {
            resizeTo(triangles + triangles / 2 + 16);
        }
        fill(source);
        points.sendTo(mesh.getPoints());
        normals.sendTo(mesh.getNormals());
        texels.sendTo(mesh.getTexCoords());
        setMesh(mesh);
    }

    private void fill(Mesh source) {
        long swatch = -1;
        int texel = 0;
        for (int t = 0; t < source.triangles(); t++) {
            boolean lit = source.lit(source.corner(t, 0));
            long own = Swatches.swatch(source.colour(source.corner(t, 0)), lit);
            if (own != swatch) {
                swatch = own;
                texel = palette.texel(swatch);
            }
            float u = palette.swatches.u(texel);
            float v = palette.swatches.v(texel);
            for (int corner = 0; corner < 3; corner++) {
                texels.put(6 * t + 2 * corner, u + NUDGES[2 * corner]);
                texels.put(6 * t + 2 * corner + 1, v + NUDGES[2 * corner + 1]);
                int vertex = source.corner(t, corner);
                for (int axis = 0; axis < 3; axis++) {
                    points.put(9 * t + 3 * corner + axis, source.point(vertex, axis));
                    if (lit && corner < normalsEach) {
                        normals.put(3 * (normalsEach * t + corner) + axis, source.normal(vertex, axis));
                    }
                }
            }
        }
        for (int at = 9 * source.triangles(); at < 9 * shown; at++) {
            points.put(at, 0);
        }
        shown = source.triangles();
    }

    private void resizeTo(int triangles) {
        capacity = triangles;
        shown = 0;
        points = new Values(9 * capacity);
        normals = new Values(3 * normalsEach * capacity);
        texels = new Values(6 * capacity);
        Arrays.fill(normals.values, (float) Math.sqrt(1.0 / 3));
        int[] faces = new int[9 * capacity];
        // Each corner names its point, its normal and its texture coordinates.
        Arrays.setAll(faces, i -> i % 3 == 1 && normalsEach == 1 ? i / 9 : i / 3);
        mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getFaces().setAll(faces);
    }

    /**
     * An array that remembers the stretch in which it has ever changed, and sends all of that each time. JavaFX keeps
     * only the last stretch that it was sent, so a smaller one would lose the changes made while nothing was drawn, as
     * in a minimised window.
     */
    private static final class Values {
        final float[] values;
        private int from = Integer.MAX_VALUE;
        private int to;
        private boolean changed;

        Values(int size) {
            values = new float[size];
        }

        void put(int at, float value) {
            if (values[at] != value) {
                values[at] = value;
                from = Math.min(from, at);
                to = Math.max(to, at + 1);
                changed = true;
            }
        }

        void sendTo(ObservableFloatArray array) {
            if (array.size() == 0) {
                array.setAll(values);
                from = Integer.MAX_VALUE;
                to = 0;
            } else if (changed) {
                int first = from - from % 6; // JavaFX patches whole points and whole texture coordinates
                array.set(first, values, first, to - first);
            }
            changed = false;
        }
    }
}
