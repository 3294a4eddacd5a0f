/** The dialog that exports pictures, films and tables, and pictures of the whole screen. */
@NullMarked
package org.swarmschool.ui.export;

import org.jspecify.annotations.NullMarked;
