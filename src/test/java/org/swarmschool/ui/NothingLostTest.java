package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextArea;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.ui.parts.JobBar;

/** Slips of the hand, and a second window, cost the user nothing. */
class NothingLostTest extends WindowTest {
    @BeforeEach
    void open() {
        openWindow(false);
    }

    @Test
    void theSecondHalfOfADoubleClickDoesNotPressWhatHasAppeared() throws IOException {
        openExampleLesson();
        click("#answer-less");
        doubleClick("#predict");
        assertThat(settled().playing()).as("the run was not skipped").isTrue();
        doubleClick("#next");
        assertThat(words("#page-title")).as("Next had become Finish").isEqualTo("Seeing all");
        doubleClick("#next");
        assertThat(words("#page-title")).isEqualTo("Summary");

        openSandbox("boids", "line-1", 5);
        doubleClick("#step");
        assertThat(settled().first().step())
                .as("a button that stays the same gets both")
                .isEqualTo(7);
    }

    @Test
    void aDoubleClickOnABinRemovesOneNoteAndUndoBringsItBackWithItsPicture() throws IOException {
        byte[] png = Files.readAllBytes(Path.of("src/test/resources/release-1/twins.png"));
        Stream.of("first", "second", "third").forEach(title -> shell.store().addNote(title, "", Optional.of(png)));
        openSandbox("boids", "line-1", 0);
        click("#notebook");
        interact(() -> ((TextArea) node(".notebook .text-area")).setText("Typed just now"));
        List<Progress.Entry> before = shell.store().progress().notebook();
        doubleClick(".remove-note");
        shell.store().flush();
        assertThat(shell.store().progress().notebook()).isEqualTo(before.subList(1, 3));

        click("#undo");
        shell.store().flush();
        ProgressStore saved = ProgressStore.open(home, trouble -> {});
        assertThat(saved.progress().notebook()).isEqualTo(before);
        assertThat(before.get(0).text()).isEqualTo("Typed just now");
        assertThat(saved.picture(before.get(0))).contains(png);
    }

    @Test
    void aSceneKeepsATitleThatIsTypedAtOnceAndCanBeRenamedRemovedAndBroughtBack() {
        openSandbox("boids", "line-1", 3);
        click("#menu");
        interact(() -> session().seek(step -> 3000)); // the scene is still busy
        clickOn("#menu-addScene");
        type(KeyCode.W, KeyCode.H, KeyCode.Y, KeyCode.ENTER);
        click("#home");
        click("#tab-demonstrations");
        assertThat(words("#scene-1")).contains("why");

        click("#scene-1 .sequence-rename");
        type(KeyCode.H, KeyCode.O, KeyCode.W, KeyCode.ENTER);
        assertThat(words("#scene-1")).contains("how").doesNotContain("why");
        click("#scene-1 .sequence-remove");
        assertThat(words("#scene-1")).isEmpty();
        click("#undo");
        assertThat(words("#scene-1")).contains("how");
    }

    @Test
    void aNoteShowsWhatAnotherWindowAddedAndAKeystrokeKeepsIt() {
        shell.store().addNote("Title", "One.", Optional.empty());
        shell.store().flush();
        click("#notebook");
        Progress.Entry note = shell.store().progress().notebook().get(0);
        ProgressStore.open(home, trouble -> {})
                .update(old -> old.noting(new Progress.Entry(note.id(), "Title", "One. Two.", false)));
        interact(() -> ((TextArea) node(".notebook .text-area")).insertText(0, "Zero. "));
        click(".notebook .text-area");
        await(
                "both show",
                () -> ((TextArea) node(".notebook .text-area")).getText().equals("Zero. One. Two."));
    }

    @Test
    void neitherEscapeNorClosingTheWindowThrowsAnExportAway() {
        openSandbox("boids", "line-1", 3);
        click("#export");
        await("the dialog is open", () -> node(".job") != null);
        AtomicBoolean cancelled = new AtomicBoolean();
        interact(() -> ((JobBar) node(".job"))
                .start(
                        effort -> {
                            while (!effort.isCancelled()) {
                                LockSupport.parkNanos(5_000_000);
                            }
                            cancelled.set(true);
                            return "";
                        },
                        done -> {}));
        type(KeyCode.ESCAPE);
        assertThat(words(".notices")).contains("The export is not finished");
        askToClose();
        click("#stay");
        assertThat(get(() -> shell.window().isShowing())).isTrue();
        assertThat(cancelled).isFalse();
        click("#job-cancel");
        await("Cancel stops it", cancelled::get);
        type(KeyCode.ESCAPE);
        assertThat(get(() -> shell.overlays().hasDialog())).isFalse();
    }

    @Test
    void aPictureThatIsDroppedOnTheWindowOpensItsRunAndAnotherFileIsExplained() throws IOException {
        dropFile(Path.of("src/test/resources/release-1/twins.png"));
        await("it opens", () -> shell.screen().bench().isPresent());
        assertThat(settled().twinned()).isTrue();
        assertThat(settled().first().drawing().selected()).isEqualTo(7);
        dropFile(Files.writeString(home.resolve("other.json"), "{}"));
        await("it complains", () -> shell.overlays().hasDialog());
        assertThat(words("#failure")).contains("other.json", "not a saved setup");
    }

    @Test
    void droppedCitiesOpenTheToursAndTheNextFileReplacesThem() throws IOException {
        dropFile(Files.writeString(
                home.resolve("a.tsp"), "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 5000 1\n"));
        await("it opens", () -> shell.screen().bench().isPresent());
        assertThat(settled().first().run().start().toString()).contains("cities=0,0;5000,1 rounded=true");
        dropFile(Files.writeString(home.resolve("b.csv"), "id,x,y\n1,0,0\n2,3,4\n"));
        await(
                "it changes",
                () -> shell.screen()
                        .bench()
                        .flatMap(bench -> bench.session().setup())
                        .filter(setup -> setup.run().start().toString().contains("cities=0,0;3,4 rounded=false"))
                        .isPresent());
    }

    private void dropFile(Path file) {
        interact(() -> {
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(
                    Map.of(DataFormat.FILES, List.of(file.toAbsolutePath().toFile())));
            Event.fireEvent(
                    shell.overlays(),
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 9, 9, 9, 9, TransferMode.COPY, null, null, null));
        });
    }

    /** Each half goes to what is under the pointer just then. Real clicks could be too slow on a busy machine. */
    private void doubleClick(String query) {
        layOut();
        Point2D at =
                get(() -> new Point2D(place(query).getCenterX(), place(query).getCenterY()));
        for (int count : List.of(1, 2)) {
            interact(() -> {
                Node under = showing(shell.overlays())
                        .filter(node -> node instanceof ButtonBase && node.contains(node.sceneToLocal(at)))
                        .reduce((lower, upper) -> upper)
                        .orElse(shell.overlays());
                for (var type :
                        List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)) {
                    Event.fireEvent(
                            under,
                            new MouseEvent(
                                    type,
                                    at.getX(),
                                    at.getY(),
                                    0,
                                    0,
                                    MouseButton.PRIMARY,
                                    count,
                                    false,
                                    false,
                                    false,
                                    false,
                                    type == MouseEvent.MOUSE_PRESSED,
                                    false,
                                    false,
                                    false,
                                    false,
                                    true,
                                    null));
                }
            });
            layOut();
        }
    }
}
