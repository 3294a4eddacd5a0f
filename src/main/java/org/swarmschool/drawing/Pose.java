package org.swarmschool.drawing;

/** A place, a heading and a size: takes a {@link Form}'s own x axis to the heading and keeps its y axis upright. */
public record Pose(Vec3 origin, Vec3 forward, Vec3 up, Vec3 side, double size) {
    public static Pose at(Vec3 origin, Vec3 heading, double size) {
        Vec3 forward = heading.length() > 0 ? heading.unit() : Vec3.X;
        Vec3 level = forward.cross(Vec3.UP);
        Vec3 side = level.length() > 1e-9 ? level.unit() : Vec3.Z;
        return new Pose(origin, forward, side.cross(forward), side, size);
    }

    public Vec3 turn(Vec3 direction) {
        return forward.times(direction.x()).plus(up.times(direction.y())).plus(side.times(direction.z()));
    }

    public Vec3 place(Vec3 point) {
        return origin.plus(turn(point).times(size));
    }
}
