/** Helbing's social force model of a crowd that leaves a room by one door. */
@NullMarked
package org.swarmschool.models.escape;

import org.jspecify.annotations.NullMarked;
