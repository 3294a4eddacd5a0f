/** Two-armed fractal trees, the Sierpinski triangle and their dimension, after Widyarto and Latiff. */
@NullMarked
package org.swarmschool.models.fractal;

import org.jspecify.annotations.NullMarked;
