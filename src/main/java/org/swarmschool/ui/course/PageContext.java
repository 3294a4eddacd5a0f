package org.swarmschool.ui.course;

import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.MarkdownView;

/**
 * The lesson's page that a card stands on, and the window that contains it. {@code closeTool} closes the tool beside
 * the scene.
 */
record PageContext(Host host, Session session, Lesson lesson, Page page, boolean beforeClass, Runnable closeTool) {
    MarkdownView prose(String markdown) {
        return new MarkdownView(host, markdown, lesson);
    }
}
