package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;

class CommandsTest {
    @Test
    void listNamesEveryModel() {
        String out = Outcome.of("list").succeeded();
        Catalogue.MODELS.forEach(model -> assertThat(out).contains("  " + model.id() + " "));
    }

    @Test
    void describeNamesEveryParameterPresetAndMetric() {
        for (Model<?> model : Catalogue.MODELS) {
            String out = Outcome.of("describe", model.id()).succeeded();
            model.parameters().forEach(parameter -> assertThat(out).contains("  " + parameter.key() + " "));
            model.presets().forEach(preset -> assertThat(out).contains("  " + preset.id() + " "));
            model.metrics().forEach(metric -> assertThat(out).contains("  " + metric.key() + " "));
        }
    }

    @Test
    void helpAndVersionNeedNoOtherArgument() {
        assertThat(Outcome.of("--help").succeeded()).contains("list", "describe", "run", "snapshot");
        assertThat(Outcome.of("snapshot --help").succeeded()).contains("--out", "--seed", "--camera");
        assertThat(Outcome.of("help run").succeeded()).contains("--tracks");
        assertThat(Outcome.of("--version").succeeded()).startsWith("Swarm School ");
    }

    @Test
    void withNoDisplayTheWindowCommandPointsToSnapshot() {
        assertThat(Outcome.of("").refusal()).contains("no display", "swarmschool snapshot");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        lst                                       | Unknown command 'lst'. Did you mean 'list'?
        snapshto boids --out a.png                | Did you mean 'snapshot'?
        --verison                                 | Did you mean '--version'?
        describe                                  | MODEL
        describe biods                            | Did you mean 'boids'?
        run boids --step 3                        | Unknown flag '--step'. Did you mean '--steps'?
        run boids --seeds=3                         | Did you mean '--seed'?
        run boids --preset line1                  | Did you mean 'line-1'?
        run boids --set cohesoin=1                | Did you mean 'cohesion'?
        run boids --set cohesion=-1               | cohesion must be a number from 0 to
        run boids --set cohesion=NaN              | not 'NaN'
        run boids --set cohesion                  | Expected KEY=VALUE
        run boids --set noise=1 cohesion=1        | needs a --set of its own
        run boids --steps -1                      | --steps must be a whole number from 0 to 10000000
        run boids --steps 99999999999             | --steps must be a whole number from 0 to 10000000
        run boids --steps                         | --steps
        run boids --seed 1.5                      | --seed must be a whole number
        run boids --seed 1 --seed 2               | only once
        run boids --threads 0                     | --threads must be a whole number from 1 to 256
        snapshot boids                            | --out
        snapshot boids --otu a.png                | Did you mean '--out'?
        snapshot boids --out a.bmp                | must end in .png
        snapshot boids --out a.png --size 0x5     | each side from 16 to 8192
        snapshot boids --out a.png --size big     | like 1280x720
        snapshot boids --out a.png --camera tpo   | Did you mean 'top'?
        snapshot boids --out a.png --theme drak   | Did you mean 'dark'?
        """)
    void aMistakeGetsOneLineThatNamesItsCause(String line, String message) {
        assertThat(Outcome.of(line).refusal()).contains(message);
    }
}
