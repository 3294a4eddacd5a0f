package org.swarmschool.ui.parts;

import static org.swarmschool.sim.Words.say;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.swarmschool.lab.Effort;
import org.swarmschool.sim.BadInput;

/**
 * Runs one slow job at a time for a dialog, with a bar for its progress, a button to cancel it, and a line of words.
 */
public final class JobBar extends HBox {
    private final Host host;
    private final ProgressBar bar = Widgets.named(Widgets.growing(new ProgressBar(0)), "job-progress");
    private final Button stop = Widgets.named(Widgets.button(say("cancel"), this::cancel), "job-cancel");
    private final Label words = Widgets.named(Widgets.growing(Widgets.text("", "muted")), "job-words");
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private Effort effort = new Effort();
    private Optional<Thread> worker = Optional.empty();

    private final AnimationTimer meter = new AnimationTimer() {
        @Override
        public void handle(long nanos) {
            bar.setProgress(
                    effort.share() > 0 ? Math.rint(200 * effort.share()) / 200 : ProgressBar.INDETERMINATE_PROGRESS);
        }
    };

    public JobBar(Host host) {
        this.host = host;
        getStyleClass().addAll("row", "job");
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText(say("job.progress"));
        words.setPrefWidth(0);
        words.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(words, bar, stop);
        setBusy(false);
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /**
     * Starts a job, and cancels the previous one. Bad input is reported in this bar, so that the dialog stays as it is.
     */
    public <T> void start(Function<Effort, T> work, Consumer<T> then) {
        cancel();
        Effort own = new Effort();
        effort = own;
        setBusy(true);
        stop.requestFocus();
        Supplier<Runnable> outcome = () -> {
            try {
                T result = work.apply(own);
                return () -> then.accept(result);
            } catch (CancellationException e) {
                return () -> {};
            } catch (BadInput e) {
                return () -> complain(e);
            }
        };
        worker = Optional.of(Background.run(
                "job",
                outcome,
                next -> {
                    if (!own.isCancelled()) {
                        setBusy(false);
                        tell("");
                        next.run();
                    }
                },
                host));
    }

    public void cancel() {
        if (busy.get()) {
            effort.cancel();
            worker.ifPresent(Thread::interrupt);
            setBusy(false);
            tell(say("job.cancelled"));
        }
    }

    /** Cancels the job because its dialog has gone, and says so in a notice. */
    public void abandon() {
        if (busy.get()) {
            cancel();
            host.overlays().notice(say("job.abandoned"));
        }
    }

    public void tell(String text) {
        words.setText(text);
        words.pseudoClassStateChanged(PseudoClass.getPseudoClass("fault"), false);
    }

    public void complain(BadInput fault) {
        tell(String.valueOf(fault.getMessage()));
        words.pseudoClassStateChanged(PseudoClass.getPseudoClass("fault"), true);
    }

    /** The keyboard's focus must not vanish with the button, or it would fall behind the dialog. */
    private void setBusy(boolean now) {
        busy.set(now);
        if (now) {
            meter.start();
        } else {
            meter.stop();
            bar.setProgress(0);
        }
        Widgets.show(words, !now);
        if (!now && stop.isFocused()) {
            words.requestFocus();
        }
        Widgets.show(bar, now);
        Widgets.show(stop, now);
    }
}
