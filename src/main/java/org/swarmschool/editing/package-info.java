/**
 * The lesson editor's logic. It uses no toolkit. All types here are internal.
 *
 * <ul>
 *   <li>{@link LessonEditor} holds a {@link Draft} with its history, and saves it in a {@link DraftFolder}.
 *   <li>{@link PageEdits} and {@link PagePart} are the edits. {@link JsonPatch} and {@link Sections} make them in the
 *       files' text, and leave the rest of it alone.
 *   <li>{@link Trials} runs many seeds, from which {@link AskedQuestion} and {@link SetGoal} work out an answer key.
 *   <li>{@link Revisions}, {@link Advice} and {@link PageChecks} look after the result.
 * </ul>
 */
@NullMarked
package org.swarmschool.editing;

import org.jspecify.annotations.NullMarked;
