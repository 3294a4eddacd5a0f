package org.swarmschool.ui.parts;

import javafx.scene.AccessibleRole;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.swarmschool.lesson.Equation;

/** A typeset equation. Within a line it stands on the text's baseline; on its own line it shrinks to fit if need be. */
public final class EquationView extends Region {
    /** TeX's letters are smaller than the window's at the same size. */
    private static final double LARGER = 1.2;

    private final ImageView view = new ImageView();
    private final Runnable typeset;
    private double enlargement = 1;
    private double width;
    private double height;
    private double baseline;

    /** Refuses with {@link BadInput} what cannot be typeset. */
    public EquationView(Host host, String latex, boolean display) {
        getChildren().add(view);
        view.setManaged(false);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(Equation.plain(latex));
        setMinWidth(0);
        typeset = () -> {
            Look look = host.look().get();
            double fine = Math.max(
                    enlargement, 2 * Math.ceil(javafx.stage.Screen.getPrimary().getOutputScaleX()));
            Equation equation = Equation.typeset(
                    latex, display, fine * LARGER * look.fontSize() * (display ? 1.08 : 1), look.theme());
            view.setImage(Pictures.of(equation.picture()));
            width = equation.picture().getWidth() / fine;
            height = equation.picture().getHeight() / fine;
            baseline = equation.baseline() / fine;
            requestLayout();
        };
        host.watchLook(this, look -> typeset.run());
    }

    /** Typesets it finely enough for a picture with so many pixels to each of the window's. */
    public void sharpen(double factor) {
        enlargement = factor;
        typeset.run();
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
        double fit = Math.min(1, getWidth() / width);
        view.setFitWidth(width * fit);
        view.setFitHeight(height * fit);
        view.relocate(Math.floor((getWidth() - width * fit) / 2), Math.floor((getHeight() - height * fit) / 2));
    }
}
