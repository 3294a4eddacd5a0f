package org.swarmschool.ui.scene;

import javafx.scene.Node;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Lens;

/** Draws a {@link Drawing} in the window. Both kinds take the same lens, so they frame, light and pick alike. */
interface Renderer {
    Node node();

    /** The lens has the size of the view, in the window's pixels. */
    void draw(Drawing drawing, Lens lens);
}
