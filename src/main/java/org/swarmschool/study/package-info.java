/**
 * The rules of taking a lesson. They use no toolkit, thread or file, so a window, a browser and a test all run the same
 * code. All types here are internal.
 *
 * <ul>
 *   <li>What a page asks: {@link Task} and its kinds, which {@link TaskKind} lists.
 *   <li>The way through: {@link LessonWalk} for pages, and {@link CourseOrder} for lessons.
 *   <li>What counts as done: {@link Standing}.
 *   <li>Points: {@link Task#credit} and {@link Weights}.
 *   <li>Work in two places: {@link TextEdit} and {@link Notes} for two windows, {@link ProgressJoin} for two computers,
 *       and {@link Bookmark} for a learning platform.
 * </ul>
 */
@NullMarked
package org.swarmschool.study;

import org.jspecify.annotations.NullMarked;
