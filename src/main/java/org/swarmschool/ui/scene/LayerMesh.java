package org.swarmschool.ui.scene;

import java.util.Arrays;
import java.util.List;
import javafx.collections.ObservableFloatArray;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Shape;
import org.swarmschool.drawing.Vec3;

/**
 * All the glyphs and lines of one layer, as one JavaFX mesh. JavaFX rebuilds a mesh slowly when its faces change, but
 * patches points quickly; so the faces are a fixed run of separate triangles, and those to spare are shrunk to nothing.
 */
final class LayerMesh extends MeshView {
    private final Palette palette;
    private final org.swarmschool.drawing.Mesh source = new org.swarmschool.drawing.Mesh();
    private TriangleMesh mesh = new TriangleMesh();
    private Values points = new Values(0);
    private Values normals = new Values(0);
    private Values texels = new Values(0);
    private int capacity;

    LayerMesh(Palette palette) {
        this.palette = palette;
        setMaterial(palette.material());
        setCullFace(CullFace.NONE);
    }

    void show(List<Shape> shapes, Lens lens) {
        source.clear();
        shapes.forEach(shape -> shape.tessellate(lens, source));
        if (shapes.stream().anyMatch(shape -> shape.layer() == Shape.Layer.GLASS)) {
            source.sortFromBack(lens.forward());
        }
        int triangles = source.triangles();
        setVisible(triangles > 0);
        if (triangles == 0) {
            return;
        }
        if (triangles > capacity || triangles < capacity / 2 - 256) {
            resizeTo(triangles + triangles / 4 + 64);
        }
        fill(lens.light());
        points.sendTo(mesh.getPoints());
        normals.sendTo(mesh.getNormals());
        texels.sendTo(mesh.getTexCoords());
    }

    /** An unlit vertex faces the lamp, which leaves its colour as it is. */
    private void fill(Vec3 light) {
        int colour = ~source.colour(0);
        int texel = 0;
        for (int t = 0; t < source.triangles(); t++) {
            if (source.colour(source.corner(t, 0)) != colour || t == 0) {
                colour = source.colour(source.corner(t, 0));
                texel = palette.texel(colour);
            }
            texels.put(2 * t, Palette.u(texel));
            texels.put(2 * t + 1, Palette.v(texel));
            for (int corner = 0; corner < 3; corner++) {
                int vertex = source.corner(t, corner);
                int at = 9 * t + 3 * corner;
                boolean lit = source.lit(vertex);
                for (int axis = 0; axis < 3; axis++) {
                    points.put(at + axis, source.point(vertex, axis));
                    normals.put(
                            at + axis,
                            lit
                                    ? source.normal(vertex, axis)
                                    : (float) (axis == 0 ? light.x() : axis == 1 ? light.y() : light.z()));
                }
            }
        }
        for (int at = 9 * source.triangles(); at < 9 * capacity; at++) {
            points.put(at, 0);
        }
    }

    private void resizeTo(int triangles) {
        capacity = triangles;
        points = new Values(9 * capacity);
        normals = new Values(9 * capacity);
        texels = new Values(2 * capacity);
        Arrays.fill(normals.values, (float) Math.sqrt(1.0 / 3));
        int[] faces = new int[9 * capacity];
        Arrays.setAll(faces, i -> i % 3 == 2 ? i / 9 : i / 3); // point, normal, then the triangle's texel
        mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getFaces().setAll(faces);
        setMesh(mesh);
    }

    /** An array that remembers which stretch of it has changed. */
    private static final class Values {
        final float[] values;
        private int from = Integer.MAX_VALUE;
        private int to;

        Values(int size) {
            values = new float[size];
        }

        void put(int at, float value) {
            if (values[at] != value) {
                values[at] = value;
                from = Math.min(from, at);
                to = Math.max(to, at + 1);
            }
        }

        void sendTo(ObservableFloatArray array) {
            if (array.size() == 0) {
                array.setAll(values);
            } else if (from < to) {
                int first = from - from % 6; // JavaFX patches whole points and whole texture coordinates
                array.set(first, values, first, to - first);
            }
            from = Integer.MAX_VALUE;
            to = 0;
        }
    }
}
