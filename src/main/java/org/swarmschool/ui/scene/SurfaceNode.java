package org.swarmschool.ui.scene;

import java.util.Arrays;
import javafx.scene.Group;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.TriangleMesh;
import org.fxyz3d.shapes.primitives.SurfacePlotMesh;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Ramp;
import org.swarmschool.drawing.Surface;
import org.swarmschool.drawing.Vec3;

/** A {@link Surface} as FXyz's surface plot. FXyz lays out the grid; heights and shades are then patched in place. */
final class SurfaceNode extends Group {
    private TriangleMesh mesh = new TriangleMesh();
    private @Nullable Surface shown;

    void show(Surface surface) {
        if (surface.equals(shown)) {
            return;
        }
        if (shown == null || shown.cells() != surface.cells() || shown.ramp() != surface.ramp()) {
            layOut(surface);
        }
        shown = surface;
        int side = surface.cells() + 1;
        float[] points = new float[3 * side * side];
        float[] shades = new float[2 * side * side];
        for (int i = 0; i < side * side; i++) {
            Vec3 point = surface.point(i % side, i / side);
            points[3 * i] = (float) point.x();
            points[3 * i + 1] = (float) point.y();
            points[3 * i + 2] = (float) point.z();
            shades[2 * i] = (float)
                    (0.02 + 0.96 * surface.shade(i % side, i / side)); // clear of the texture's edges, which wrap
            shades[2 * i + 1] = 0.5f;
        }
        if (!Arrays.equals(points, mesh.getPoints().toArray(null))
                || !Arrays.equals(shades, mesh.getTexCoords().toArray(null))) {
            mesh.getPoints().setAll(points);
            mesh.getTexCoords().setAll(shades);
        }
    }

    private void layOut(Surface surface) {
        SurfacePlotMesh plot = new SurfacePlotMesh(place -> 0, 1, 1, surface.cells(), surface.cells(), 1);
        mesh = (TriangleMesh) plot.getMesh();
        int[] faces = mesh.getFaces().toArray(null);
        for (int i = 0; i < faces.length; i += 2) {
            faces[i + 1] = faces[i]; // each point has a shade of its own
        }
        mesh.getFaces().setAll(faces);
        WritableImage ramp = new WritableImage(Ramp.SHADES, 1);
        for (int x = 0; x < Ramp.SHADES; x++) {
            ramp.getPixelWriter().setArgb(x, 0, surface.ramp().at(((x + 0.5) / Ramp.SHADES - 0.02) / 0.96));
        }
        plot.setMaterial(new PhongMaterial(Color.WHITE, ramp, null, null, null));
        plot.setCullFace(CullFace.NONE);
        getChildren().setAll(plot);
    }
}
