package org.swarmschool.drawing;

import java.util.Optional;

/**
 * A camera fixed for one picture: the perspective and the light that both renderers, picking and exports share.
 *
 * @param distance from the eye to what it looks at
 * @param scale the size of lines and labels, with 1 for the window's
 * @param light the unit vector towards the lamp, which hangs above and to the left of the eye
 */
public record Lens(
        Vec3 eye,
        Vec3 right,
        Vec3 up,
        Vec3 forward,
        double distance,
        double width,
        double height,
        double scale,
        Vec3 light) {
    /** Degrees from the top of the picture to its bottom. */
    public static final double FIELD_OF_VIEW = 32;
    /** The share of its colour that a face keeps when turned from the lamp. */
    public static final double AMBIENT = 0.56;

    private static final double HALF_TANGENT = Math.tan(Math.toRadians(FIELD_OF_VIEW / 2));
    private static final double MARGIN = 1.06;

    /** A place in the picture, in pixels from its top left corner, and its depth along the line of sight. */
    public record Projected(double x, double y, double depth) {}

    static Lens looking(
            Vec3 target, double yaw, double pitch, double distance, double width, double height, double scale) {
        double around = Math.toRadians(yaw);
        double above = Math.toRadians(pitch);
        Vec3 back = new Vec3(Math.sin(around) * Math.cos(above), Math.sin(above), Math.cos(around) * Math.cos(above));
        Vec3 right = new Vec3(Math.cos(around), 0, -Math.sin(around));
        Vec3 light = back.times(0.6).plus(0, 0.75, 0).minus(right.times(0.35)).unit();
        return new Lens(
                target.plus(back.times(distance)),
                right,
                back.cross(right),
                back.times(-1),
                distance,
                width,
                height,
                scale,
                light);
    }

    /**
     * Interpolates towards another view, orbiting the point that is looked at. The result has the other view's size.
     */
    public Lens towards(Lens other, double share) {
        return looking(
                target().towards(other.target(), share),
                yaw() + share * Math.IEEEremainder(other.yaw() - yaw(), 360),
                pitch() + share * (other.pitch() - pitch()),
                distance * Math.pow(other.distance / distance, share),
                other.width,
                other.height,
                other.scale);
    }

    /** From the same eye, but looking down by the given angle. */
    Lens pitched(double degrees) {
        Lens turned = looking(Vec3.ZERO, yaw(), degrees, distance, width, height, scale);
        return new Lens(eye, right, turned.up, turned.forward, distance, width, height, scale, light);
    }

    /** The point that shows at a pixel, at a depth. */
    Vec3 pointAt(double x, double y, double depth) {
        return eye.plus(ray(x, y).times(depth / focal()));
    }

    Vec3 ray(double x, double y) {
        return forward.times(focal()).plus(right.times(x - width / 2)).plus(up.times(height / 2 - y));
    }

    private Vec3 target() {
        return eye.plus(forward.times(distance));
    }

    private double yaw() {
        return Math.toDegrees(Math.atan2(-right.z(), right.x()));
    }

    private double pitch() {
        return Math.toDegrees(Math.asin(-forward.y()));
    }

    /** The same view with {@code factor} times as many pixels in each direction. */
    public Lens magnified(double factor) {
        return new Lens(
                eye,
                right,
                up,
                forward,
                distance,
                Math.rint(width * factor),
                Math.rint(height * factor),
                scale * factor,
                light);
    }

    /** The same view with more pixels on its left and right. Internal. */
    public Lens widened(double pixels) {
        return new Lens(eye, right, up, forward, distance, width + pixels, height, scale, light);
    }

    /** Pixels that one unit spans at depth 1. */
    public double focal() {
        return height / 2 / HALF_TANGENT;
    }

    /** Nothing nearer than this depth is drawn. */
    public double near() {
        return distance / 50;
    }

    /** Empty for a point behind the eye. */
    public Optional<Projected> project(Vec3 point) {
        Vec3 offset = point.minus(eye);
        double depth = offset.dot(forward);
        double size = focal() / depth;
        return depth >= near()
                ? Optional.of(
                        new Projected(width / 2 + offset.dot(right) * size, height / 2 - offset.dot(up) * size, depth))
                : Optional.empty();
    }

    /** Whether any of a ball may show in the picture. Internal. */
    public boolean mayShow(Vec3 centre, double radius) {
        Vec3 offset = centre.minus(eye);
        double perPixel = (offset.dot(forward) + radius) / focal();
        return Math.abs(offset.dot(right)) - radius < perPixel * width / 2
                && Math.abs(offset.dot(up)) - radius < perPixel * height / 2;
    }

    /** Where the line of sight through a pixel meets a plane, if it does so in front of the eye. */
    public Optional<Vec3> onPlane(double x, double y, Vec3 point, Vec3 normal) {
        Vec3 ray = ray(x, y);
        double along = point.minus(eye).dot(normal) / ray.dot(normal);
        return along > 0 && Double.isFinite(along) ? Optional.of(eye.plus(ray.times(along))) : Optional.empty();
    }

    /** The colour of a mesh's vertex under the lamp. */
    public int shade(Mesh mesh, int vertex) {
        int colour = mesh.colour(vertex);
        if (!mesh.lit(vertex)) {
            return colour;
        }
        double facing = mesh.normal(vertex, 0) * light.x()
                + mesh.normal(vertex, 1) * light.y()
                + mesh.normal(vertex, 2) * light.z();
        int share = (int) (256 * (AMBIENT + (1 - AMBIENT) * (facing > 0 ? facing : 0)));
        int redAndBlue = (colour & 0xFF00FF) * share;
        int green = (colour & 0xFF00) * share;
        return (colour & 0xFF000000) | (redAndBlue >>> 8 & 0xFF00FF) | (green >>> 8 & 0xFF00);
    }

    double distanceToFit(double radius) {
        return radius * Math.hypot(1, 1 / (HALF_TANGENT * Math.min(1, width / height)));
    }

    /** The least distance from which a box about the origin shows whole. */
    double distanceToFit(Vec3 half) {
        double least = 1e-6;
        for (int i = 0; i < 8; i++) {
            Vec3 corner = new Vec3(
                    (i & 1) == 0 ? half.x() : -half.x(),
                    (i & 2) == 0 ? half.y() : -half.y(),
                    i < 4 ? half.z() : -half.z());
            double reach = Math.max(Math.abs(corner.dot(up)), Math.abs(corner.dot(right)) * height / width);
            least = Math.max(least, MARGIN * reach / HALF_TANGENT - corner.dot(forward));
        }
        return least;
    }
}
