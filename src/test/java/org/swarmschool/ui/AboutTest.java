package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AboutTest {
    @Test
    void everyLibraryThatShipsIsCredited() throws IOException {
        String pom = Files.readString(Path.of("pom.xml"))
                .split("</dependencyManagement>")[1]
                .split("<build>")[0];
        List<String> shipped = Stream.of(pom.split("<dependency>"))
                .skip(1)
                .filter(dependency -> !dependency.contains("<scope>test"))
                .map(dependency -> dependency.split("</?artifactId>")[1])
                .toList();
        assertThat(shipped).hasSizeGreaterThan(10).allMatch(About.credits().toLowerCase(Locale.ROOT)::contains);
    }
}
