package org.swarmschool.ui.export;

import static org.swarmschool.sim.Words.say;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeType;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.PictureSize;
import org.swarmschool.lab.Effort;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Pictures;
import org.swarmschool.ui.parts.Widgets;

/**
 * Shows what an export will be: a picture on a chequered ground, which shows through where it is transparent, or text.
 */
final class Preview extends StackPane {
    private static final int SQUARE = 8;

    private final Host host;
    private final ImageView view = Widgets.named(new ImageView(), "export-preview");
    private final Rectangle chequers = new Rectangle();
    private final TextArea text = Widgets.named(Widgets.styled(new TextArea(), "code"), "export-rows");
    private Effort effort = new Effort();
    private Optional<Thread> worker = Optional.empty();

    Preview(Host host, double width, double height) {
        this.host = host;
        getStyleClass().add("preview");
        setPrefSize(width, height);
        setMinSize(0, 0);
        view.setAccessibleText(say("export.preview"));
        text.setAccessibleText(say("export.preview"));
        text.setEditable(false);
        text.setFocusTraversable(false);
        text.setVisible(false);
        getChildren().addAll(chequers, view, text);
    }

    /** The factor that fits a picture into it, in the screen's own pixels. */
    double fit(PictureSize size) {
        return Pictures.density(this)
                * Math.min(
                        (getPrefWidth() - 2 * SQUARE) / size.width(), (getPrefHeight() - 2 * SQUARE) / size.height());
    }

    void showPicture(Theme theme, Function<Effort, BufferedImage> painter) {
        next(painter, image -> {
            double width = image.getWidth() / Pictures.density(this);
            double height = image.getHeight() / Pictures.density(this);
            view.setImage(Pictures.of(image));
            view.setFitWidth(width);
            view.setFitHeight(height);
            chequers.setWidth(width);
            chequers.setHeight(height);
            chequers.setStroke(Pictures.colour(host.look().get().theme().stone()));
            chequers.setStrokeType(StrokeType.OUTSIDE);
            chequers.setFill(chequered(theme));
            text.setVisible(false);
        });
    }

    void showText(Supplier<String> writer) {
        next(any -> writer.get(), rows -> {
            text.setText(rows);
            text.setVisible(true);
        });
    }

    void cancel() {
        effort.cancel();
        worker.ifPresent(Thread::interrupt);
    }

    /** Computes the next preview in the background. The old preview is dimmed until the new one is ready. */
    private <T> void next(Function<Effort, T> work, Consumer<T> then) {
        cancel();
        Effort own = new Effort();
        effort = own;
        setOpacity(0.5);
        Supplier<Optional<T>> unlessCancelled = () -> {
            try {
                return Optional.of(work.apply(own));
            } catch (CancellationException e) {
                return Optional.empty();
            }
        };
        worker = Optional.of(Background.run(
                "preview",
                unlessCancelled,
                result -> result.filter(any -> !own.isCancelled()).ifPresent(ready -> {
                    setOpacity(1);
                    then.accept(ready);
                }),
                host));
    }

    private static Paint chequered(Theme theme) {
        WritableImage tile = new WritableImage(2 * SQUARE, 2 * SQUARE);
        for (int y = 0; y < 2 * SQUARE; y++) {
            for (int x = 0; x < 2 * SQUARE; x++) {
                tile.getPixelWriter().setArgb(x, y, (x < SQUARE) == (y < SQUARE) ? theme.background() : theme.grid());
            }
        }
        return new ImagePattern(tile, 0, 0, 2 * SQUARE, 2 * SQUARE, false);
    }
}
