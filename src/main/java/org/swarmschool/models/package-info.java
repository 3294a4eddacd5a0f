/** The models, one package each, and the catalogue that lists them. */
@NullMarked
package org.swarmschool.models;

import org.jspecify.annotations.NullMarked;
