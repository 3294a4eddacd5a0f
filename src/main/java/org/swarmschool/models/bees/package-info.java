/** Vulliamy and Cragg's bee swarm: seven rules, and two leaders for each bee. */
@NullMarked
package org.swarmschool.models.bees;

import org.jspecify.annotations.NullMarked;
