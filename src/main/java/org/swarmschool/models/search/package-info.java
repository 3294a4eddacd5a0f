/** Particle swarm optimisation, shared by the models that search. */
@NullMarked
package org.swarmschool.models.search;

import org.jspecify.annotations.NullMarked;
