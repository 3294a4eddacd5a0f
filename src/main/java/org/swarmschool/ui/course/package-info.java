/** The course on screen: the home screen's cards, and a lesson's pages with their tasks. */
@NullMarked
package org.swarmschool.ui.course;

import org.jspecify.annotations.NullMarked;
