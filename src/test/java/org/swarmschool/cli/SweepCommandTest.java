package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    private static final String BOIDS = "sweep boids --steps 15 ";

    @TempDir
    Path folder;

    @Test
    void eachRowIsWhatRunPrintsForThatValueAndSeed() throws IOException {
        List<String> rows = rows("--vary cohesion=8,0.50 --seeds 2 --seed 7 --set noise=2");
        assertThat(rows).hasSize(5);
        assertThat(rows.get(0)).startsWith("cohesion,seed,").contains("neighbourhood");
        String printed = Outcome.of("run boids --steps 15 --set noise=2 --set cohesion=0.5 --seed 8")
                .succeeded();
        assertThat(rows.get(4))
                .isEqualTo("0.5,8,"
                        + printed.lines()
                                .map(line -> line.substring(line.indexOf('=') + 1))
                                .collect(Collectors.joining(",")));
    }

    @Test
    void theFileIsTheSameOnAnyNumberOfThreads() throws IOException {
        assertThat(rows("--vary count=60,10,30 --threads 4"))
                .hasSize(10)
                .isEqualTo(rows("--vary count=60,10,30 --threads 1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--vary cohesion|KEY=A,B,C",
                "--vary cohesio=1|cohesion",
                "--vary cohesion=1,,2|must be a number",
                "--vary cohesion=1,999|999",
                "--vary cohesion=1,1.0|twice",
                "--vary cohesion=1 --seeds 0|--seeds",
                "--vary cohesion=0,1,2,3,4,5,6,7,8,9,10 --seeds 1000|limit of 10000"
            })
    void aBadSweepIsRefusedAndWritesNothing(String flags, String cause) {
        assertThat(Outcome.of(BOIDS + flags + " --out", folder.resolve("a.csv")).refusal())
                .contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    private List<String> rows(String flags) throws IOException {
        Outcome.of(BOIDS + flags + " --out", folder.resolve("a.csv")).succeeded();
        return Files.readAllLines(folder.resolve("a.csv"));
    }
}
