package org.swarmschool.ui.parts;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Evidence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.Outcome;

/** Shows a note's sweep or rules, and offers to open its run, or to make its sweep again. Internal. */
public final class EvidenceView extends VBox {
    public EvidenceView(Host host, Evidence evidence, Consumer<Setup> open) {
        getStyleClass().add("tight");
        evidence.plot().ifPresent(plot -> {
            SketchView view = new SketchView();
            view.setMinSize(0, 14 * host.look().get().fontSize());
            view.setMaxWidth(40 * host.look().get().fontSize());
            view.setAccessibleText(plot.title());
            host.watchLook(view, look -> view.show(plot, look));
            getChildren().add(view);
        });
        if (evidence.showsRules()) {
            getChildren().add(Widgets.text(evidence.rules(), "noted-rules"));
        }
        getChildren().add(Widgets.text(evidence.caption(), "muted", "small"));
        evidence.sweep()
                .ifPresentOrElse(
                        sweep -> {
                            JobBar job = new JobBar(host);
                            sceneProperty().addListener((property, was, now) -> job.cancel());
                            getChildren()
                                    .addAll(
                                            Widgets.button(
                                                    tr("Run it again"),
                                                    Material2MZ.REPLAY,
                                                    () -> job.start(
                                                            effort -> evidence.compare(
                                                                    sweep.perform(Workers.ALL, effort, soFar -> {})),
                                                            outcome -> {
                                                                if (outcome.tone() == Outcome.Tone.WRONG) {
                                                                    job.complain(new BadInput(outcome.words()));
                                                                } else {
                                                                    job.tell(outcome.words());
                                                                }
                                                            }),
                                                    Styles.SMALL,
                                                    "run-again"),
                                            job);
                        },
                        () -> getChildren()
                                .add(Widgets.button(
                                        tr("Open this run"),
                                        Material2MZ.PLAY_ARROW,
                                        () -> open.accept(evidence.setup()),
                                        Styles.SMALL,
                                        "open-run")));
    }
}
