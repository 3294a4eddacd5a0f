/** Files for use elsewhere: pictures, animations, CSV and reports. */
@NullMarked
package org.swarmschool.export;

import org.jspecify.annotations.NullMarked;
