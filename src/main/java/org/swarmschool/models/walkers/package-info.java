/** Widyarto and Latiff's pedestrians, moved by three forces. */
@NullMarked
package org.swarmschool.models.walkers;

import org.jspecify.annotations.NullMarked;
