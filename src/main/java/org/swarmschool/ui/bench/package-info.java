/** The workbench that lessons and sandboxes share: scene, timeline, plots, controls and inspector. */
@NullMarked
package org.swarmschool.ui.bench;

import org.jspecify.annotations.NullMarked;
