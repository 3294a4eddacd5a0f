package org.swarmschool.models;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Hue;

/** The glyph of an ant, one unit long, for every model that has them. Its body takes the tint. Internal. */
public final class AntGlyph {
    /** Above this many, ants are drawn with a third of the triangles. */
    private static final int DETAILED = 120;

    /** Above this many, ants cast no shadows. Each would cost as much as its ant, which hides most of it. */
    private static final int SHADED = 400;

    /** For each look, two poses without food and then two with it. */
    private static final Map<Look, List<Form>> FORMS = new ConcurrentHashMap<>();

    private record Look(int sides, int food) {
        List<Form> forms() {
            return Stream.of(walking(sides, 1), walking(sides, -1), carrying(1), carrying(-1))
                    .map(Form::shared)
                    .toList();
        }

        private Form carrying(int swing) {
            return walking(sides, swing).colour(food).sides(4).sphere(new Vec3(0.58, 0.24, 0), 0.2);
        }
    }

    private final List<Glyphs> poses;
    private final int colour;

    /** Gets ready to draw {@code count} ants. */
    public AntGlyph(Easel easel, int count) {
        poses =
                FORMS
                        .computeIfAbsent(new Look(count <= DETAILED ? 7 : 3, easel.colour(Hue.GREEN)), Look::forms)
                        .stream()
                        .map(form -> easel.glyphs(form).oneShadowIn(count <= SHADED ? 1 : 0))
                        .toList();
        colour = easel.theme() == Theme.LIGHT ? 0xFF3B2418 : 0xFFF0D9BC;
    }

    /** The two poses of an ant that carries nothing. */
    public static List<Form> poses(boolean detailed) {
        return FORMS.computeIfAbsent(new Look(detailed ? 7 : 3, Form.TINT), Look::forms)
                .subList(0, 2);
    }

    /** The legs change over whenever {@code pace} goes up by one. */
    public void draw(int id, Vec3 at, Vec3 heading, double size, int pace) {
        draw(id, at, heading, size, pace, false);
    }

    /** The same for an ant that may carry a green crumb of food. */
    public void draw(int id, Vec3 at, Vec3 heading, double size, int pace, boolean carries) {
        poses.get((carries ? 2 : 0) + ((pace + id) & 1)).agent(id, at, heading, size, colour);
    }

    /** Three legs go forward together, as {@code swing} is 1 or -1. */
    private static Form walking(int sides, int swing) {
        Vec3 axis = new Vec3(0, 0.16, 0);
        Form ant = new Form().sides(sides);
        if (sides > 3) {
            ant.ellipsoid(axis.plus(-0.28, 0, 0), new Vec3(0.23, 0.13, 0.14))
                    .ellipsoid(axis.plus(0.08, 0, 0), new Vec3(0.17, 0.07, 0.07))
                    .ellipsoid(axis.plus(0.34, 0.02, 0), new Vec3(0.12, 0.09, 0.1));
        } else {
            ant.lathe(axis, Vec3.X, -0.52, 0, -0.28, 0.2, 0.05, 0.05, 0.32, 0.14, 0.48, 0);
        }
        for (int side = -1; side <= 1; side += 2) {
            for (int leg = -1; leg <= 1; leg++) {
                Vec3 hip = axis.plus(0.08 + 0.07 * leg, 0, 0);
                Vec3 foot = new Vec3(0.06 + 0.33 * leg + 0.08 * swing * side * (leg == 0 ? -1 : 1), 0, 0.4 * side);
                ant.face(hip.plus(-0.035, 0, 0), hip.plus(0.035, 0, 0), foot);
            }
            ant.face(axis.plus(0.38, 0.06, 0), axis.plus(0.43, 0.06, 0.02 * side), axis.plus(0.64, 0.12, 0.2 * side));
        }
        return ant;
    }
}
