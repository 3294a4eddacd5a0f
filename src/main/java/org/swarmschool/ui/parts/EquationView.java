package org.swarmschool.ui.parts;

import java.util.function.DoubleFunction;
import javafx.scene.AccessibleRole;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.swarmschool.lesson.Equation;

/** A typeset equation. Within a line it stands on the text's baseline; on its own line it shrinks to fit if need be. */
public final class EquationView extends Region {
    /** TeX's letters are smaller than the window's at the same size. */
    private static final double LARGER = 1.2;

    private final ImageView view = new ImageView();
    private final DoubleFunction<Equation> typesetter;
    private final boolean centred;
    private double enlargement = 1;
    private double shrunkTo = 1;
    private double width;
    private double height;
    private double baseline;

    /** Refuses with {@link BadInput} what cannot be typeset. */
    public EquationView(Host host, String latex, boolean display) {
        centred = display;
        getChildren().add(view);
        view.setManaged(false);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(Equation.plain(latex));
        setMinWidth(0);
        typesetter = size -> {
            Look look = host.look().get();
            return Equation.typeset(
                    latex, display, size * fineness() * LARGER * look.fontSize() * (display ? 1.08 : 1), look.theme());
        };
        host.watchLook(this, look -> typeset());
    }

    /** Typesets it again for an exported picture that has {@code factor} pixels per window pixel. */
    public void sharpen(double factor) {
        enlargement = factor;
        typeset();
    }

    /** Picture pixels per window pixel. */
    private double fineness() {
        return Math.max(
                enlargement, 2 * Math.ceil(javafx.stage.Screen.getPrimary().getOutputScaleX()));
    }

    private void typeset() {
        Equation equation = draw(1);
        width = view.getFitWidth();
        height = view.getFitHeight();
        baseline = equation.baseline() / fineness();
        requestLayout();
    }

    /**
     * Typesets the equation anew for each size, because shrinking a picture drops thin strokes and turns = into a
     * minus.
     */
    private Equation draw(double size) {
        Equation equation = typesetter.apply(size);
        shrunkTo = size;
        view.setImage(Pictures.of(equation.picture()));
        view.setFitWidth(equation.picture().getWidth() / fineness());
        view.setFitHeight(equation.picture().getHeight() / fineness());
        return equation;
    }

    @Override
    public double getBaselineOffset() {
        return Math.round(baseline);
    }

    @Override
    protected double computePrefWidth(double forHeight) {
        return width;
    }

    @Override
    protected double computePrefHeight(double forWidth) {
        return height;
    }

    @Override
    protected double computeMinHeight(double forWidth) {
        return height;
    }

    @Override
    protected void layoutChildren() {
        double fit = Math.max(0.1, Math.min(1, Math.floor(50 * getWidth() / width) / 50));
        if (fit != shrunkTo) {
            draw(fit);
        }
        view.relocate(
                centred ? Math.floor((getWidth() - view.getFitWidth()) / 2) : 0,
                Math.floor((getHeight() - view.getFitHeight()) / 2));
    }
}
