package org.swarmschool.models.boids;

import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Vector;

/** The five urges of one bird, each a direction times its weight, and the acceleration that they add up to. */
final class Urges {
    final Vector alignment = new Vector();
    final Vector cohesion = new Vector();
    final Vector separation = new Vector();
    final Vector centre = new Vector();
    final Vector noise = new Vector();
    final Vector sum = new Vector();
    final Vector acceleration = new Vector();

    private final Traits traits;
    private final Perception view;
    private final Dice dice;

    Urges(Traits traits, Perception view, Dice dice) {
        this.traits = traits;
        this.view = view;
        this.dice = dice;
    }

    /** Von Mammen and Jacob, eq. 1. The sum gives only a direction, so only the ratios of the weights matter. */
    void weigh(int bird, Vector position, Vector velocity) {
        int ownShare = traits.relativeAlignment() ? view.seen(bird) : 0;
        view.velocitySum(bird, alignment).add(velocity, -ownShare).resize(traits.alignment());
        view.offsetSum(bird, cohesion).resize(traits.cohesion());
        view.escapeSum(bird, separation).resize(traits.separation());

        Vec3 home = traits.worldCentre();
        centre.set(home.x(), home.y(), home.z()).add(position, -1);
        centre.resize(centre.length() > traits.freeRadius() ? traits.centre() : 0);

        dice.of(bird).direction(noise);
        noise.scale(traits.noise());

        sum.set(alignment).add(cohesion).add(separation).add(centre).add(noise);
        acceleration.set(sum).resize(traits.acceleration());
    }
}
