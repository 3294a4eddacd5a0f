package org.swarmschool.drawing;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/** Something that a model lets the user do in its scene. Each gives an edit or a run, so it rewinds and saves. */
public sealed interface Action {
    /**
     * A thing to drag.
     *
     * @param radius how near to {@code at}, in the scene's units, a press grabs it
     * @param level whether it slides over the ground, rather than across the screen
     * @param remove the edit that takes it away; {@link Settings#NONE} if it must stay
     */
    record Handle(String label, Vec3 at, double radius, boolean level, Function<Vec3, Settings> moveTo, Settings remove)
            implements Action {}

    /**
     * A thing to add with a click on the ground, which lies at y = 0.
     *
     * @param between for a thing that can be dragged out: the edit for a drag from one point to another
     * @param brush whether a drag leaves a stroke along its way. Internal
     */
    record Placement(
            String label,
            Function<Vec3, Settings> at,
            Optional<BiFunction<Vec3, Vec3, Settings>> between,
            boolean brush)
            implements Action {
        public Placement(
                String label, Function<Vec3, Settings> at, Optional<BiFunction<Vec3, Vec3, Settings>> between) {
            this(label, at, between, false);
        }

        public Placement(String label, Function<Vec3, Settings> at) {
            this(label, at, Optional.empty());
        }
    }

    /**
     * Makes the ground answer a click that meets no agent. {@code at} gives what to choose: a number below
     * {@link Glyphs#SCENERY}, which stands for a place. Internal.
     */
    record Probe(ToIntFunction<Vec3> at) implements Action {}

    /** A run, perhaps of another model, to open in the sandbox. */
    record Link(String label, Supplier<Run> run) implements Action {}
}
