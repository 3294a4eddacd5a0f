package org.swarmschool.ui;

import static org.swarmschool.ui.parts.Phrases.say;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.ui.course.Covers;
import org.swarmschool.ui.course.HomePage;
import org.swarmschool.ui.parts.Widgets;

/** The first screen: the course and the sandboxes. */
final class HomeScreen implements Screen {
    private final BorderPane root = new BorderPane();
    private final Covers covers;

    HomeScreen(Shell shell, Covers covers, List<Lesson> own) {
        this.covers = covers;
        root.setTop(Widgets.styled(
                Widgets.row(
                        Widgets.word(say("name"), "brand"),
                        Widgets.gap(),
                        MainMenu.themeButton(shell),
                        new MainMenu(shell, this)),
                "top-bar"));
        root.setCenter(new HomePage(shell, covers, own));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public String title() {
        return say("home.title");
    }

    @Override
    public void close() {
        covers.cancel();
    }
}
