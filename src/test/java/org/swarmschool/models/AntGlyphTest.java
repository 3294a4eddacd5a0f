package org.swarmschool.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Mesh;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Hue;

class AntGlyphTest {
    @ParameterizedTest
    @EnumSource
    void onlyAnAntWithFoodShowsTheGreenOfTheLegend(Theme theme) {
        Easel easel = new Easel(theme, Glyphs.SCENERY);
        AntGlyph ants = new AntGlyph(easel, 4);
        IntStream.range(0, 4).forEach(id -> ants.draw(id, Vec3.ZERO, Vec3.X, 1, 0, id >= 2));
        assertThat(easel.drawing().agents().filter(ant -> has(ant.form().mesh(), theme.of(Hue.GREEN))))
                .extracting(Glyphs.Glyph::id)
                .containsExactlyInAnyOrder(2, 3);
    }

    private static boolean has(Mesh mesh, int colour) {
        return IntStream.range(0, mesh.vertices()).anyMatch(vertex -> mesh.colour(vertex) == colour);
    }
}
