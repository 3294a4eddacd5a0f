/** Setups and lessons as data: their formats, the claims that check them, and a student's progress. */
@NullMarked
package org.swarmschool.lesson;

import org.jspecify.annotations.NullMarked;
