/** Small pieces that every screen uses. */
@NullMarked
package org.swarmschool.ui.parts;

import org.jspecify.annotations.NullMarked;
