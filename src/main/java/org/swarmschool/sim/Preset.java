package org.swarmschool.sim;

/**
 * A named starting point.
 *
 * @param edit how it differs from the model's standard settings
 * @param steps how long a run of it takes to show its point; commands run this long unless told otherwise
 */
public record Preset(String id, String label, String help, int steps, Settings edit) {}
