package org.swarmschool.models.crowd;

import org.swarmschool.drawing.Vec3;

/** Geometry on the ground. */
final class Plane {
    private Plane() {}

    /** Turned about the vertical by an angle in radians, from x towards z. */
    static Vec3 turned(Vec3 vector, double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return new Vec3(cos * vector.x() - sin * vector.z(), 0, sin * vector.x() + cos * vector.z());
    }

    /** The least distance between two things that move steadily while the offset between them goes from a to b. */
    static double closest(Vec3 a, Vec3 b) {
        Vec3 change = b.minus(a);
        double approach = -a.dot(change);
        if (approach <= 0) {
            return a.length();
        }
        double square = change.dot(change);
        return approach >= square
                ? b.length()
                : a.plus(change.times(approach / square)).length();
    }

    /** Whether they keep a gap all the way; if they overlap already, whether they come no closer. */
    static boolean keepsClear(Vec3 a, Vec3 b, double gap) {
        return closest(a, b) >= Math.min(gap, a.length());
    }
}
