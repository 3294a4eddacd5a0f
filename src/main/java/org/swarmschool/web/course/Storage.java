package org.swarmschool.web.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressFile;
import org.swarmschool.lesson.ProgressKeeper;

/**
 * Keeps one student's progress in the browser. Each change is applied to what is stored at that moment, so two tabs
 * keep each other's work.
 */
final class Storage implements ProgressKeeper {
    /** What the key of each store begins with. */
    static final String KEYS = "swarmschool-work/";

    /** The key of release 1.1.0. It is only read, so a course that was published with that release goes on working. */
    static final String RELEASED = "swarmschool-progress";

    private final Optional<String> key;
    private final List<UnaryOperator<Progress>> unsaved = new ArrayList<>();
    private final Runnable onChange;
    private Progress progress;
    private String lastRead = "";
    private boolean unreadable;

    /** With no key, the work is kept only in memory. {@code start} is used while nothing is stored. */
    Storage(Optional<String> key, Progress start, Runnable onChange) {
        this.key = key;
        this.onChange = onChange;
        progress = start;
        reload();
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public void update(UnaryOperator<Progress> change) {
        reload();
        progress = change.apply(progress);
        key.ifPresent(own -> {
            unsaved.add(change);
            String text = ProgressFile.text(progress);
            if (!unreadable && LocalStore.write(own, text)) {
                lastRead = text;
                unsaved.clear();
            }
        });
        onChange.run();
    }

    boolean hasUnsaved() {
        return !unsaved.isEmpty();
    }

    boolean isUnreadable() {
        return unreadable;
    }

    /** Reads what another tab has stored. */
    void reload() {
        key.flatMap(LocalStore::read).filter(text -> !text.equals(lastRead)).ifPresent(text -> {
            lastRead = text;
            Optional<Progress> stored = key.flatMap(LocalStore::progress);
            unreadable = stored.isEmpty();
            stored.ifPresent(read -> {
                progress = read;
                unsaved.forEach(change -> progress = change.apply(progress));
            });
        });
    }
}
