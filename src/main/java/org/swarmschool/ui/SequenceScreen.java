package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.ui.bench.Offer;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.parts.Widgets;

/** The scenes of a sequence, one at a time: a question, the scene, and a row of sliders. */
final class SequenceScreen implements Screen {
    private final BorderPane root = new BorderPane();
    private final Sequence sequence;
    private final Workbench bench;
    private final Label question = Widgets.named(Widgets.text("", "question"), "question");
    private final Label counter = Widgets.word("", "muted");
    private final Button back =
            Widgets.named(Widgets.iconButton(say("lesson.back"), Material2AL.CHEVRON_LEFT, () -> turn(-1)), "back");
    private final Button next =
            Widgets.named(Widgets.iconButton(say("lesson.next"), Material2AL.CHEVRON_RIGHT, () -> turn(1)), "next");
    private int index;

    SequenceScreen(Shell shell, Sequence sequence, int first) {
        this.sequence = sequence;
        bench = new Workbench(shell);
        bench.lay(Workbench.Layout.SLIDE);
        Button explore = Widgets.iconButton(
                say("sequence.explore"),
                Material2MZ.TUNE,
                () -> bench.session().setup().ifPresent(setup -> {
                    shell.showSandbox(Opening.of(setup));
                    shell.present(false);
                }));
        Button leave = Widgets.named(Widgets.iconButton(say("close"), Material2AL.CLOSE, shell::showHome), "home");
        root.setTop(Widgets.styled(
                Widgets.row(question, Widgets.gap(), back, counter, next, Widgets.named(explore, "explore"), leave),
                "top-bar"));
        root.setCenter(bench);
        root.setMinSize(0, 0);
        turn(first);
    }

    @Override
    public void turn(int by) {
        if (index + by < 0 || index + by >= sequence.slides().size()) {
            return;
        }
        index += by;
        Sequence.Slide slide = sequence.slides().get(index);
        question.setText(slide.question());
        counter.setText((index + 1) + " / " + sequence.slides().size());
        back.setDisable(index == 0);
        next.setDisable(index + 1 == sequence.slides().size());
        bench.open(
                Opening.of(slide.setup()).playing(true, slide.speed()),
                new Offer(false, slide.controls(), false, slide.plots(), List.of()));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public String title() {
        return say("home.tab.DEMONSTRATIONS");
    }

    @Override
    public Optional<Workbench> bench() {
        return Optional.of(bench);
    }

    @Override
    public void close() {
        bench.close();
    }
}
