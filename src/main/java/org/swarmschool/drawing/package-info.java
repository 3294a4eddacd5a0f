/** What a model looks like, free of any toolkit: shapes in space, the camera, charts and flat sketches. */
@NullMarked
package org.swarmschool.drawing;

import org.jspecify.annotations.NullMarked;
