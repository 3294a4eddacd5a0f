package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import org.swarmschool.marking.Marks;
import org.swarmschool.tools.SimulatedStudent;

class GradebookWindowTest extends WindowTest {
    @Test
    void anySheetIsFilledInOnceItsColumnsAreChosen() throws IOException {
        SimulatedStudent ann = new SimulatedStudent("Ann Lee", COURSE.named("five-urges"), 1, 1);
        Path folder = Files.createDirectory(home.resolve("class"));
        Files.writeString(folder.resolve("ann.html"), ann.report());
        Path sheet = Files.writeString(home.resolve("list.csv"), "Room,Pupil,Flocks\nA,Ann Lee,\nA,Ben Ito,\n");
        openWindow(false);
        interact(() -> shell.files().open(folder));
        await("the class is marked", () -> node(".open-run") != null);
        interact(() -> shell.files().open(sheet));
        choose("#mark-name", 2);
        choose("#mark-column", 2);
        await("the outcome is shown", () -> words(".mark-results").contains("Filled in: 1 mark"));
        assertThat(words("#students")).contains("Ben Ito");
        click("#mark-tasks");
        assertThat(words(".mark-results")).contains("Met the goal").doesNotContain("Filled in");
        interact(() -> ((MarkScreen) shell.screen()).page().saveIn(home.resolve("marks")));
        await("the marks are saved", () -> Files.exists(home.resolve("marks/upload.csv")));
        assertThat(home.resolve("marks/upload.csv")).hasContent("Pupil,Flocks\nAnn Lee," + Marks.written(ann.points));
    }

    private void choose(String list, int index) {
        ComboBox<?> box = (ComboBox<?>) node(list);
        interact(() -> box.getSelectionModel().select(index));
    }
}
