package org.swarmschool.sim;

/** One vector for each agent, side by side in a primitive array. */
public final class Vectors {
    private final double[] values;

    public Vectors(int count) {
        this(new double[3 * count]);
    }

    private Vectors(double[] values) {
        this.values = values;
    }

    public int count() {
        return values.length / 3;
    }

    public double x(int agent) {
        return values[3 * agent];
    }

    public double y(int agent) {
        return values[3 * agent + 1];
    }

    public double z(int agent) {
        return values[3 * agent + 2];
    }

    double coordinate(int agent, int axis) {
        return values[3 * agent + axis];
    }

    /** Copies one agent's vector into {@code out}, and returns that. */
    public Vector get(int agent, Vector out) {
        return out.set(x(agent), y(agent), z(agent));
    }

    public void set(int agent, double x, double y, double z) {
        values[3 * agent] = x;
        values[3 * agent + 1] = y;
        values[3 * agent + 2] = z;
    }

    public void set(int agent, Vector value) {
        set(agent, value.x(), value.y(), value.z());
    }

    /** The vectors at some indices. Internal. */
    public Vectors pick(int[] indices) {
        double[] picked = new double[3 * indices.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[3 * indices[i / 3] + i % 3];
        }
        return new Vectors(picked);
    }

    public Vectors copy() {
        return new Vectors(values.clone());
    }
}
