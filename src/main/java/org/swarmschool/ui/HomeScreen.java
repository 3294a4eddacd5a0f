package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.ui.course.Covers;
import org.swarmschool.ui.course.HomePage;
import org.swarmschool.ui.parts.Widgets;

/** The first screen: the course, the demonstrations and the sandboxes. */
final class HomeScreen implements Screen {
    private final BorderPane root = new BorderPane();
    private final Covers covers;

    HomeScreen(Shell shell, Covers covers, List<Lesson> own, HomePage.Tab tab, Consumer<HomePage.Tab> onTab) {
        this.covers = covers;
        root.setTop(new TopBar(shell, this, Optional.of(say("name"))));
        Button papers = Widgets.button(
                say("papers.title"), Material2AL.FACT_CHECK, () -> shell.show(() -> new PapersScreen(shell)));
        root.setCenter(new HomePage(shell, covers, own, tab, onTab, Widgets.named(papers, "papers")));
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
