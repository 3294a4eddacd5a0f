package org.swarmschool.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Copies of one form. */
public final class Glyphs implements Shape {
    /** The id of a glyph that cannot be picked. */
    public static final int SCENERY = -1;

    /** One copy. */
    public record Glyph(int id, Form form, Vec3 position, Vec3 heading, double size, int tint) {
        /** The middle of its body, which for a person is well above the feet. */
        Vec3 middle() {
            return position.plus(0, form.middleHeight() * size, 0);
        }

        /** Roughly how far the body reaches from its middle. */
        double reach() {
            return size * Math.max(1, form.middleHeight());
        }
    }

    private static final double THICKEST_HAZE = 0.5;

    private final Form form;
    private final List<Glyph> glyphs = new ArrayList<>();
    private Layer layer;
    private int haze = Colours.CLEAR;
    private int perShadow = 1;

    Glyphs(Form form, boolean onFloor) {
        this.form = form;
        layer = onFloor ? Layer.FLOOR : form.translucent() ? Layer.GLASS : Layer.SOLID;
    }

    /** Adds an agent, which a click or the keyboard can choose by its id. */
    public Glyphs agent(int id, Vec3 position, Vec3 heading, double size, int tint) {
        glyphs.add(new Glyph(id, form, position, heading, size, tint));
        if (layer == Layer.SOLID && Colours.alpha(tint) < 255) {
            layer = Layer.GLASS;
        }
        return this;
    }

    public Glyphs add(Vec3 position, Vec3 heading, double size, int tint) {
        return agent(SCENERY, position, heading, size, tint);
    }

    /**
     * For a large crowd of small agents: only one in {@code agents} casts a shadow in the scenery, and none if that is
     * 0. Those shadows are larger, so the crowd darkens the ground as much as before. Internal.
     */
    public Glyphs oneShadowIn(int agents) {
        perShadow = agents;
        return this;
    }

    /** The bodies whose shadows are drawn. They are chosen by id, so they are the same at every step. */
    Glyphs casters() {
        if (perShadow == 1) {
            return this;
        }
        Glyphs few = new Glyphs(form, true);
        for (Glyph each : glyphs) {
            if (perShadow > 0 && each.id % perShadow == 0) {
                few.agent(each.id, each.position, each.heading, each.size * Math.sqrt(perShadow), each.tint);
            }
        }
        return few;
    }

    Glyphs mapped(UnaryOperator<Glyph> change) {
        Glyphs copy = new Glyphs(form, true);
        copy.layer = layer;
        copy.haze = haze;
        copy.perShadow = perShadow;
        glyphs.forEach(glyph -> copy.glyphs.add(change.apply(glyph)));
        return copy;
    }

    /** The same, but agents take on a colour as they get farther than what the eye looks at. */
    Glyphs hazed(int colour) {
        Glyphs copy = mapped(glyph -> glyph);
        copy.haze = colour;
        return copy;
    }

    int triangles() {
        return glyphs.size() * form.mesh.triangles();
    }

    /** Internal. */
    public List<Glyph> all() {
        return Collections.unmodifiableList(glyphs);
    }

    /** The form that it was made for. Between two steps, a copy may have another pose of it. Internal. */
    public Form form() {
        return form;
    }

    /** The colour that far agents fade into. Internal. */
    public int haze() {
        return haze;
    }

    /**
     * How much {@link #haze} is mixed into a copy, from 0 to 256. The value is rounded to steps, to keep the number of
     * colours small. Internal.
     */
    public int hazeWeight(Glyph glyph, Lens lens) {
        if (haze == Colours.CLEAR || glyph.id() == SCENERY) {
            return 0;
        }
        double depth = glyph.position().minus(lens.eye()).dot(lens.forward());
        return 8 * (int) (32 * Math.min(THICKEST_HAZE, 1 - lens.distance() / Math.max(lens.distance(), depth)));
    }

    @Override
    public Layer layer() {
        return layer;
    }

    @Override
    public void tessellate(Lens lens, Mesh out) {
        for (Glyph glyph : glyphs) {
            int first = out.vertices();
            out.stamp(glyph.form().mesh, Pose.at(glyph.position(), glyph.heading(), glyph.size()), glyph.tint());
            int weight = hazeWeight(glyph, lens);
            if (weight > 0) {
                out.veil(first, haze, weight);
            }
        }
    }
}
