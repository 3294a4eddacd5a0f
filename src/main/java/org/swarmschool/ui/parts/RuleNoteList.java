package org.swarmschool.ui.parts;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import javafx.scene.layout.VBox;
import org.swarmschool.drawing.Note;

/** Warnings about lines of typed rules. It takes no room while there are none. */
public final class RuleNoteList extends VBox {
    private static final int MOST = 3;

    private List<Note.OnRule> shown = List.of();

    public RuleNoteList() {
        getStyleClass().add("rule-notes");
        setMinHeight(USE_PREF_SIZE);
        Widgets.show(this, false);
    }

    public void show(List<Note.OnRule> notes) {
        if (!notes.equals(shown)) {
            shown = notes;
            getChildren()
                    .setAll(notes.stream()
                            .limit(MOST)
                            .map(note -> Widgets.text(note.describe(), "small"))
                            .toList());
            if (notes.size() > MOST) {
                getChildren().add(Widgets.text(say("rules.moreNotes", notes.size() - MOST), "small"));
            }
            Widgets.show(this, !notes.isEmpty());
        }
    }
}
