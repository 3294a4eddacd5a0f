package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.shape.MeshView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Framing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Tiles;
import org.swarmschool.drawing.Tween;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.export.SceneImage;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.ui.parts.Pictures;
import org.swarmschool.ui.scene.SolidPicture;

/** Both renderers show whole, true frames. */
class RenderersTest extends WindowTest {
    @ParameterizedTest
    @CsvSource({"boids,line-2,3", "pso,himmelblau,0", "crowd,four-groups,-1", "ants,bridge-short,-1", "bees,swarm,-1"})
    @Tag("javafx-3d")
    void bothRenderersDrawTheSamePicture(String model, String preset, int agent) {
        openWindow(true);
        interact(() -> shell.showSandbox(Opening.of(
                new Setup(Catalogue.model(model).run(preset, 1), Optional.empty(), 20, Camera.STANDARD, agent))));
        settled();
        int[] solid = SceneImage.pixels(pixels());
        int[] flat = SceneImage.pixels(
                get(() -> SceneImage.of(scene().drawing(), scene().lens(), Theme.LIGHT.background(), true)));
        int[] empty = new int[flat.length];
        get(() -> scene().drawing().scenery().orElseThrow()).paint(get(() -> scene().lens()), empty);
        assertThat(unlike(flat, solid))
                .isLessThan(unlike(flat, empty) / 20)
                .isLessThan(flat.length / 150); // only edges differ
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("javafx-3d")
    void flatAndRoundBodiesOnFaintTilesLookTheSameInBothRenderers(boolean round) {
        openWindow(true);
        Easel easel = new Easel(Theme.LIGHT, Glyphs.SCENERY);
        easel.frame(Framing.of(Vec3.ZERO, new Vec3(2, 1, 2), 30, 40));
        Tiles tiles = easel.tiles(new Vec3(-2, 0, -2), 4, 4);
        IntStream.range(0, 16).forEach(i -> tiles.paint(i % 4, i / 4, Colours.fade(0xFFCC7700, i / 15.0)));
        Form body = round ? new Form().sphere(Vec3.UP, 1) : new Form().box(Vec3.UP, new Vec3(1, 1, 1));
        easel.glyphs(body).add(Vec3.ZERO, Vec3.X, 0.7, Colours.WHITE);
        Drawing drawing = easel.drawing();
        Lens lens = Camera.STANDARD.lens(drawing, 400, 400, 1);
        int[] flat = SceneImage.pixels(SceneImage.of(drawing, lens, Theme.LIGHT.background(), true));
        assertThat(unlike(flat, SceneImage.pixels(get(() -> SolidPicture.of(drawing, lens)))))
                .isLessThan(flat.length / 150);
    }

    @ParameterizedTest
    @CsvSource({"0.1,false", "2,true"})
    @Tag("javafx-3d")
    void onlyABodyThatIsLargeEnoughShowsPosesBetweenSteps(double size, boolean between) {
        openWindow(true);
        Drawing after = ballAt(1, size);
        Drawing halfWay = new Tween(ballAt(0, size), after).at(0.5);
        Lens lens = Camera.STANDARD.lens(after, 200, 200, 1);
        int[] shown = SceneImage.pixels(get(() -> SolidPicture.of(halfWay, lens)));
        Drawing expected = between ? ballAt(0.5, size) : after;
        assertThat(unlike(shown, SceneImage.pixels(get(() -> SolidPicture.of(expected, lens)))))
                .isZero();
    }

    private static Drawing ballAt(double height, double size) {
        Easel easel = new Easel(Theme.LIGHT, Glyphs.SCENERY);
        easel.frame(Framing.of(Vec3.ZERO, new Vec3(4, 4, 4), 0, 0));
        easel.glyphs(new Form().sphere(new Vec3(0, height, 0), 1).shared())
                .agent(0, Vec3.ZERO, Vec3.X, size, Colours.BLACK);
        return easel.drawing();
    }

    /** A scene that is not drawn is still handed to JavaFX at each pulse, as it is in a minimised window. */
    @Test
    @Tag("javafx-3d")
    void changesThatWereNeverDrawnAreNotLost() {
        openWindow(true);
        openSandbox("crowd", "four-groups", 101);
        int[] fresh = SceneImage.pixels(pixels());
        for (int step : List.of(120, 118, 110, 100, 101)) {
            interact(() -> session().seek(present -> step));
            settled();
            sleep(50);
            interact(() -> shell.overlays().setOpacity(step == 101 ? 1 : 0));
        }
        await("the picture is as it was", () -> unlike(fresh, SceneImage.pixels(Pictures.snapshot(scene(), 1))) == 0);
    }

    @Test
    @Tag("javafx-3d")
    void aSmallTurnOfTheCameraPaintsNoSkyAndAgentsShareTheirMeshes() {
        openWindow(true);
        openSandbox("ants", "forage", 20);
        List<Image> before = get(this::images);
        interact(() -> session()
                .camera()
                .set(Camera.STANDARD.orbited(5, -3, scene().drawing().framing()).zoomed(0.9)));
        layOut();
        assertThat(get(this::images)).isNotEmpty().isEqualTo(before);
        List<?> meshes = get(() -> within3d()
                .filter(MeshView.class::isInstance)
                .map(node -> ((MeshView) node).getMesh())
                .toList());
        assertThat(meshes).hasSizeGreaterThan(300);
        assertThat(Set.copyOf(meshes)).hasSizeLessThan(20);
    }

    @Test
    void theFlatRendererNeverPaintsIntoThePictureThatIsShown() {
        openWindow(false);
        openSandbox("pso", "himmelblau", 3);
        interact(() -> {
            ImageView view = (ImageView) scene().getChildrenUnmodifiable().get(0);
            Image shown = view.getImage();
            int[] before = pixelsOf(shown);
            for (int turn = 30; turn <= 60; turn += 30) {
                session()
                        .camera()
                        .set(Camera.STANDARD.orbited(turn, 0, scene().drawing().framing()));
                scene().layout();
            }
            assertThat(pixelsOf(view.getImage())).isNotEqualTo(before);
            assertThat(pixelsOf(shown)).isEqualTo(before);
        });
    }

    private static int[] pixelsOf(Image image) {
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        return pixels;
    }

    private Stream<Node> within3d() {
        return showing(((SubScene) scene().getChildrenUnmodifiable().get(0)).getRoot());
    }

    private List<Image> images() {
        return within3d()
                .filter(ImageView.class::isInstance)
                .map(node -> ((ImageView) node).getImage())
                .toList();
    }

    private static long unlike(int[] one, int[] other) {
        return IntStream.range(0, one.length)
                .filter(i -> IntStream.of(0, 8, 16)
                        .anyMatch(shift -> Math.abs((one[i] >> shift & 255) - (other[i] >> shift & 255)) > 40))
                .count();
    }
}
