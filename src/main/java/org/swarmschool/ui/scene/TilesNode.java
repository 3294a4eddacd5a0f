package org.swarmschool.ui.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Tiles;
import org.swarmschool.drawing.Vec3;

/** {@link Tiles} as one picture that lies on the ground. */
final class TilesNode extends ImageView {
    /** The card blurs between pixels, so large tiles get several each, up to about this many along the picture. */
    private static final int SHARP = 480;

    private final Affine onGround = new Affine();
    private @Nullable Tiles shown;
    private WritableImage picture = new WritableImage(1, 1);

    TilesNode() {
        getTransforms().add(onGround);
    }

    void show(Tiles tiles) {
        if (tiles.equals(shown)) {
            return;
        }
        shown = tiles;
        int pixels = Math.max(1, SHARP / tiles.columns());
        int width = pixels * tiles.columns();
        if (picture.getWidth() != width || picture.getHeight() != pixels * tiles.rows()) {
            picture = new WritableImage(width, pixels * tiles.rows());
            setImage(picture);
        }
        // The line is in the picture's own format, so JavaFX only has to copy it.
        ByteBuffer line = ByteBuffer.allocate(4 * width).order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < tiles.rows(); row++) {
            for (int column = 0; column < tiles.columns(); column++) {
                int colour = tiles.colour(column, row);
                int alpha = Colours.alpha(colour);
                int premultiplied =
                        alpha == 0 ? 0 : Colours.blend(Colours.CLEAR, colour | Colours.BLACK, alpha + (alpha >> 7));
                for (int x = pixels * column; x < pixels * (column + 1); x++) {
                    line.putInt(4 * x, premultiplied);
                }
            }
            // A stride of 0 repeats the line.
            picture.getPixelWriter()
                    .setPixels(
                            0, pixels * row, width, pixels, PixelFormat.getByteBgraPreInstance(), line.array(), 0, 0);
        }
        Vec3 corner = tiles.corner();
        double pixel = tiles.side() / pixels;
        onGround.setToTransform(pixel, 0, 0, corner.x(), 0, 0, -pixel, corner.y(), 0, pixel, 0, corner.z());
    }
}
