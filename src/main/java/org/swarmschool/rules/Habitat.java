package org.swarmschool.rules;

import java.util.List;
import org.swarmschool.sim.Moment;

/** The state of a model with a floor of cells, whose agents are born and die. Internal. */
public interface Habitat extends RuleFollower {
    /** A disc of one ground, counted from 0, that the user has painted with an amount. */
    record Dab(int ground, double x, double z, double radius, double amount) {}

    /** A square about the origin, and the side that its cells should have. */
    record Floor(double size, double cell, List<Dab> paint) {}

    Floor floor(Moment now);

    /** An agent's place among the living, in the order of {@link #agents}; below 0 if it is not alive. */
    @Override
    int rowOf(int id);

    /** The step at which the agent in a row first was there. */
    int bornAt(int row);

    /** Whether the last step left out a birth, because there was no room. */
    boolean isFull();

    /** Whether the top speed cut most agents' {@code next velocity} in the last step. */
    boolean isHeldBack();
}
