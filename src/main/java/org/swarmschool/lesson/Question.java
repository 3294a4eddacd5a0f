package org.swarmschool.lesson;

import java.util.List;

/** A question of the closing check. {@code right} is the id of the right answer. */
public record Question(String id, String text, List<Answer> answers, String right) {}
