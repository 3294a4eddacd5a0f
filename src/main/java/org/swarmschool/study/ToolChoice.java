package org.swarmschool.study;

import java.util.Set;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.PageTools;
import org.swarmschool.lesson.ProgressKeeper;

/** Whether a student has asked for every tool, or sees only those that the lesson has needed so far. */
public record ToolChoice(ProgressKeeper keeper) {
    private static final String KEY = "tools";

    public boolean showsAll() {
        return keeper.progress().preferences().containsKey(KEY);
    }

    public void showAll(boolean all) {
        keeper.update(progress -> all ? progress.preferring(KEY, "all") : progress.withoutPreference(KEY));
    }

    public Set<PageTools.Tool> onPage(Lesson lesson, int page) {
        return showsAll() ? PageTools.Tool.ALL : PageTools.upTo(lesson, page);
    }
}
