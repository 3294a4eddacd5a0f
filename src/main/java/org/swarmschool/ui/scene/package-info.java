/** The scene: its two renderers, and the mouse and keys that work it. */
@NullMarked
package org.swarmschool.ui.scene;

import org.jspecify.annotations.NullMarked;
