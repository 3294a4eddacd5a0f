/** The lesson editor's screen. Its logic is in {@code org.swarmschool.editing}. All types here are internal. */
@NullMarked
package org.swarmschool.ui.editor;

import org.jspecify.annotations.NullMarked;
