/** Controls, built from a model's parameter declarations. */
@NullMarked
package org.swarmschool.ui.controls;

import org.jspecify.annotations.NullMarked;
