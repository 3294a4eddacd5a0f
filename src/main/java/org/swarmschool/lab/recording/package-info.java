/** Reads recorded trajectories in the forms that people keep them in, and measures density and speed. */
@NullMarked
package org.swarmschool.lab.recording;

import org.jspecify.annotations.NullMarked;
