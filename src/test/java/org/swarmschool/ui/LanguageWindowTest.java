package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.control.ComboBox;
import javafx.scene.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Words;
import org.swarmschool.translation.MadeUpLanguage;
import org.swarmschool.translation.Translation;

class LanguageWindowTest extends WindowTest {
    private final Set<String> faults = new TreeSet<>();

    @AfterEach
    void speakEnglish() {
        Words.use(Language.ENGLISH);
    }

    @Test
    void inALanguageOfLongerWordsNothingStaysEnglishAndNothingIsCut() throws IOException {
        MadeUpLanguage.use();
        openWindow(false);
        resize(1024, 700);
        look(Stream.concat(
                        COURSE.chapters().stream().map(Course.Chapter::title),
                        COURSE.lessons().stream().map(each -> each.title() + " " + each.summary()))
                .collect(Collectors.joining(" ")));
        Lesson lesson = COURSE.lesson("five-urges");
        String prose = Files.readString(Path.of("lessons", lesson.id(), "en.md"));
        for (int page : List.of(0, 2, 5, 6, 9, 10)) {
            interact(() -> shell.showLesson(lesson, page));
            interact(() -> session().pause());
            settled();
            look(prose);
        }
        for (Model<?> model : Catalogue.MODELS) {
            openSandbox(model.id(), model.presets().get(0).id(), 0);
            look(model.run(model.presets().get(0)).start().rules().replaceAll("#.*", ""));
        }
        Model<?> own = Catalogue.model("own");
        Preset commented = own.presets().stream()
                .filter(each -> own.run(each).start().rules().contains("# "))
                .findFirst()
                .orElseThrow();
        interact(() -> shell.showRules(Opening.of(Setup.of(own.run(commented)))));
        settled();
        look(own.run(commented).start().rules().replaceAll("#.*", ""));
        openSandbox("bees", Catalogue.model("bees").presets().get(0).id(), 0);
        for (String tool : List.of("#sweep", "#notebook", "#compare", "#export")) {
            click(tool);
            settled();
            look("");
            if (tool.equals("#sweep")) {
                ComboBox<?> varied = lookup("#sweep-parameter").queryComboBox();
                for (int i = 0; i < varied.getItems().size(); i++) {
                    interact(() -> varied.getSelectionModel().selectNext());
                    String values =
                            lookup("#sweep-values").queryTextInputControl().getText();
                    assertThat(values).doesNotContain(".").matches(text -> !MadeUpLanguage.hasEnglish(text, ""));
                    interact(() -> lookup("#sweep-values")
                            .queryTextInputControl()
                            .clear()); // a long list would scroll within its field
                    look("");
                }
            }
        }
        interact(() -> new MarkScreen(shell).shown());
        look("");
        assertThat(faults).isEmpty();
    }

    @Test
    void theMenuChangesTheLanguageOfTheOpenPageAndRemembersIt() {
        openWindow(false);
        interact(() -> shell.showLesson(COURSE.lesson("five-urges"), 2));
        interact(() -> shell.chooseLanguage(Translation.named("es")));
        settled();
        assertThat(words("#left-column")).contains("Página 3", "Separación", "Siguiente");
        assertThat(home.resolve("language")).hasContent("es");
    }

    /** {@code allowed} has the words that may be English: those of a lesson's prose, or of typed rules. */
    private void look(String allowed) {
        layOut();
        interact(() -> showing(shell.overlays())
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .forEach(text -> {
                    if (MadeUpLanguage.hasEnglish(text.getText(), allowed)) {
                        faults.add("English: " + text.getText());
                    }
                    if (Pattern.compile("\\d+\\.\\d+")
                            .matcher(text.getText())
                            .results()
                            .anyMatch(number -> !allowed.contains(number.group()))) {
                        faults.add("Decimal point: " + text.getText());
                    }
                    if (text.getText().endsWith("...")) {
                        faults.add("Cut: " + text.getText());
                    }
                    Bounds place = text.localToScene(text.getLayoutBounds());
                    if (place.getMaxX() > shell.overlays().getWidth() + 1) {
                        faults.add("Outside the window: " + text.getText());
                    }
                }));
    }
}
