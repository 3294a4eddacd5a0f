package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Workers;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void theLastRowOfTheMetricsIsWhatIsPrinted() throws IOException {
        Path file = folder.resolve("m.csv");
        String out = Outcome.of("run boids --steps 35 --metrics", file).succeeded();

        List<String> rows = Files.readAllLines(file);
        assertThat(rows).hasSize(1 + 36);
        assertThat(rows.get(0)).startsWith("step,time,neighbourhood,");
        assertThat(rows.get(1)).startsWith("0,0,");
        String[] keys = rows.get(0).split(",");
        String[] last = rows.get(36).split(",");
        assertThat(out.lines())
                .containsExactlyElementsOf(IntStream.range(2, keys.length)
                        .mapToObj(i -> keys[i] + "=" + last[i])
                        .toList());
        assertThat(Outcome.of("run boids --steps 35").succeeded()).isEqualTo(out);
    }

    @Test
    void tracksHoldEveryAgentFromStepZeroAtFullPrecision() throws IOException {
        Path file = folder.resolve("t.csv");
        Outcome.of("run boids --set count=3 --seed -7 --steps 2 --tracks", file).succeeded();

        Model<?> boids = Catalogue.model("boids");
        Playhead<?> at = Playhead.start(boids, boids.run("line-1", -7).with(boids.edit("count=3")), Workers.ONE);
        List<double[]> expected = new ArrayList<>();
        for (; at.step() <= 2; at.advance()) {
            at.agents((id, group, x, y, z, vx, vy, vz) -> expected.add(
                    new double[] {at.step(), at.clock().timeAt(at.step()), id, group, x, y, z, vx, vy, vz}));
        }
        List<String> rows = Files.readAllLines(file);
        assertThat(rows.get(0)).isEqualTo("step,time,id,group,x,y,z,vx,vy,vz");
        assertThat(rows.stream()
                        .skip(1)
                        .map(row -> Stream.of(row.split(","))
                                .mapToDouble(Double::parseDouble)
                                .toArray()))
                .hasSize(9)
                .containsExactlyElementsOf(expected);
    }

    @Test
    void everyModelWritesTheSameBytesUnderAnyLocaleAndThreadCount() throws IOException {
        Locale usual = Locale.getDefault();
        try {
            for (Model<?> model : Catalogue.MODELS) {
                List<String> written = new ArrayList<>();
                for (String language : List.of("en-GB", "de-DE", "tr-TR", "ar-EG")) {
                    Locale.setDefault(Locale.forLanguageTag(language));
                    written.add(everythingFrom("run " + model.id() + " --steps 2 --threads " + (written.size() + 1)));
                }
                assertThat(written).as(model.id()).containsOnly(written.get(0));
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aFlockLargeEnoughToShareOutGivesTheSameBytesOnAnyThreads() throws IOException {
        String line = "run boids --preset uniform --steps 3 --threads ";
        assertThat(everythingFrom(line + 3)).isEqualTo(everythingFrom(line + 1));
    }

    @Test
    void anotherSeedGivesOtherNumbers() {
        assertThat(Outcome.of("run boids --steps 5 --seed 2").succeeded())
                .isNotEqualTo(Outcome.of("run boids --steps 5").succeeded());
    }

    @Test
    void aRefusedRunHarmsNoFileAndLeavesNoneBehind() throws IOException {
        Path kept = Files.writeString(folder.resolve("kept.csv"), "earlier");
        String line = "run boids --steps 10000000 --metrics";

        assertThat(Outcome.of(line, kept, "--tracks", folder.resolve("absent/t.csv"))
                        .refusal())
                .contains("no folder");
        assertThat(Outcome.of(line, kept, "--tracks", folder).refusal()).contains("it is a folder");
        assertThat(Outcome.of(line, kept, "--tracks", folder.resolve("./kept.csv"))
                        .refusal())
                .contains("same file");
        assertThat(Outcome.of(line, "").refusal()).contains("empty");

        assertThat(kept).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("kept.csv");
    }

    private String everythingFrom(String line) throws IOException {
        Path metrics = folder.resolve("m.csv");
        Path tracks = folder.resolve("t.csv");
        return Outcome.of(line, "--metrics", metrics, "--tracks", tracks).succeeded()
                + Files.readString(metrics)
                + Files.readString(tracks);
    }
}
