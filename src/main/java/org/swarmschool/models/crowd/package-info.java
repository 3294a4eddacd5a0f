/** Crowds that search for their way by particle swarm optimisation, after Lin and Chen. */
@NullMarked
package org.swarmschool.models.crowd;

import org.jspecify.annotations.NullMarked;
