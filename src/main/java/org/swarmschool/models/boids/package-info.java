/** Boids, after von Mammen and Jacob: five urges, a cone of view, and the formations that they make. */
@NullMarked
package org.swarmschool.models.boids;

import org.jspecify.annotations.NullMarked;
