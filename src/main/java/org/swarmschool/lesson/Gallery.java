package org.swarmschool.lesson;

import java.util.Comparator;
import java.util.List;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Script;

/** The presets of the model with no rules of its own, as starts for a student's model. Internal. */
public final class Gallery {
    private static final String MODEL = "own";

    private Gallery() {}

    /** A scene for each preset, with the plots and the pace of its demonstration. The classic models come first. */
    public static Sequence all() {
        Model<?> model = Catalogue.model(MODEL);
        List<Sequence.Slide> shown = Sequence.demonstrations().slides();
        return new Sequence(model.presets().stream()
                .sorted(Comparator.comparing(preset ->
                        preset.edit().script().map(Script::founding).orElse("").isEmpty()))
                .map(preset -> {
                    Setup setup = Setup.of(model.run(preset));
                    Sequence.Slide like = shown.stream()
                            .filter(each -> each.setup().run().model().equals(MODEL)
                                    && each.setup().run().preset().equals(preset.id()))
                            .findFirst()
                            .orElse(Sequence.Slide.of(setup));
                    return new Sequence.Slide(preset.id(), setup, List.of(), like.plots(), like.speed());
                })
                .toList());
    }

    public static Preset preset(Sequence.Slide slide) {
        return Catalogue.model(MODEL).preset(slide.setup().run().preset());
    }

    /** For a card's picture. A scene that opens at its start is shown later, when there is something to see. */
    public static Setup cover(Setup setup) {
        return setup.step() > 0
                ? setup
                : setup.at(Catalogue.model(setup.run().model())
                                .preset(setup.run().preset())
                                .steps()
                        / 2);
    }
}
