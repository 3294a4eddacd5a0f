package org.swarmschool.lesson;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Script;

/** The presets of the model with no rules of its own, as starts for a student's model. Internal. */
public final class Gallery {
    private static final String MODEL = "own";

    /** These are alike everywhere, so a part of them fills the card. */
    private static final Set<String> CLOSE_UP =
            Set.of("slime", "termites", "physarum", "hunters", "vicsek", "hawks", "sheepdog");

    /** Steps for the covers of runs that are over before half their length. */
    private static final Map<String, Integer> EARLY = Map.of("sheepdog", 130);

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
        Model<?> model = Catalogue.model(setup.run().model());
        String preset = setup.run().preset();
        Setup later = setup.step() > 0
                ? setup
                : setup.at(EARLY.getOrDefault(preset, model.preset(preset).steps() / 2));
        return setup.run().model().equals(MODEL) && CLOSE_UP.contains(preset)
                ? later.through(later.camera().zoomed(1.8))
                : later;
    }
}
