package org.swarmschool.models.own;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.AntGlyph;
import org.swarmschool.models.BeeGlyph;
import org.swarmschool.models.Bird;
import org.swarmschool.sim.Option;

/** What the agents look like. */
enum Body implements Option {
    BIRD("Bird"),
    BEE("Bee"),
    ROBOT("Robot"),
    FIREFLY("Firefly"),
    ANT("Ant"),
    BALL("Ball"),
    PERSON("Person"),
    SHEEP("Sheep"),
    DOG("Dog"),
    CAR("Car");

    /** A robot is drawn at its true size, so that the picture shows when two touch. */
    static final double ROBOT_WIDTH = 0.74;

    private static final int DARK = 0xFF2B303A;
    private static final Form ROBOT_FORM = new Form()
            .sides(16)
            .rod(new Vec3(0, 0.08, 0), new Vec3(0, 0.42, 0), 0.48, 0.48)
            .colour(0xFFE8EDF4)
            .rod(new Vec3(0, 0.42, 0), new Vec3(0, 0.48, 0), 0.3, 0.28)
            .colour(DARK)
            .sides(10)
            .rod(new Vec3(0, 0.24, 0.4), new Vec3(0, 0.24, 0.52), 0.24, 0.24)
            .rod(new Vec3(0, 0.24, -0.4), new Vec3(0, 0.24, -0.52), 0.24, 0.24)
            .rod(new Vec3(0.1, 0.54, 0), new Vec3(0.5, 0.54, 0), 0.09, 0.11)
            .shared();
    private static final Form FIREFLY_FORM = new Form()
            .sides(6)
            .ellipsoid(new Vec3(-0.15, 0, 0), new Vec3(0.35, 0.26, 0.26))
            .colour(DARK)
            .ellipsoid(new Vec3(0.28, 0, 0), new Vec3(0.2, 0.13, 0.13))
            .face(new Vec3(0.25, 0.13, 0), new Vec3(0, 0.3, 0.45), new Vec3(0.15, 0.15, 0), new Vec3(0, 0.3, -0.45))
            .shared();

    private static final Form BALL_FORM =
            new Form().sides(8).sphere(new Vec3(0, 0.3, 0), 0.3).shared();
    private static final Form FAR_BALL =
            new Form().sides(6).lathe(Vec3.ZERO, Vec3.UP, 0, 0.36, 0.4, 0).shared();
    private static final Form PERSON_FORM = new Form()
            .sides(6)
            .ellipsoid(new Vec3(0, 0.6, 0), new Vec3(0.22, 0.6, 0.42))
            .colour(DARK)
            .sphere(new Vec3(0.04, 1.3, 0), 0.19)
            .shared();
    private static final Form SHEEP_FORM = new Form()
            .sides(7)
            .ellipsoid(new Vec3(-0.08, 0.3, 0), new Vec3(0.42, 0.3, 0.3))
            .colour(DARK)
            .sides(5)
            .ellipsoid(new Vec3(0.4, 0.42, 0), new Vec3(0.17, 0.11, 0.11))
            .face(new Vec3(0.38, 0.5, 0), new Vec3(0.3, 0.5, 0.22), new Vec3(0.28, 0.5, 0), new Vec3(0.3, 0.5, -0.22))
            .shared();
    private static final Form DOG_FORM = new Form()
            .sides(6)
            .ellipsoid(new Vec3(0, 0.3, 0), new Vec3(0.4, 0.18, 0.17))
            .lathe(new Vec3(0.3, 0.42, 0), Vec3.X, 0, 0, 0.1, 0.14, 0.42, 0)
            .lathe(new Vec3(-0.8, 0.35, 0), Vec3.X, 0, 0, 0.2, 0.08, 0.48, 0)
            .colour(DARK)
            .face(new Vec3(0.44, 0.58, 0), new Vec3(0.3, 0.6, 0.2), new Vec3(0.36, 0.58, 0), new Vec3(0.3, 0.6, -0.2))
            .shared();
    private static final Form FAR_DOG = new Form()
            .sides(4)
            .lathe(new Vec3(0, 0.3, 0), Vec3.X, -0.6, 0, -0.3, 0.3, 0.7, 0)
            .shared();
    private static final Form CAR_FORM = new Form()
            .box(new Vec3(0, 0.16, 0), new Vec3(0.5, 0.1, 0.26))
            .box(new Vec3(-0.08, 0.41, 0), new Vec3(0.17, 0.01, 0.21))
            .colour(DARK)
            .box(new Vec3(-0.04, 0.33, 0), new Vec3(0.29, 0.07, 0.22))
            .shared();

    private final String label;

    Body(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return tr(label);
    }

    /** The poses of its movement, one unit long. */
    List<Form> poses(boolean detailed) {
        return switch (this) {
            case BIRD -> detailed ? Bird.wingbeat() : List.of(Bird.FAR);
            case BEE -> detailed ? BeeGlyph.WINGBEAT : List.of(BeeGlyph.FAR);
            case ROBOT -> List.of(ROBOT_FORM);
            case FIREFLY -> List.of(FIREFLY_FORM);
            case ANT -> AntGlyph.poses(detailed);
            case BALL -> List.of(detailed ? BALL_FORM : FAR_BALL);
            case PERSON -> List.of(PERSON_FORM);
            case SHEEP -> List.of(detailed ? SHEEP_FORM : FAR_BALL);
            case DOG -> List.of(detailed ? DOG_FORM : FAR_DOG);
            case CAR -> List.of(CAR_FORM);
        };
    }

    /** Whether it stands on the floor. */
    boolean stands() {
        return this == ROBOT || compareTo(ANT) >= 0;
    }
}
