package org.swarmschool.study;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.models.Catalogue;
import org.swarmschool.rules.Limits;

/**
 * The rules that the student has typed, valid or not, saved with their progress: the latest text for each place, and
 * earlier texts.
 */
public record RuleDrafts(ProgressKeeper store, String model, String place) {
    private static final int LONGEST_TITLE = 60;
    private static final int EARLIER = 8;
    private static final int LONGEST = 2 * Limits.CHARACTERS;

    public Optional<String> last() {
        return stored(store.progress(), lastKey());
    }

    /** The texts for this model that have been replaced, newest first. */
    public List<String> earlier() {
        return earlier(store.progress());
    }

    /**
     * Saves the text as the latest draft. The previous draft goes to {@link #earlier} first, unless the new text is a
     * small edit of it. So a text that another window typed here is kept too.
     */
    public void keep(String before, String text) {
        store.update(progress -> stored(progress, lastKey())
                .filter(old -> !old.equals(text) && (!old.equals(before) || text.length() < old.length() / 2 - 10))
                .map(old -> setAside(progress, old))
                .orElse(progress)
                .preferring(lastKey(), text.substring(0, Math.min(LONGEST, text.length()))));
    }

    /**
     * The text after an example is inserted. The example goes below what was typed; if the two clash, it takes that
     * text's place, and {@code replaced} is run.
     */
    public String withExample(String typed, String example, Runnable replaced) {
        return Catalogue.model(model).dialect().withExample(typed, example).orElseGet(() -> {
            keep("", example);
            replaced.run();
            return example;
        });
    }

    private List<String> earlier(Progress progress) {
        return IntStream.range(0, EARLIER)
                .mapToObj(i -> stored(progress, earlierKey(i)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Progress setAside(Progress progress, String text) {
        List<String> all = Stream.concat(Stream.of(text), earlier(progress).stream())
                .distinct()
                .limit(EARLIER)
                .toList();
        Progress changed = progress;
        for (int i = 0; i < all.size(); i++) {
            changed = changed.preferring(earlierKey(i), all.get(i));
        }
        return changed;
    }

    private String lastKey() {
        return "rules/" + place;
    }

    private String earlierKey(int index) {
        return "earlier-rules/" + model + "/" + index;
    }

    private static Optional<String> stored(Progress progress, String key) {
        return Optional.ofNullable(progress.preferences().get(key)).filter(text -> !text.isBlank());
    }

    /** A text's first line, to list it by. */
    public static String title(String rules) {
        String line = tr(rules.strip().split("\n", 2)[0].replaceFirst("^#\\s*", ""));
        return line.length() > LONGEST_TITLE ? line.substring(0, LONGEST_TITLE) + "…" : line;
    }
}
