/** What a model is: its parameters, metrics and seeded randomness, and a run of it through time. */
@NullMarked
package org.swarmschool.sim;

import org.jspecify.annotations.NullMarked;
