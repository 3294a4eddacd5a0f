package org.swarmschool.sim;

/** The metrics at one step. */
public record Sample(int step, Readings readings) {}
