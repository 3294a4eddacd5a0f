/** Characters designed by particle swarm optimisation under constraints, after Fister and others. */
@NullMarked
package org.swarmschool.models.characters;

import org.jspecify.annotations.NullMarked;
