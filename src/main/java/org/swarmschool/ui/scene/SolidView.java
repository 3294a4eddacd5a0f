package org.swarmschool.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.transform.Affine;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Scenery;
import org.swarmschool.drawing.Shape;
import org.swarmschool.drawing.SkyLayers;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.ui.parts.Pictures;

/** Draws with JavaFX 3D. The eye stays at the origin, and the world is turned to face it. */
final class SolidView implements Renderer {
    private final Palette palette = new Palette();
    private final Affine toEye = new Affine();
    private final PerspectiveCamera camera = new PerspectiveCamera(true);
    /**
     * A point light, placed very far away. A directional light does not work, because JavaFX dims it on a node that is
     * scaled down.
     */
    private final PointLight lamp = new PointLight(Color.gray(1 - Lens.AMBIENT));

    private final List<LayerNode> layers = new ArrayList<>();
    private final SkyNode sky = new SkyNode(toEye);
    private final SubScene scene;
    private final PauseTransition rest = new PauseTransition(Duration.millis(200));

    /** The place that the plants were laid out for, and the view. */
    private List<Object> plantedIn = List.of();

    private @Nullable Lens plantedFor;

    SolidView() {
        SharedBodies bodies = new SharedBodies();
        for (Shape.Layer layer : Shape.Layer.values()) {
            layers.add(new LayerNode(layer, palette, bodies));
        }
        Group world = new Group(layers.toArray(Node[]::new));
        world.getTransforms().add(toEye);
        scene = new SubScene(
                new Group(sky, world, lamp, new AmbientLight(Color.gray(Lens.AMBIENT))),
                1,
                1,
                true,
                SceneAntialiasing.BALANCED);
        camera.setFieldOfView(Lens.FIELD_OF_VIEW);
        scene.setCamera(camera);
        scene.setMouseTransparent(true);
    }

    @Override
    public Node node() {
        return scene;
    }

    @Override
    public void draw(Drawing drawing, Lens lens) {
        scene.setWidth(lens.width());
        scene.setHeight(lens.height());
        scene.setFill(Pictures.colour(drawing.theme().background()));
        aim(lens);
        if (palette.makeRoom() || drawing.scenery().isEmpty()) {
            plantedFor = null;
        }
        sky.setVisible(drawing.scenery().isPresent());
        drawing.scenery().ifPresent(scenery -> sky.show(scenery, lens));
        Optional<Lens> replant = drawing.scenery()
                .filter(scenery -> needsPlanting(scenery, lens))
                .map(scenery -> lens.widened(0.2 * lens.height()));
        layers.forEach(layer -> layer.show(drawing.shapes(), lens, replant));
        rest.stop();
        if (plantedFor != null && !plantedFor.equals(lens)) {
            rest.setOnFinished(event -> {
                plantedFor = null;
                draw(drawing, lens);
            });
            rest.playFromStart();
        }
    }

    /**
     * Whether the plants must be laid out again. They stay as they are while the camera moves a little, and are laid
     * out exactly once it stops.
     */
    private boolean needsPlanting(Scenery scenery, Lens lens) {
        List<Object> place = scenery.key(lens.width());
        if (place.equals(plantedIn)
                && plantedFor != null
                && (plantedFor.equals(lens) || new SkyLayers(scenery, lens).suitsPlantsOf(plantedFor))) {
            return false;
        }
        plantedIn = place;
        plantedFor = lens;
        return true;
    }

    /** JavaFX's eye looks along z, with x to the right and y down. */
    private void aim(Lens lens) {
        Vec3 x = lens.right();
        Vec3 y = lens.up().times(-1);
        Vec3 z = lens.forward();
        toEye.setToTransform(
                x.x(),
                x.y(),
                x.z(),
                -x.dot(lens.eye()),
                y.x(),
                y.y(),
                y.z(),
                -y.dot(lens.eye()),
                z.x(),
                z.y(),
                z.z(),
                -z.dot(lens.eye()));
        Vec3 far = lens.light().times(1000 * lens.distance());
        lamp.setTranslateX(far.dot(x));
        lamp.setTranslateY(far.dot(y));
        lamp.setTranslateZ(far.dot(z));
        camera.setNearClip(lens.near());
        camera.setFarClip(400 * lens.distance());
    }
}
