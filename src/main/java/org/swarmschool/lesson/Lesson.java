package org.swarmschool.lesson;

import java.util.List;
import java.util.Map;

/**
 * A lesson, read and validated. Its texts are Markdown.
 *
 * @param cover the scene on its card
 * @param glossary terms of its own, by id
 */
public record Lesson(
        String id,
        String title,
        String summary,
        int minutes,
        String goals,
        String source,
        String teacherNotes,
        Setup cover,
        List<Page> pages,
        Map<String, Term> glossary) {
    /** A word that a link in the prose explains. */
    public record Term(String name, String meaning) {}
}
