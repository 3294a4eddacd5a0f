package org.swarmschool.drawing;

/**
 * What a model wants in the picture. It should move smoothly from step to step, because the camera follows it without
 * smoothing.
 *
 * @param half half the size of the box that holds the action
 * @param yaw degrees about the vertical from which to look; at 0 the eye is on the side of +z, with x to the right
 * @param pitch degrees above the ground
 * @param focus the middle of what the follow camera keeps in view, and {@code focusRadius} its size
 * @param follows whether the follow camera, rather than the overview, is the one to begin with
 */
public record Framing(
        Vec3 centre, Vec3 half, double yaw, double pitch, Vec3 focus, double focusRadius, boolean follows) {
    public static Framing of(Vec3 centre, Vec3 half, double yaw, double pitch) {
        return new Framing(centre, half, yaw, pitch, centre, 0.4 * half.length(), false);
    }

    /**
     * Whether the overview is about as high as it is wide, so that it loses little if plots stand beside it. Internal.
     */
    public boolean isSquarish() {
        double down = Math.toRadians(pitch);
        return !follows && half.x() < 1.25 * (half.z() * Math.sin(down) + half.y() * Math.cos(down));
    }

    public Framing focusedOn(Vec3 point, double radius) {
        return new Framing(centre, half, yaw, pitch, point, radius, follows);
    }

    public Framing following(boolean atFirst) {
        return new Framing(centre, half, yaw, pitch, focus, focusRadius, atFirst);
    }

    /** From the same direction, but large enough for what either framing holds. Internal. */
    public Framing enlargedFor(Framing other) {
        Vec3 larger = new Vec3(
                Math.max(half.x(), other.half.x()),
                Math.max(half.y(), other.half.y()),
                Math.max(half.z(), other.half.z()));
        return new Framing(
                centre, larger, yaw, pitch, focus, Math.max(focusRadius, other.focusRadius), follows && other.follows);
    }

    /** The same size and direction, but looking at the points that the other looks at. Internal. */
    public Framing centredLike(Framing other) {
        return new Framing(other.centre, half, yaw, pitch, other.focus, focusRadius, follows);
    }
}
