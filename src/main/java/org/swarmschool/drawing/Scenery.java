package org.swarmschool.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.swarmschool.sim.Browser;

/**
 * The {@link Place} around a scene. As a shape it consists of the plants; the sky and the open ground are pixels, which
 * a renderer puts behind all shapes. Internal.
 *
 * @param centre the middle of the area where the action happens, which extends {@code halfX} and {@code halfZ} from it
 * @param unit the length by which plants and the patches of the ground are sized: about a person's height
 * @param diagram the same picture without scenery
 */
public record Scenery(
        Place place, Theme theme, Vec3 centre, double halfX, double halfZ, double unit, Supplier<Drawing> diagram)
        implements Shape {
    /**
     * Glyphs with more triangles than this in total cast no shadows, because the shadows would be slow to draw and
     * hardly visible.
     */
    private static final int MOST_CAST = Browser.isHost() ? 8_000 : 24_000;

    /** Fills {@code pixels}, row by row at the lens's size, with the sky and the ground. */
    public void paint(Lens lens, int[] pixels) {
        new SkyPainter(this, lens).paint(0, (int) lens.height(), pixels, 0, (int) lens.width());
    }

    /** All that decides how the place looks from a given view. Equal keys give the same sky, ground and plants. */
    public List<Object> key(Object view) {
        return List.of(place, theme, centre, halfX, halfZ, unit, view);
    }

    Scenery with(Supplier<Drawing> otherDiagram) {
        return new Scenery(place, theme, centre, halfX, halfZ, unit, otherDiagram);
    }

    /** A model's shapes in this place: with its plants, with haze over the agents, and with shadows. */
    List<Shape> around(List<Shape> own) {
        int triangles = own.stream()
                .mapToInt(shape -> shape instanceof Glyphs glyphs ? glyphs.triangles() : 0)
                .sum();
        List<Shape> shapes = new ArrayList<>(List.of(this));
        List<Shape> cast = new ArrayList<>(List.of(shadowOf(this)));
        for (Shape shape : own) {
            if (shape instanceof Glyphs glyphs && glyphs.layer() == Layer.SOLID) {
                shapes.add(glyphs.hazed(tones().haze()));
                if (triangles <= MOST_CAST && glyphs.triangles() > 0) {
                    cast.add(shadowOf(glyphs.casters()));
                }
            } else {
                shapes.add(shape);
            }
        }
        shapes.addAll(cast);
        return shapes;
    }

    Shadows shadowOf(Shape caster) {
        return new Shadows(caster, centre.y(), place.slant, theme == Theme.DARK ? 0x38000008 : 0x1A1C2850);
    }

    Place.Tones tones() {
        return place.tones(theme);
    }

    /** How far the ground goes on from the centre, in a level direction. */
    double reach(Vec3 direction) {
        double beyond =
                switch (place) {
                    case EVENING -> 4;
                    case MEADOW -> 16;
                    case SNOW -> 22;
                    case EARTH -> 9;
                    case SQUARE -> 4;
                    case MIST -> 3;
                };
        return halfX * Math.abs(direction.x()) + halfZ * Math.abs(direction.z()) + beyond * unit();
    }

    @Override
    public Layer layer() {
        return Layer.SOLID;
    }

    @Override
    public void tessellate(Lens lens, Mesh out) {
        new Plants(this, lens, out).grow();
    }
}
