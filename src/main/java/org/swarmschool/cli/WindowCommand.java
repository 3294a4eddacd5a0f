package org.swarmschool.cli;

import java.util.Objects;
import org.swarmschool.sim.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

@Command(
        name = "swarmschool",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        sortSynopsis = false,
        versionProvider = WindowCommand.Version.class,
        description = "A course on swarms. With no command, opens the window.")
final class WindowCommand implements Runnable {
    private final Display display;

    @Spec
    private CommandSpec spec;

    WindowCommand(Display display) {
        this.display = display;
    }

    @Override
    public void run() {
        Mistakes.misspeltCommand(spec.commandLine()).ifPresent(message -> {
            throw new BadInput(message);
        });
        if (!display.present()) {
            throw new BadInput("There is no display to open the window on. For a picture without one, try:"
                    + " swarmschool snapshot boids --out boids.png");
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Swarm School "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
