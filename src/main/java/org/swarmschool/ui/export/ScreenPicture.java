package org.swarmschool.ui.export;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Transform;
import org.swarmschool.drawing.Annotations;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.export.PictureSize;
import org.swarmschool.export.SceneImage;
import org.swarmschool.ui.parts.EquationView;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Pictures;
import org.swarmschool.ui.parts.SketchView;
import org.swarmschool.ui.scene.SceneView;
import org.swarmschool.ui.scene.SolidPicture;

/**
 * The whole screen at any size. The nodes are laid out for the picture's shape and taken at its scale; scenes, plots
 * and equations, which are pixels on the screen, are drawn afresh.
 */
public final class ScreenPicture {
    /** A snapshot much larger than this exceeds what some graphics cards can draw into. */
    private static final int TILE = 2048;

    /** A very long or tall picture gets margins, rather than a layout of more than this many times the usual size. */
    private static final double MOST_STRETCH = 2;

    private final Region screen;
    private final double scale;
    private final Point2D margin;
    private final BufferedImage image;
    private final List<Runnable> painting = new ArrayList<>();

    private ScreenPicture(Region screen, double scale, Point2D margin, BufferedImage image) {
        this.screen = screen;
        this.scale = scale;
        this.margin = margin;
        this.image = image;
    }

    /**
     * Takes what it needs from the nodes, on the window's thread, and leaves them as they were.
     *
     * @param usual the least room that the screen is laid out in
     * @param solid whether JavaFX 3D draws the scenes, rather than the flat renderer
     */
    public static ScreenPicture take(Host host, PictureSize size, Dimension2D usual, boolean solid) {
        Region screen = host.overlays().screen();
        double scale = Math.min(size.width() / usual.getWidth(), size.height() / usual.getHeight());
        double width = Math.min(Math.ceil(size.width() / scale), MOST_STRETCH * usual.getWidth());
        double height = Math.min(Math.ceil(size.height() / scale), MOST_STRETCH * usual.getHeight());
        Point2D margin = new Point2D(
                Math.max(0, (size.width() - width * scale) / 2), Math.max(0, (size.height() - height * scale) / 2));
        host.overlays().applyCss();
        Paint ground = host.overlays().getBackground().getFills().get(0).getFill();
        ScreenPicture picture = new ScreenPicture(screen, scale, margin, SceneImage.blank(size, Colours.WHITE));
        screen.setManaged(false);
        try {
            for (int pass = 0; pass < 4; pass++) { // plots and text need a few layout passes to settle
                screen.applyCss();
                screen.resizeRelocate(0, 0, width, height);
                screen.layout();
            }
            picture.capture(ground, solid);
        } finally {
            screen.setManaged(true);
        }
        return picture;
    }

    /** Draws the scenes and plots, on any thread. */
    public BufferedImage finish() {
        painting.forEach(Runnable::run);
        return image;
    }

    private void capture(Paint ground, boolean solid) {
        List<Node> nodes = showing(screen).toList();
        List<Runnable> undo = new ArrayList<>();
        try {
            nodes.forEach(node -> prepare(node, solid, undo));
            SnapshotParameters how = new SnapshotParameters();
            how.setFill(ground);
            how.setTransform(new Affine(scale, 0, margin.getX(), 0, scale, margin.getY()));
            for (int y = 0; y < image.getHeight(); y += TILE) {
                for (int x = 0; x < image.getWidth(); x += TILE) {
                    how.setViewport(new Rectangle2D(
                            x, y, Math.min(TILE, image.getWidth() - x), Math.min(TILE, image.getHeight() - y)));
                    SceneImage.paste(Pictures.snapshot(screen, how), image, x, y);
                }
            }
        } finally {
            undo.forEach(Runnable::run);
        }
        nodes.stream().filter(ScreenPicture::liesOverScene).forEach(this::paintOver);
    }

    private void prepare(Node node, boolean solid, List<Runnable> undo) {
        if (node instanceof SceneView
                || node instanceof SketchView
                || node.getStyleClass().contains("tip")) {
            node.setOpacity(0);
            undo.add(() -> node.setOpacity(1));
        }
        if (node instanceof SceneView scene) {
            paintScene(scene, solid);
        } else if (node instanceof SketchView view) {
            paintSketch(view.sketch(), place(view), scale);
        } else if (node instanceof EquationView equation) {
            equation.sharpen(scale);
            undo.add(() -> equation.sharpen(1));
        } else if (node.isCache()) {
            node.setCache(false);
            undo.add(() -> node.setCache(true));
        }
    }

    private void paintScene(SceneView scene, boolean solid) {
        Drawing drawing = scene.drawing();
        Lens lens = scene.lens().magnified(scale);
        Point2D at = place(scene);
        int x = (int) Math.max(0, Math.min(Math.rint(at.getX()), image.getWidth() - lens.width()));
        int y = (int) Math.max(0, Math.min(Math.rint(at.getY()), image.getHeight() - lens.height()));
        if (lens.width() < 1
                || lens.height() < 1
                || x + lens.width() > image.getWidth()
                || y + lens.height() > image.getHeight()) {
            return;
        }
        if (solid) {
            BufferedImage drawn = SolidPicture.of(drawing, lens);
            painting.add(() -> SceneImage.paste(drawn, image, x, y));
        } else {
            painting.add(() -> SceneImage.draw(drawing, lens, drawing.theme().background(), image, x, y));
            paintSketch(Annotations.of(drawing, lens, true), at, 1);
        }
    }

    private void paintSketch(Sketch sketch, Point2D at, double size) {
        painting.add(() -> SceneImage.overlaid(
                image,
                new Pen().place(sketch, at.getX(), at.getY(), size).sketch(image.getWidth(), image.getHeight())));
    }

    private static boolean liesOverScene(Node node) {
        Node parent = node.getParent();
        return node.getStyleClass().contains("badge")
                || (node.getStyleClass().contains("segments")
                        && parent.getStyleClass().contains("scene-bar"))
                || (parent.getStyleClass().contains("tools")
                        && parent.getParent().getStyleClass().contains("scene-bar"));
    }

    private void paintOver(Node node) {
        Bounds bounds = node.getBoundsInParent();
        Point2D at = place(node)
                .add(
                        node.getBoundsInLocal().getMinX() * scale,
                        node.getBoundsInLocal().getMinY() * scale);
        SnapshotParameters how = new SnapshotParameters();
        how.setFill(Color.TRANSPARENT);
        how.setTransform(Transform.scale(scale, scale));
        how.setViewport(new Rectangle2D(
                bounds.getMinX() * scale,
                bounds.getMinY() * scale,
                Math.ceil(bounds.getWidth() * scale) + 1,
                Math.ceil(bounds.getHeight() * scale) + 1));
        BufferedImage drawn = Pictures.snapshot(node, how);
        painting.add(() -> SceneImage.paste(drawn, image, (int) Math.round(at.getX()), (int) Math.round(at.getY())));
    }

    private Point2D place(Node node) {
        return screen.sceneToLocal(node.localToScene(0, 0)).multiply(scale).add(margin);
    }

    private static Stream<Node> showing(Node node) {
        List<Node> children = node instanceof Parent parent && !(node instanceof SceneView)
                ? parent.getChildrenUnmodifiable()
                : List.of();
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children.stream().flatMap(ScreenPicture::showing))
                : Stream.empty();
    }
}
