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
    /** Pixels along each tile. The card blurs between pixels, and this keeps the tiles' edges sharp. */
    private static final int PIXELS = 3;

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
        int width = PIXELS * tiles.columns();
        if (picture.getWidth() != width || picture.getHeight() != PIXELS * tiles.rows()) {
            picture = new WritableImage(width, PIXELS * tiles.rows());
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
                for (int x = PIXELS * column; x < PIXELS * (column + 1); x++) {
                    line.putInt(4 * x, premultiplied);
                }
            }
            // A stride of 0 repeats the line.
            picture.getPixelWriter()
                    .setPixels(
                            0, PIXELS * row, width, PIXELS, PixelFormat.getByteBgraPreInstance(), line.array(), 0, 0);
        }
        Vec3 corner = tiles.corner();
        double pixel = 1.0 / PIXELS;
        onGround.setToTransform(pixel, 0, 0, corner.x(), 0, 0, -pixel, corner.y(), 0, pixel, 0, corner.z());
    }
}
