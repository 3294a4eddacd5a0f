package org.swarmschool.ui.controls;

import javafx.scene.Node;
import org.swarmschool.sim.Settings;

/** Shows a value and lets the user change it. Showing a value must not report it as a change. */
interface Editor {
    Node node();

    void show(Settings settings);
}
