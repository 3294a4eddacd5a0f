package org.swarmschool.export;

import java.util.List;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Panel;

/** What an exported picture shows. */
public sealed interface Motif {
    /** The scene, or those of twins side by side. */
    record Scene(Camera camera) implements Motif {}

    /** The scene, or both twins, with plots. Its words are large enough for the back of a hall. */
    record Figure(Camera camera, List<String> plots) implements Motif {}

    /** A metric's chart or a model's own panel, by its key. */
    record Plot(String key) implements Motif {}

    /** A plot that belongs to no step of a run, such as a sweep's, with the sentences of its caption. */
    record Fixed(Panel panel, List<String> caption) implements Motif {}
}
