package org.swarmschool.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Words;

class PoFileTest {
    private static final String CZECH = """
            # Přeložila Eva.
            msgid ""
            msgstr "Content-Type: text/plain; charset=%s\\n"
            "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);\\n"

            # Short, for the bar.
            #, no-wrap
            msgid "{0 step|steps}"
            msgstr "{0 krůček|krůčky|krůčků}"

            msgid "{0 bee|bees}"
            msgstr "{0 včela|včely}"

            msgid "Mean of {0} seeds"
            msgstr "Průměr z {0}"

            # Gone since May.
            #~ msgid "Skep"
            #~ msgid_plural "Skeps"
            #~ msgstr[0] "Úl"

            #~ msgid "Cohesion"
            #~ msgstr "Soudržnost"
            """;

    @TempDir
    Path folder;

    @AfterEach
    void speakEnglish() {
        Words.use(Language.ENGLISH);
    }

    private Translation czech(String declared, String used) throws IOException {
        return Translation.toBeMade(
                Files.writeString(folder.resolve("cs.po"), CZECH.formatted(declared), Charset.forName(used)));
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-2,ISO-8859-2", "CP1250,windows-1250", "ISO-8859-2,UTF-8", "UTF-8,UTF-16"})
    void aFileIsReadInItsCharsetAndWrittenAsUtf8(String declared, String used) throws IOException {
        Translation czech = czech(declared, used);
        czech.use();
        assertThat(Numbers.withUnit("7", "steps")).isEqualTo("7 krůčků");
        assertThat(czech.updated()).contains("charset=UTF-8", "krůčků");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "made-up"})
    void aFileThatIsNotInItsCharsetIsRefused(String declared) {
        assertThatThrownBy(() -> czech(declared, "windows-1250")).hasMessageContainingAll("cs.po", declared);
    }

    @Test
    void anUpdateKeepsCommentsAndObsoleteEntriesAndASecondChangesNothing() throws IOException {
        String updated = czech("UTF-8", "UTF-8").updated();
        assertThat(updated)
                .startsWith("# Přeložila Eva.\nmsgid \"\"")
                .contains("# Short, for the bar.\n#, no-wrap\nmsgid", "\nmsgid \"Cohesion\"\nmsgstr \"Soudržnost\"")
                .contains("# Gone since May.\n#~ msgid \"Skep\"\n#~ msgid_plural \"Skeps\"\n#~ msgstr[0] \"Úl\"\n");
        assertThat(Translation.toBeMade(Files.writeString(folder.resolve("cs.po"), updated))
                        .updated())
                .isEqualTo(updated);
    }

    @Test
    void anEntryWithTooFewFormsIsNamedAndOneFromBeforeItsSingularStillWorks() throws IOException {
        Translation czech = czech("UTF-8", "UTF-8");
        assertThat(czech.faults())
                .anyMatch(fault -> fault.contains("bee|bees}' has 2 forms"))
                .noneMatch(fault -> fault.contains("Skep"));
        czech.use();
        assertThat(Words.tr("Mean of {0 seed|seeds}", 4)).isEqualTo("Průměr z 4");
    }

    @ParameterizedTest
    @CsvSource({
        "pl,2 0 1 2 2 1",
        "uk,2 0 1 2 0 1",
        "es_419,1 0 1 1 1 1",
        "pt-BR,0 0 1 1 1 1",
        "zh_Hans_CN,0 0 0 0 0 0",
        "sr@latin,2 0 1 2 0 1"
    })
    void aNewFileHasItsOwnLanguagesPlurals(String code, String forms) throws IOException {
        Path file = folder.resolve(code + ".po");
        Files.writeString(file, Translation.toBeMade(file).updated());
        Language language = Translation.named(file.toString()).language();
        assertThat(Stream.of(0, 1, 3, 12, 21, 22).map(count -> "" + language.pluralForm(count)))
                .containsExactly(forms.split(" "));
        assertThat(Translation.nameOf(code)).isNotBlank();
    }

    @Test
    void aLanguageWhosePluralsAreUnknownIsAskedForThem() {
        assertThat(Translation.toBeMade(folder.resolve("tlh.po")).faults().get(0))
                .contains("no Plural-Forms");
    }
}
