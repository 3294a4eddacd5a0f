package org.swarmschool.sim;

/** A vector that is changed in place, so that a step allocates nothing. */
public final class Vector {
    private double x;
    private double y;
    private double z;

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double z() {
        return z;
    }

    public Vector set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    public Vector set(Vector other) {
        return set(other.x, other.y, other.z);
    }

    public Vector clear() {
        return set(0, 0, 0);
    }

    public Vector add(Vector other) {
        return add(other, 1);
    }

    public Vector add(Vector other, double factor) {
        return add(other.x, other.y, other.z, factor);
    }

    public Vector add(double dx, double dy, double dz, double factor) {
        return set(x + factor * dx, y + factor * dy, z + factor * dz);
    }

    public Vector scale(double factor) {
        return set(x * factor, y * factor, z * factor);
    }

    /** Keeps the direction and takes a new length. The zero vector has no direction, and stays zero. */
    public Vector resize(double length) {
        double present = length();
        return present > 0 ? scale(length / present) : clear();
    }

    public Vector limit(double longest) {
        return dot(this) > longest * longest ? resize(longest) : this;
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }
}
