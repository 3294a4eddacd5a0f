package org.swarmschool.sim;

/** Receives agents one by one. The y axis points up, and the ground lies in x and z. */
@FunctionalInterface
public interface Agents {
    void add(int id, int group, double x, double y, double z, double vx, double vy, double vz);
}
