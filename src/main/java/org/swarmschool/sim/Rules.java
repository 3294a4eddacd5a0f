package org.swarmschool.sim;

import java.util.List;

/**
 * A model without its picture: what can be set, what is measured, and how a run begins.
 *
 * @param <S> the state of one run
 */
public interface Rules<S extends Simulation<S>> {
    String id();

    /** In the order of their controls. */
    List<Parameter<?>> parameters();

    /** The first is the one that opens by default. */
    List<Preset> presets();

    /** The most telling first: the sandbox plots those. */
    List<Metric> metrics();

    /** May depend only on parameters that restart the run. */
    Clock clock(Settings settings);

    /** The state at step 0. */
    S start(Moment moment);

    /** Steps between the copies kept for rewinding: fewer where a step is slow. */
    default int checkpointSpacing() {
        return 25;
    }

    default Parameter<?> parameter(String key) {
        return Names.find(id() + " parameter", key, parameters(), Parameter::key);
    }

    default Preset preset(String name) {
        return Names.find(id() + " preset", name, presets(), Preset::id);
    }

    default Metric metric(String key) {
        return Names.find(id() + " metric", key, metrics(), Metric::key);
    }

    /** A run of a preset, with nothing changed. */
    default Run run(Preset preset) {
        return run(preset.id(), preset.seed());
    }

    default Run run(String preset, long seed) {
        return new Run(
                id(),
                preset,
                Settings.standard(parameters()).with(preset(preset).edit()),
                seed,
                List.of());
    }

    /** An edit from texts of the form {@code key=value}. */
    default Settings edit(String... assignments) {
        Settings edit = Settings.NONE;
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length != 2) {
                throw new BadInput("Expected KEY=VALUE, not " + Names.quote(assignment) + ".");
            }
            edit = edit.withText(parameter(sides[0].strip()), sides[1]);
        }
        return edit;
    }
}
