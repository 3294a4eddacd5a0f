package org.swarmschool.ui.editor;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.editing.Draft;
import org.swarmschool.editing.LessonEditor;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.MarkdownView;
import org.swarmschool.ui.parts.Widgets;

/**
 * Makes the fields and buttons that edit a lesson. {@code typed} is told of each key, and {@code edit} does the rest.
 */
record Fields(Host host, LessonEditor editor, Runnable typed, Consumer<UnaryOperator<Draft>> edit) {
    WordsField heading(List<String> path, String prompt, String... styles) {
        String words = editor.draft().words().heading(path);
        return Widgets.styled(
                        field("heading", path, prompt, words, (draft, text) -> draft.withHeading(path, text)), styles)
                .inOneLine();
    }

    /** A section that is missing is made at the first key, with the prompt as its heading. */
    WordsField body(List<String> path, String prompt, String... styles) {
        String words = editor.draft().words().body(path);
        return Widgets.styled(
                field("body", path, prompt, words, (draft, text) -> draft.withBody(path, prompt, text)), styles);
    }

    /** For text that is not Markdown. */
    WordsField plain(String id, String prompt, String words, BiFunction<Draft, String, Draft> change) {
        return field(id, prompt, words, change, text -> Optional.empty());
    }

    Button button(String id, String words, UnaryOperator<Draft> change) {
        return Widgets.named(
                Widgets.button(words, () -> edit.accept(change), Styles.FLAT, Styles.ACCENT, Styles.SMALL), id);
    }

    Button bin(String id, UnaryOperator<Draft> change) {
        return Widgets.named(
                Widgets.iconButton(tr("Delete"), Material2AL.DELETE_OUTLINE, () -> edit.accept(change)), id);
    }

    private WordsField field(
            String part, List<String> path, String prompt, String words, BiFunction<Draft, String, Draft> change) {
        String id = part + "-" + (path.size() == 2 ? path.get(1) : path.isEmpty() ? "lesson" : path.get(0));
        return field(id, prompt, words, change, text -> Optional.of(new MarkdownView(host, text, editor.lesson())));
    }

    private WordsField field(
            String id,
            String prompt,
            String words,
            BiFunction<Draft, String, Draft> change,
            Function<String, Optional<Node>> painter) {
        Object key = new Object();
        WordsField field = new WordsField(
                prompt,
                words,
                text -> {
                    Optional<String> fault = editor.type(key, text, draft -> change.apply(draft, text));
                    if (fault.isEmpty()) {
                        host.overlays().lookupAll(".words-field").forEach(each -> ((WordsField) each).complain(fault));
                    }
                    typed.run();
                    return fault;
                },
                painter);
        field.area.setId(id);
        return field;
    }
}
