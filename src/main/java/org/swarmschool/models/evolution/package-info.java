/** A genetic algorithm that breeds boid swarms to follow a neighbourhood curve, after von Mammen and Jacob. */
@NullMarked
package org.swarmschool.models.evolution;

import org.jspecify.annotations.NullMarked;
