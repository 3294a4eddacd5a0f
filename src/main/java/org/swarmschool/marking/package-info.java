/**
 * Marks a class's reports, by judging each answer again and replaying each run. All types here are internal.
 *
 * <ul>
 *   <li>Who handed in what: {@link HandIns} reads the files, and {@link Student} groups them by {@link Sender}.
 *   <li>Marking: {@link Homework} makes {@link Marks}, with {@link Replays} and {@link Likeness}.
 *   <li>The {@link Gradebook}: {@link Layout} knows the columns of its {@link Sheet}, {@link Roster} finds each
 *       student's row, and {@link Filling} puts the marks in.
 *   <li>Results: {@link MarkFiles} writes them, with {@link Tally} and {@link SummaryPage}.
 * </ul>
 */
@NullMarked
package org.swarmschool.marking;

import org.jspecify.annotations.NullMarked;
