/** The window. Only this package and those within it use JavaFX, and none of them names a model. */
@NullMarked
package org.swarmschool.ui;

import org.jspecify.annotations.NullMarked;
