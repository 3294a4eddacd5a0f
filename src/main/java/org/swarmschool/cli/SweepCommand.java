package org.swarmschool.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.swarmschool.export.SweepCsv;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lab.Effort;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Sweep;
import org.swarmschool.lab.SweepResults;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "sweep", description = "Varies one parameter over several seeds, and writes each run's last metrics.")
final class SweepCommand implements Runnable {
    private static final Count SEEDS = Parameter.named("--seeds", "Seeds").count(1, Sweep.MAX_SEEDS, 3);

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "One that 'list' names.")
    private String id;

    @Mixin
    private ModelSetup setup = new ModelSetup();

    @Option(names = "--vary", required = true, paramLabel = "KEY=A,B,C", description = "The parameter and its values.")
    private String vary;

    @Option(names = "--seeds", paramLabel = "N", description = "How many, counting up from --seed or 1. Default: 3.")
    private String seeds = SEEDS.format(SEEDS.standard());

    @Option(
            names = "--out",
            required = true,
            paramLabel = "F",
            description = "CSV, with a row for each value and seed.")
    private Path out;

    @Override
    public void run() {
        Model<?> model = Catalogue.model(id);
        String[] sides = vary.split("=", 2);
        if (sides.length != 2 || sides[1].isBlank()) {
            throw new BadInput("--vary must be like KEY=A,B,C, not " + Names.quote(vary) + ".");
        }
        PrintWriter err = spec.commandLine().getErr();
        ModelSetup.Plan plan = setup.plan(model, err);
        Sweep sweep = new Sweep(
                new Subject(model, setup.hasSeed() ? plan.run() : plan.run().withSeed(1)),
                model.parameter(sides[0].strip()),
                List.of(sides[1].split(",", -1)),
                SEEDS.parse(seeds),
                plan.steps());
        ModelSetup.noteIfIdle(sweep.parameter(), plan.run().start(), err);
        try (OutputFile file = OutputFile.open(out)) {
            SweepResults results = sweep.perform(plan.workers(), new Effort(), soFar -> {});
            file.append(stream -> SweepCsv.write(results, stream));
            file.commit();
        }
    }
}
