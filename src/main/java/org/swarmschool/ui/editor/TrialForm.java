package org.swarmschool.ui.editor;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.swarmschool.drawing.ChartLayout;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.editing.AskedQuestion;
import org.swarmschool.editing.Proposal;
import org.swarmschool.editing.SetGoal;
import org.swarmschool.editing.Trials;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Run;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.JobBar;
import org.swarmschool.ui.parts.NumberField;
import org.swarmschool.ui.parts.SketchView;
import org.swarmschool.ui.parts.Widgets;

/** The dialog in which the seeds are run, and a span or a goal is set on their plot. */
abstract class TrialForm {
    private static final int LEAST_STEPS = 10;

    final Host host;
    final List<Run> runs;
    private final JobBar job;
    private final SketchView plot = Widgets.named(Widgets.styled(new SketchView(), "trials"), "trials");
    private final Label verdict = Widgets.named(Widgets.text("", "seeds-say"), "verdict");
    private final Button add =
            Widgets.named(Widgets.button(tr("Add to the page"), this::accept, Styles.ACCENT), "confirm");
    private final Consumer<Proposal> accepted;
    private Optional<Trials> trials = Optional.empty();
    private Optional<Proposal> proposal = Optional.empty();
    private int steps;
    private Sketch.Point pressed = new Sketch.Point(0, 0);

    private TrialForm(Host host, List<Run> runs, Consumer<Proposal> accepted) {
        this.host = host;
        this.runs = runs;
        this.accepted = accepted;
        job = new JobBar(host);
    }

    abstract void begin(Trials made);

    /** A drag on the plot, in its own units. */
    abstract void drag(Trials made, Sketch.Point from, Sketch.Point to);

    abstract Proposal propose(Trials made);

    /** {@code plotted} are the keys of the plots on the screen, and {@code reached} the step that they show. */
    final void show(String title, String help, List<String> plotted, int reached, Node... fields) {
        List<Metric> metrics = Trials.metrics(runs);
        List<String> keys = PlotSpec.metricsIn(plotted);
        ComboBox<Metric> metric = Widgets.named(Widgets.dropDown(tr("Metric"), metrics, Metric::label), "trial-metric");
        metric.setValue(metrics.stream()
                .min(Comparator.comparing(each -> keys.contains(each.key()) ? keys.indexOf(each.key()) : keys.size()))
                .orElseThrow(() -> new BadInput(tr("These runs have no metric in common."))));
        int usual = Catalogue.model(runs.get(0).model())
                .preset(runs.get(0).preset())
                .steps();
        steps = Math.max(LEAST_STEPS, Math.min(usual, Math.max(500, reached / 100 * 100)));
        NumberField length = new NumberField(host, tr("Steps"), text -> {
            steps = (int) Math.max(LEAST_STEPS, Math.min(Trials.MAX_STEPS, number(text)));
            run(metric.getValue());
        });
        length.showValue(Integer.toString(steps));
        metric.valueProperty().addListener((property, was, now) -> run(now));
        plot.setCursor(Cursor.CROSSHAIR);
        plot.setAccessibleText(help);
        plot.setOnMousePressed(event -> point(event, true));
        plot.setOnMouseDragged(event -> point(event, false));
        HBox row = Widgets.row(Widgets.field(tr("Metric"), metric), Widgets.field(tr("Steps"), length));
        row.getChildren().addAll(fields);
        host.overlays()
                .dialog(
                        title,
                        Widgets.scrolling(Widgets.column(row, Widgets.text(help, "muted"), plot, verdict, job)),
                        job::cancel,
                        Widgets.button(say("cancel"), host.overlays()::closeDialog),
                        add);
        run(metric.getValue());
    }

    final NumberField field(String name, DoubleConsumer set) {
        return new NumberField(host, name, text -> {
            set.accept(number(text));
            refresh();
        });
    }

