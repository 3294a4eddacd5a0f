/** The laboratory's dialogs: sweeps, and opening a recorded crowd. */
@NullMarked
package org.swarmschool.ui.lab;

import org.jspecify.annotations.NullMarked;
