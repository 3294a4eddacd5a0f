package org.swarmschool.ui.course;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lab.Frame;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.MarkdownView;
import org.swarmschool.ui.parts.Widgets;

/** Something that a page asks of the student, on a card below its text. */
abstract class Task extends VBox {
    final Place place;

    /** The page that a task stands on, and the window about it. */
    record Place(Host host, Session session, Lesson lesson, Page page) {
        MarkdownView prose(String markdown) {
            return new MarkdownView(host, markdown, lesson.glossary());
        }

        boolean presenting() {
            return host.look().get().presenting();
        }

        /** Before a class, nothing is stored and nothing stored is shown. */
        Optional<Progress.Attempt> stored(String task) {
            return presenting() ? Optional.empty() : host.store().progress().answer(Progress.key(lesson, page, task));
        }

        void store(String task, Progress.Attempt attempt) {
            if (!presenting()) {
                host.store().update(progress -> progress.answering(Progress.key(lesson, page, task), attempt));
            }
        }
    }

    Task(Place place, String heading, Ikon icon) {
        this.place = place;
        getStyleClass().addAll("inset");
        Label label = Widgets.text(heading, "section");
        label.setGraphic(new FontIcon(icon));
        getChildren().add(label);
    }

    /** Hears of each frame that reflects all that the student has done. */
    void show(Frame frame) {}

    /** The page is being left. */
    void leave() {}

    /** Right or not: in words and by an icon, not by colour alone. */
    static Label verdict(boolean right, String words) {
        Label label = Widgets.text(words, "verdict", right ? "right" : "wrong");
        label.setGraphic(new FontIcon(right ? Material2AL.CHECK_CIRCLE : Material2AL.INFO));
        return label;
    }
}
