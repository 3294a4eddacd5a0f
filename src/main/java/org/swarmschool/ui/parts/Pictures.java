package org.swarmschool.ui.parts;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.transform.Transform;
import org.swarmschool.drawing.Colours;
import org.swarmschool.export.SceneImage;

/** Converts pictures and colours between JavaFX and the code that does not use JavaFX. */
public final class Pictures {
    private static final int PNG_SIGN = 0x89504E47;
    private static final double MOST_PIXELS = 2e7;

    private Pictures() {}

    public static Color colour(int argb) {
        return Color.rgb(argb >> 16 & 255, argb >> 8 & 255, argb & 255, Colours.alpha(argb) / 255.0);
    }

    /** From an image of ints, premultiplied or not. */
    public static Image of(BufferedImage picture) {
        WritableImage image = new WritableImage(picture.getWidth(), picture.getHeight());
        if (!picture.getColorModel().hasAlpha()) {
            int[] pixels = SceneImage.pixels(picture);
            Arrays.setAll(pixels, at -> pixels[at] | Colours.BLACK); // Java 2D leaves the unused byte undefined
        }
        PixelFormat<IntBuffer> format =
                picture.isAlphaPremultiplied() ? PixelFormat.getIntArgbPreInstance() : PixelFormat.getIntArgbInstance();
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        picture.getWidth(),
                        picture.getHeight(),
                        format,
                        SceneImage.pixels(picture),
                        0,
                        picture.getWidth());
        return image;
    }

    /** A PNG from a report, made to fit. Empty if it is no PNG, or has too many pixels to unpack. */
    public static Optional<ImageView> fitted(byte[] png, int width, int height) {
        ByteBuffer header = ByteBuffer.wrap(png);
        boolean fits = png.length > 24
                && header.getInt(0) == PNG_SIGN
                && Math.abs((double) header.getInt(16) * header.getInt(20)) <= MOST_PIXELS;
        return fits
                ? Optional.of(Widgets.styled(
                        new ImageView(new Image(new ByteArrayInputStream(png), width, height, true, true)),
                        "noted-figure"))
                : Optional.empty();
    }

    /** A picture of a node, with {@code scale} pixels per window pixel. */
    public static BufferedImage snapshot(Node node, double scale) {
        SnapshotParameters how = new SnapshotParameters();
        Bounds bounds = node.localToParent(node.getLayoutBounds());
        int width = (int) Math.round(bounds.getWidth() * scale);
        int height = (int) Math.round(bounds.getHeight() * scale);
        how.setTransform(Transform.scale(scale, scale));
        how.setViewport(new Rectangle2D(bounds.getMinX() * scale, bounds.getMinY() * scale, width, height));
        return snapshot(node, how);
    }

    /** The part of a node that the parameters' viewport takes in. */
    public static BufferedImage snapshot(Node node, SnapshotParameters how) {
        int width = (int) how.getViewport().getWidth();
        int height = (int) how.getViewport().getHeight();
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        node.snapshot(how, null)
                .getPixelReader()
                .getPixels(
                        0, 0, width, height, PixelFormat.getIntArgbPreInstance(), SceneImage.pixels(picture), 0, width);
        return picture;
    }

    /** Device pixels per window pixel, on the screen that shows a node. */
    public static double density(Node node) {
        return node.getScene() == null || node.getScene().getWindow() == null
                ? 1
                : node.getScene().getWindow().getRenderScaleX();
    }
}
