package org.swarmschool.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Rules;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Switch;
import org.swarmschool.sim.Workers;
import picocli.CommandLine.Option;

/** The flags that choose a run of a model, shared by every command that makes one. */
final class ModelSetup {
    private static final Count STEPS = Parameter.named("--steps", "Steps").count(0, Run.MAX_STEPS, 0);
    private static final Count THREADS = Parameter.named("--threads", "Threads").count(1, 256, 1);

    @Option(names = "--preset", paramLabel = "P", description = "Where to start from. Default: the model's first.")
    private @Nullable String preset;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes a parameter. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Decides every random number. Default: the preset's, usually 1.")
    private @Nullable String seed;

    @Option(names = "--steps", paramLabel = "N", description = "How far to run. Default: the preset's own length.")
    private @Nullable String steps;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Changes the speed, never the numbers. Default: every core.")
    private @Nullable String threads;

    /** A run, how far to take it, and on how many threads. */
    record Plan(Run run, int steps, Workers workers) {}

    /** Checks every flag. A parameter that was set but would do nothing is noted on {@code err}. */
    Plan plan(Rules<?> model, PrintWriter err) {
        Preset from = preset == null ? model.presets().get(0) : model.preset(preset);
        Settings edit = model.edit(assignments.toArray(String[]::new));
        Plan plan = new Plan(
                model.run(from.id(), seed == null ? from.seed() : seed(seed)).with(edit),
                steps(from.steps()),
                workers());
        edit.parameters().forEach(parameter -> noteIfIdle(parameter, plan.run().start(), err));
        return plan;
    }

    static void noteIfIdle(Parameter<?> parameter, Settings settings, PrintWriter err) {
        Optional<Switch> off = parameter.gate().filter(gate -> !settings.get(gate));
        if (off.isPresent() || !parameter.mattersUnder(settings)) {
            err.println("swarmschool: Note: " + parameter.key() + " has no effect "
                    + off.map(gate -> "while " + gate.key() + " is false.").orElse("under these settings."));
        }
    }

    boolean hasSeed() {
        return seed != null;
    }

    int steps(int standard) {
        return steps == null ? standard : STEPS.parse(steps);
    }

    Workers workers() {
        return threads == null ? Workers.ALL : new Workers(THREADS.parse(threads));
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new BadInput(
                    "--seed must be a whole number from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE + ", not "
                            + Names.quote(text) + ".",
                    e);
        }
    }
}
