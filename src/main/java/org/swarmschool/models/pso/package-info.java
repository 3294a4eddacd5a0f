/** Plain particle swarm optimisation over a landscape that can be seen. */
@NullMarked
package org.swarmschool.models.pso;

import org.jspecify.annotations.NullMarked;
