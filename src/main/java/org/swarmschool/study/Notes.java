package org.swarmschool.study;

import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.swarmschool.lesson.Progress;

/** Changes to the notebook that keep what another window has typed. */
public final class Notes {
    public static final int MAX_LENGTH = 20_000;

    private Notes() {}

    /** The note's text now; or as it was listed, if another window has removed it. */
    public static String text(Progress progress, Progress.Entry listed) {
        return progress.note(listed.id()).orElse(listed).text();
    }

    /** Typing brings back a note that another window has removed. */
    public static UnaryOperator<Progress> edit(Progress.Entry note, TextEdit edit) {
        return progress -> progress.noting(withText(
                progress.note(note.id()).orElse(note),
                edit.appliedTo(
                        progress.note(note.id()).map(Progress.Entry::text).orElse(edit.before()))));
    }

    /** Removes a note, unless another window has written in it since this text was shown. */
    public static UnaryOperator<Progress> remove(Progress.Entry shown) {
        return progress -> shown.text().contains(text(progress, shown)) ? progress.without(shown) : progress;
    }

    /** Undoes a removal. If another window has gone on with the note, both texts are kept. */
    public static UnaryOperator<Progress> restore(int index, Progress.Entry removed) {
        return progress ->
                progress.inserting(index, withText(removed, TextEdit.joined(removed.text(), text(progress, removed))));
    }

    public static Progress.Entry withText(Progress.Entry note, String text) {
        return new Progress.Entry(note.id(), note.title(), text, note.pictured(), note.facts());
    }

    public static Progress.Entry fresh(String title, boolean pictured, Map<String, String> facts) {
        return new Progress.Entry(UUID.randomUUID().toString(), title, "", pictured, facts);
    }

    public static UnaryOperator<Progress> retitle(String id, String title) {
        return progress -> progress.note(id)
                .map(note -> progress.noting(new Progress.Entry(id, title, note.text(), note.pictured(), note.facts())))
                .orElse(progress);
    }

    /** Moves a note one place towards the start, for a {@code way} of −1, or towards the end, for 1. */
    public static UnaryOperator<Progress> move(String id, int way) {
        return progress -> progress.note(id)
                .map(note -> progress.inserting(Math.max(0, progress.notebook().indexOf(note) + way), note))
                .orElse(progress);
    }
}
