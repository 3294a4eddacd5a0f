package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.swarmschool.ui.course.PapersPage;

/** The page on which the papers' results are put to the test. */
final class PapersScreen implements Screen {
    private final BorderPane root = new BorderPane();
    private final PapersPage page;

    PapersScreen(Shell shell) {
        page = new PapersPage(shell);
        root.setTop(new TopBar(shell, this, Optional.empty()));
        root.setCenter(page);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public String title() {
        return say("papers.title");
    }

    @Override
    public void close() {
        page.close();
    }
}
