/** The commands: each reads its arguments, calls the layers below and prints the result. */
@NullMarked
package org.swarmschool.cli;

import org.jspecify.annotations.NullMarked;