    private void run(Metric metric) {
        int length = steps;
        trials = Optional.empty();
        refresh();
        job.start(effort -> Trials.of(runs, metric, length, effort), made -> {
            trials = Optional.of(made);
            begin(made);
            refresh();
        });
    }

    private void refresh() {
        proposal = trials.map(this::propose);
        plot.setVisible(proposal.isPresent());
        proposal.ifPresent(shown -> plot.show(shown.chart(), host.look().get()));
        verdict.setText(proposal.map(Proposal::verdict).orElse(""));
        add.setDisable(proposal.filter(Proposal::isSound).isEmpty());
    }

    private void point(MouseEvent event, boolean first) {
        double scale = SketchView.panelScale(host.look().get(), plot.getWidth());
        proposal.ifPresent(shown -> {
            Sketch.Point at = new ChartLayout(shown.chart(), plot.getWidth() / scale, plot.getHeight() / scale)
                    .valueAt(event.getX() / scale, event.getY() / scale);
            pressed = first ? at : pressed;
            drag(trials.orElseThrow(), pressed, at);
            refresh();
        });
    }

    private void accept() {
        proposal.filter(Proposal::isSound).ifPresent(sound -> {
            proposal = Optional.empty();
            host.overlays().closeDialog();
            accepted.accept(sound);
        });
    }

    private static double number(String text) {
        return Numbers.parse(text).orElseThrow(() -> new BadInput(tr("{0} is not a number.", Names.quote(text))));
    }

    /** "Ask this": the teacher picks a span. */
    static final class Ask extends TrialForm {
        private double from;
        private double to;
        private final NumberField first = field(tr("From step"), step -> from = step);
        private final NumberField last = field(tr("To step"), step -> to = step);

        Ask(Host host, List<Run> runs, Consumer<Proposal> accepted) {
            super(host, runs, accepted);
        }

        void show(List<String> plotted, int reached) {
            show(
                    tr("Ask this"),
                    tr("Drag across the plot to choose the steps that count. The bands show all seeds."),
                    plotted,
                    reached,
                    Widgets.field(tr("From step"), first),
                    Widgets.field(tr("To step"), last));
        }

        @Override
        void begin(Trials made) {
            from = made.steps() / 2.0;
            to = made.steps();
        }

        @Override
        void drag(Trials made, Sketch.Point start, Sketch.Point end) {
            double unit = Math.max(1, Numbers.roundStep(made.steps() / 60.0));
            if (Math.abs(start.x() - end.x()) >= unit) {
                from = unit * Math.rint(start.x() / unit);
                to = unit * Math.rint(end.x() / unit);
            }
        }

        @Override
        Proposal propose(Trials made) {
            int low = (int) Math.max(0, Math.min(made.steps(), Math.min(from, to)));
            int high = (int) Math.max(0, Math.min(made.steps(), Math.max(from, to)));
            first.showValue(Integer.toString(low));
            last.showValue(Integer.toString(high));
            return new AskedQuestion(made, low, high);
        }
    }

    /** "Make this a challenge": the teacher picks a level. */
    static final class Goal extends TrialForm {
        private double level;
        private final NumberField typed = field(tr("Goal"), value -> level = value);

        Goal(Host host, List<Run> runs, Consumer<Proposal> accepted) {
            super(host, runs, accepted);
        }

        void show(List<String> plotted, int reached) {
            show(
                    tr("Make this a challenge"),
                    tr("Click on the plot to set the goal. Your settings"
                            + " hold from the start, and the bands show all seeds."),
                    plotted,
                    reached,
                    Widgets.field(tr("Goal"), typed));
        }

        @Override
        void begin(Trials made) {
            level = SetGoal.usualLevel(made);
        }

        @Override
        void drag(Trials made, Sketch.Point start, Sketch.Point end) {
            level = Numbers.rounded(end.y(), 2).doubleValue();
        }

        @Override
        Proposal propose(Trials made) {
            typed.showValue(Numbers.local(Numbers.exact(level)));
            return new SetGoal(made, level);
        }
    }
}
