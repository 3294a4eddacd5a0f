package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lesson.SweepPlan;
import org.swarmschool.ui.lab.SweepDialog;
import org.swarmschool.ui.parts.Widgets;

/** Offers a page's sweep. */
final class SweepCard extends TaskCard {
    private final Button run;

    SweepCard(PageContext context, SweepPlan plan) {
        super(context, say("sweep.title"), Material2MZ.STACKED_LINE_CHART);
        run = Widgets.named(
                Widgets.button(
                        say("sweep.run"),
                        Material2MZ.PLAY_ARROW,
                        () -> {
                            Widgets.setAccent(runButton().orElseThrow(), false);
                            SweepDialog.run(context.host(), context.session(), context.page(), plan);
                        },
                        Styles.ACCENT),
                "page-sweep");
        run.disableProperty().bind(context.session().locked());
        getChildren().add(Widgets.text(plan.describe()));
    }

    @Override
    Optional<Button> runButton() {
        return Optional.of(run);
    }
}
