package org.swarmschool.editing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.LessonFiles;
import org.swarmschool.lesson.Page;
import org.swarmschool.sim.BadInput;

/** A lesson that is being edited. Every edit either leaves a lesson that opens, or is refused with the reason. */
public final class LessonEditor {
    private static final String LETTERS = "bcdfghjkmnpqrstvwxz23456789";

    final Course course;
    private final Path path;
    private final DraftFolder folder;
    private final RandomGenerator random;
    private final Deque<State> undone = new ArrayDeque<>();
    private final Deque<State> done = new ArrayDeque<>();
    /** Typing that the lesson cannot take yet, by field. It is tried again with each later key. */
    private final Map<Object, Typing> waiting = new LinkedHashMap<>();

    private final State opened;
    private final PageChecks checks;
    private State state;
    private Revisions revisions;
    private Object lastField = "";

    /** A draft, and the lesson that it reads as. */
    public record State(Draft draft, Lesson lesson) {
        public Optional<Page> page(String id) {
            return lesson.pages().stream().filter(page -> page.id().equals(id)).findFirst();
        }
    }

    private record Typing(String text, UnaryOperator<Draft> edit) {}

    /** {@code begun} says whether students may already have the lesson in this folder. */
    public LessonEditor(Course course, Path path, boolean begun, RandomGenerator random) {
        this.course = course;
        this.path = path.toAbsolutePath().normalize();
        this.random = random;
        folder = new DraftFolder(this.path);
        opened = read(new Draft(folder.known()));
        state = opened;
        checks = new PageChecks(opened);
        revisions = new Revisions(opened, begun);
    }

    /**
     * An id that nothing has had before. Progress is kept by id, so a new lesson, page or question must not inherit the
     * answers to one that was deleted, or to another teacher's.
     */
    public static String newId(String stem, RandomGenerator random) {
        return random.ints(4, 0, LETTERS.length())
                .mapToObj(index -> LETTERS.substring(index, index + 1))
                .collect(Collectors.joining("", stem + "-", ""));
    }

    public String newId(String stem) {
        return newId(stem, random);
    }

    public Path path() {
        return path;
    }

    public State state() {
        return state;
    }

    public Draft draft() {
        return state.draft;
    }

    public Lesson lesson() {
        return state.lesson;
    }

    public PageChecks checks() {
        return checks;
    }

    State opened() {
        return opened;
    }

    /** The names of files beside the lesson that hold words which it could not take. */
    public List<String> keptFiles() {
        return folder.kept();
    }

    /** The lesson as students get it: with its translations, which the editor does not show. */
    public Lesson translated() {
        return draft().files().read(lesson().id(), "", course);
    }

    /** Throws {@link BadInput}, and changes nothing, if the lesson would not open. */
    public void edit(UnaryOperator<Draft> edit) {
        change(edited(edit), "");
    }

    /**
     * The edit for a key that was typed. Keys in one field are undone together. If it is refused, it waits, because the
     * next field may mend it: a given is renamed in two places. Gives the reason while anything waits.
     */
    public Optional<String> type(Object field, String text, UnaryOperator<Draft> edit) {
        waiting.put(field, new Typing(text, edit));
        Optional<String> fault = attempt(List.copyOf(waiting.keySet()), field);
        if (fault.isPresent() && waiting.size() > 1) {
            return attempt(List.of(field), field).or(() -> fault);
        }
        return fault;
    }

    private Optional<String> attempt(List<Object> fields, Object typedIn) {
        try {
            change(
                    edited(draft -> {
                        Draft next = draft;
                        for (Object field : fields) {
                            next = Objects.requireNonNull(waiting.get(field))
                                    .edit
                                    .apply(next);
                        }
                        return next;
                    }),
                    typedIn);
            fields.forEach(waiting::remove);
            return Optional.empty();
        } catch (BadInput e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Call this when the fields go away. Typing that still waits is kept in a file, whose path this gives. */
    public Optional<Path> endTyping() {
        lastField = "";
        String words = waiting.values().stream().map(Typing::text).collect(Collectors.joining("\n\n"));
        Optional<Path> kept = words.isBlank()
                ? Optional.empty()
                : Optional.of(folder.keep("words", words.getBytes(StandardCharsets.UTF_8)));
        waiting.clear();
        return kept;
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        step(done, undone);
    }

    public void redo() {
        step(undone, done);
    }

    /** Whether answers that were given to a page before this editing will no longer count. */
    public boolean isRevised(Page page) {
        return revisions.isRaised(page);
    }

    /** The changes to a page only corrected it, so earlier answers still count. */
    public void keepAnswers(String page) {
        change(read(revisions.corrected(state, page)), "");
    }

    /** Students now have the lesson as it stands, so a later change to a task is a new revision. */
    public void release() {
        revisions = new Revisions(state, true);
    }

    public boolean isSaved() {
        return folder.known().equals(draft().files());
    }

    /** Gives the copies that were made of files which something else had changed meanwhile. */
    public List<Path> save() {
        return folder.save(draft().files());
    }

    /**
     * Whether there is something to {@link #takeOutsideChanges take in}. With unsaved edits, {@link #save} deals with
     * it.
     */
    public boolean isChangedOutside() {
        return isSaved() && folder.changedOutside().isPresent();
    }

    /**
     * Takes in what another program has saved, as a step that can be undone. Throws {@link BadInput} if it does not
     * open.
     */
    public void takeOutsideChanges() {
        folder.changedOutside().ifPresent(files -> {
            change(read(new Draft(files)), "");
            folder.accept(files);
            release();
        });
    }

    private State edited(UnaryOperator<Draft> edit) {
        State next = read(edit.apply(draft()));
        Draft numbered = revisions.applied(state, next);
        return numbered.equals(next.draft) ? next : read(numbered);
    }

    private State read(Draft draft) {
        LessonFiles own = draft.files().without(draft.files().translations());
        return new State(draft, own.read(String.valueOf(path.getFileName()), "", course));
    }

    private void change(State next, Object field) {
        if (!next.draft.equals(draft())) {
            if (field.equals("") || !field.equals(lastField)) {
                done.push(state);
            }
            undone.clear();
            state = next;
            lastField = field;
        }
    }

    private void step(Deque<State> from, Deque<State> to) {
        if (!from.isEmpty()) {
            to.push(state);
            state = from.pop();
            lastField = "";
        }
    }
}
