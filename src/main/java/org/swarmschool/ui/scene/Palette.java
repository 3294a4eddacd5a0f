package org.swarmschool.ui.scene;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;

/** JavaFX's meshes have no colours of their own, so each colour in use gets one texel of a small texture. */
final class Palette {
    private static final int SIDE = 64;

    private final WritableImage texture = new WritableImage(SIDE, SIDE);
    private final PhongMaterial material = new PhongMaterial(Color.WHITE, texture, null, null, null);
    private final Map<Integer, Integer> texels = new HashMap<>();

    PhongMaterial material() {
        return material;
    }

    /** Between frames: forgets colours of the past before they crowd out those to come. */
    void makeRoom() {
        if (texels.size() > SIDE * SIDE * 3 / 4) {
            texels.clear();
        }
    }

    int texel(int colour) {
        Integer known = texels.get(colour);
        if (known != null) {
            return known;
        }
        int texel = texels.size();
        if (texel == SIDE * SIDE) {
            return nearest(colour);
        }
        texture.getPixelWriter().setArgb(texel % SIDE, texel / SIDE, colour);
        texels.put(colour, texel);
        return texel;
    }

    static float u(int texel) {
        return (texel % SIDE + 0.5f) / SIDE;
    }

    static float v(int texel) {
        int row = texel / SIDE;
        return (row + 0.5f) / SIDE;
    }

    private int nearest(int colour) {
        ToIntFunction<Integer> distance = other -> IntStream.of(0, 8, 16, 24)
                .map(shift -> Math.abs((colour >>> shift & 255) - (other >>> shift & 255)))
                .sum();
        return Collections.min(texels.entrySet(), Map.Entry.comparingByKey(Comparator.comparingInt(distance)))
                .getValue();
    }
}
