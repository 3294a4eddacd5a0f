package org.swarmschool.ui.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.scene.Group;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.transform.Affine;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Pose;
import org.swarmschool.drawing.Shadows;
import org.swarmschool.drawing.Vec3;

/** Glyphs of shared forms, or their shadows. Each is a node that only moves, which costs JavaFX very little. */
final class BodyNodes extends Group {
    /** A shadow keeps this share of its body's height, because JavaFX must be able to invert a transform. */
    private static final double FLAT = 1e-4;

    /** A body that reaches fewer pixels than this from its origin is too small to show poses between two steps. */
    private static final double TINY = 12;

    private final SharedBodies bodies;
    /** An agent keeps its node from frame to frame, and with it its material. */
    private final Map<Integer, BodyNode> agents = new HashMap<>();

    private final List<BodyNode> others = new ArrayList<>();
    private int othersUsed;
    private int used;
    private long frame;

    private static final class BodyNode extends MeshView {
        final Affine pose = new Affine();
        long usedAt;

        BodyNode() {
            getTransforms().add(pose);
        }
    }

    BodyNodes(SharedBodies bodies) {
        this.bodies = bodies;
    }

    /** Call this, then {@link #add} or {@link #addShadows} for all that is to show, and then {@link #end}. */
    void begin() {
        frame++;
        used = 0;
        othersUsed = 0;
    }

    void add(Glyphs glyphs, Lens lens) {
        SharedBodies.Body atStep = bodies.of(glyphs.form());
        double tiny = TINY * lens.scale() * lens.distance() / lens.focal() / atStep.reach();
        for (Glyphs.Glyph glyph : glyphs.all()) {
            // Giving a node another mesh is slow, so tiny bodies do it only at steps.
            SharedBodies.Body body = glyph.size() < tiny ? atStep : bodies.of(glyph.form());
            if (lens.mayShow(glyph.position(), body.reach() * glyph.size())) {
                BodyNode node = node(glyph, body, CullFace.NONE);
                node.setMaterial(
                        bodies.material(body.swatches(), glyph.tint(), glyphs.haze(), glyphs.hazeWeight(glyph, lens)));
                place(node.pose, Pose.at(glyph.position(), glyph.heading(), glyph.size()));
            }
        }
    }

    /** Lays each body flat on the ground. Only its faces towards the sun show, so it darkens the ground once. */
    void addShadows(Glyphs casters, Shadows shadows, Lens lens) {
        PhongMaterial shade = bodies.material(List.of(Swatches.swatch(shadows.colour(), false)), 0, 0, 0);
        Vec3 away = shadows.away(lens);
        UnaryOperator<Vec3> fall = v -> new Vec3(v.x() + away.x() * v.y(), FLAT * v.y(), v.z() + away.z() * v.y());
        for (Glyphs.Glyph glyph : casters.all()) {
            SharedBodies.Body body = bodies.of(glyph.form());
            Vec3 at = fall.apply(glyph.position().plus(0, -shadows.level(), 0)).plus(0, shadows.level(), 0);
            if (lens.mayShow(at, body.reach() * glyph.size() * (1 + away.length()))) {
                BodyNode node = node(glyph, body, CullFace.BACK);
                node.setMaterial(shade);
                Pose pose = Pose.at(at, glyph.heading(), glyph.size());
                place(
                        node.pose,
                        new Pose(
                                at,
                                fall.apply(pose.forward()),
                                fall.apply(pose.up()),
                                fall.apply(pose.side()),
                                pose.size()));
            }
        }
    }

    /** Hides the nodes that were not used, and drops them once they are many. */
    void end() {
        getChildren().forEach(node -> node.setVisible(((BodyNode) node).usedAt == frame));
        if (getChildren().size() > 2 * used + 64) {
            agents.values().removeIf(node -> !node.isVisible());
            others.removeIf(node -> !node.isVisible());
            getChildren().removeIf(node -> !node.isVisible());
        }
    }

    private BodyNode node(Glyphs.Glyph glyph, SharedBodies.Body body, CullFace cull) {
        BodyNode node = glyph.id() == Glyphs.SCENERY ? null : agents.computeIfAbsent(glyph.id(), id -> newNode());
        if (node == null || node.usedAt == frame) {
            if (othersUsed == others.size()) {
                others.add(newNode());
            }
            node = others.get(othersUsed++);
        }
        used++;
        node.usedAt = frame;
        node.setMesh(body.mesh());
        node.setCullFace(cull);
        return node;
    }

    private BodyNode newNode() {
        BodyNode node = new BodyNode();
        getChildren().add(node);
        return node;
    }

    private static void place(Affine affine, Pose pose) {
        Vec3 x = pose.forward().times(pose.size());
        Vec3 y = pose.up().times(pose.size());
        Vec3 z = pose.side().times(pose.size());
        Vec3 at = pose.origin();
        affine.setToTransform(x.x(), y.x(), z.x(), at.x(), x.y(), y.y(), z.y(), at.y(), x.z(), y.z(), z.z(), at.z());
    }
}
