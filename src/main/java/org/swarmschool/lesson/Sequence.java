package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;

/** Scenes to show a class one after another: the bundled demonstrations, or a teacher's own. */
public record Sequence(List<Slide> slides) {
    /**
     * One scene under a question.
     *
     * @param plots keys of metrics and of the model's panels
     * @param speed a factor on the normal pace
     */
    public record Slide(String question, Setup setup, List<Parameter<?>> controls, List<String> plots, double speed) {
        /** The plots are the slide's own, so its setup holds none. */
        public Slide {
            setup = setup.plotting(List.of());
        }

        /**
         * A default slide: the model's title, its first three sliders that have an effect, and the setup's plots or its
         * first metric.
         */
        public static Slide of(Setup setup) {
            Model<?> model = Catalogue.model(setup.run().model());
            Settings settings = setup.run().settingsAt(setup.step());
            return new Slide(
                    model.title(),
                    setup,
                    model.parameters(settings).stream()
                            .filter(each -> each instanceof Quantity && each.mattersUnder(settings))
                            .limit(3)
                            .toList(),
                    setup.plots().isEmpty() ? List.of(model.metrics().get(0).key()) : setup.plots(),
                    1);
        }
    }

    public static Sequence demonstrations() {
        return new Sequence(
                SequenceFile.read(new LessonSource.Bundled("").json("demonstrations.json")).slides().stream()
                        .map(slide -> new Slide(
                                tr(slide.question()), slide.setup(), slide.controls(), slide.plots(), slide.speed()))
                        .toList());
    }
}
