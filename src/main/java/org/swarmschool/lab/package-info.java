/** The laboratory: playing runs and their twins, sweeps, and recorded crowds. */
@NullMarked
package org.swarmschool.lab;

import org.jspecify.annotations.NullMarked;
