package org.swarmschool.lab;

import java.util.List;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Run;

/** A run with the model that plays it, which for a recorded crowd is not in the catalogue. */
public record Subject(Model<?> model, Run run) {
    public static Subject of(Run run) {
        return new Subject(Catalogue.model(run.model()), run);
    }

    public static List<Subject> of(Setup setup) {
        return setup.runs().stream().map(Subject::of).toList();
    }

    public Clock clock() {
        return model.clock(run.start());
    }
}
