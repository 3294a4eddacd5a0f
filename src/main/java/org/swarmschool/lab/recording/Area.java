package org.swarmschool.lab.recording;

/** A rectangle on the ground, in a recording's own coordinates and in metres. */
public record Area(double x0, double y0, double x1, double y1) {
    /** From any two opposite corners. */
    public static Area between(double xa, double ya, double xb, double yb) {
        return new Area(Math.min(xa, xb), Math.min(ya, yb), Math.max(xa, xb), Math.max(ya, yb));
    }

    /** Someone on the edge is outside. */
    public boolean contains(double x, double y) {
        return x > x0 && x < x1 && y > y0 && y < y1;
    }

    public double width() {
        return x1 - x0;
    }

    public double depth() {
        return y1 - y0;
    }

    public double middleX() {
        return (x0 + x1) / 2;
    }

    public double middleY() {
        return (y0 + y1) / 2;
    }

    /** In m². */
    public double size() {
        return width() * depth();
    }
}
