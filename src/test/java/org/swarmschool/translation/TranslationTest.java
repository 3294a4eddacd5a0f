package org.swarmschool.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Annotations;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Twins;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Equation;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.LessonFiles;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.ProseTranslation;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Ranges;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Switch;
import org.swarmschool.sim.Words;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.RuleComments;

class TranslationTest {
    @TempDir
    Path folder;

    @AfterEach
    void speakEnglish() {
        Words.use(Language.ENGLISH);
    }

    @Test
    void noWordInAModelsPictureBypassesTranslation() {
        MadeUpLanguage.use();
        Set<String> english = new TreeSet<>();
        for (Model<?> model : Catalogue.MODELS) {
            Settings overlays = model.parameters().stream()
                    .filter(each -> each instanceof Switch && each.effect() == Effect.VIEW)
                    .map(each -> Settings.of((Switch) each, true))
                    .reduce(Settings.NONE, Settings::with);
            for (Preset preset : model.checkpointSpacing() < 5 ? model.presets().subList(0, 1) : model.presets()) {
                Run run = model.run(preset).with(overlays);
                Twins twins = new Twins(List.of(Subject.of(run)), Workers.ALL).seek(1);
                twins.select(
                        0,
                        twins.sides(Theme.LIGHT)
                                .get(0)
                                .drawing()
                                .agents()
                                .map(Glyphs.Glyph::id)
                                .filter(id -> id >= 0)
                                .findFirst()
                                .orElse(0));
                String names = run.start().rules().replaceAll("#.*|\"[^\"]*\"", "");
                words(twins.sides(Theme.LIGHT))
                        .filter(text -> MadeUpLanguage.hasEnglish(text, names))
                        .forEach(text -> english.add(model.id() + ": " + text));
            }
        }
        assertThat(english).isEmpty();
    }

    private static Stream<String> words(List<Frame.Side> sides) {
        Drawing drawing = sides.get(0).drawing();
        Stream<Panel> panels = Stream.concat(
                Plots.panels(sides).stream(), Plots.metrics(sides).stream().map(metric -> Plots.chart(metric, sides)));
        Stream<Sketch> sketches = Stream.concat(
                Stream.of(Annotations.of(drawing, Camera.STANDARD.lens(drawing, 1200, 800, 1), true)),
                panels.map(panel -> panel.sketch(600, 300, Theme.LIGHT)));
        return Stream.of(
                        sketches.flatMap(sketch -> sketch.marks().stream())
                                .filter(Sketch.Words.class::isInstance)
                                .map(mark -> ((Sketch.Words) mark).text()),
                        drawing.explanation().stream()
                                .flatMap(why -> Stream.concat(
                                        Stream.of(why.title(), why.perceives()),
                                        why.terms().stream().flatMap(term -> Stream.of(term.label(), term.value())))),
                        drawing.explanation().stream()
                                .flatMap(why -> why.equations().stream())
                                .flatMap(latex -> Pattern.compile("\\\\(?:text|mathrm)\\{([^{}]*)}(?!\\(|\\\\left)")
                                        .matcher(latex)
                                        .results())
                                .map(words -> words.group(1)),
                        drawing.actions(Action.Handle.class).stream().map(Action.Handle::label),
                        Stream.of(sides.get(0).summary()))
                .flatMap(texts -> texts);
    }

    @Test
    void everyCommentOfAPresetIsShownTranslatedAndTheRulesMeanTheSame() {
        MadeUpLanguage.use();
        Model<?> own = Catalogue.model("own");
        List<String> texts = Stream.concat(
                        own.presets().stream()
                                .map(preset -> own.run(preset).start().rules()),
                        own.dialect().examples().stream())
                .toList();
        assertThat(texts).anyMatch(rules -> rules.contains("# ")).allSatisfy(rules -> {
            String shown = RuleComments.shown(rules);
            assertThat(shown).hasLineCount((int) rules.lines().count());
            assertThat(own.dialect().read(shown).print())
                    .isEqualTo(own.dialect().read(rules).print());
            assertThat(MadeUpLanguage.hasEnglish(shown.replaceAll("(?m)^[^#\n]*", ""), ""))
                    .as(shown)
                    .isFalse();
        });
    }

    @Test
    void aCopyThatIsMadeInSpanishHasSpanishDiagrams() {
        Translation.named("es").use();
        Lesson lesson = Course.bundled().lesson("five-urges");
        LessonFiles copy = LessonFiles.of(lesson).inLanguageOf(lesson);
        assertThat(copy.text("three-rules.svg")).contains("Cohesión").doesNotContain(">Cohesion<");
    }

    /** Unlike typed rules, which are never translated, pseudocode has lines that end in a colon. */
    @Test
    void noBlockOfPseudocodeIsLeftInEnglish() throws IOException {
        List<String> english = new ArrayList<>();
        for (Path lesson : Course.lessonFolders(Path.of("lessons"))) {
            String spanish = Files.readString(lesson.resolve("es.md"));
            Pattern.compile("(?s)```.*?```")
                    .matcher(Files.readString(lesson.resolve("en.md")))
                    .results()
                    .filter(block -> block.group().contains(":\n") && spanish.contains(block.group()))
                    .forEach(block -> english.add(lesson.toString()));
        }
        assertThat(english).isEmpty();
    }

    @Test
    void aLoneCommaAmongASweepsValuesIsADecimalSignWhereTheLanguageHasOne() {
        assertThat(Ranges.typed("0,8")).containsExactly("0", "8");
        MadeUpLanguage.use();
        assertThat(Ranges.typed("0,8")).containsExactly("0,8");
        assertThat(Ranges.typed("1,2,3")).containsExactly("1", "2", "3");
    }

    @Test
    void spanishIsCompleteAndItsEquationsCanBeTypeset() {
        Translation spanish = Translation.named("es");
        assertThat(spanish.faults()).isEmpty();
        assertThat(ProseTranslation.ofCourse())
                .flatMap(prose -> prose.faults(spanish.language()))
                .isEmpty();
        spanish.use();
        for (Lesson lesson : Course.bundled().lessons()) {
            Stream<String> texts = lesson.pages().stream()
                    .flatMap(page -> Stream.concat(
                            Stream.of(page.text()),
                            page.calculations().stream()
                                    .map(each -> each.draw(1).solution())));
            Stream.concat(texts, lesson.more().stream().map(Lesson.Part::text))
                    .flatMap(text -> Pattern.compile("\\$([^$]+)\\$")
                            .matcher(text.replace("$$", "$"))
                            .results())
                    .forEach(latex -> assertThat(Equation.typeset(latex.group(1), false, 10, Theme.LIGHT)
                                    .baseline())
                            .isPositive());
        }
        assertThat(Numbers.withUnit(Numbers.brief(1.5), "units")).isEqualTo("1,5 unidades");
        assertThat(Numbers.withUnit("1", "units")).isEqualTo("1 unidad");
        assertThat(Numbers.exact(1.5)).isEqualTo("1.5");
    }

    @Test
    void aTranslatorsFileGivesItsPluralsAndItsFaultyEntriesStayEnglish() throws IOException {
        Path file = Files.writeString(folder.resolve("ru.po"), """
            msgid ""
            msgstr "Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 :"
            " n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\\n"

            msgid "{0 step|steps}"
            msgstr "{0 шаг|шага|шагов}"

            #, fuzzy
            msgid "Cohesion"
            msgstr "Сплочение"

            msgid "Bird {0}"
            msgstr "Птица"

            msgid "Gone"
            msgstr "Нет"
            """);
        Translation russian = Translation.named(file.toString());
        russian.use();
        assertThat(Stream.of("1", "3", "11", "21", "25"))
                .map(count -> Numbers.withUnit(count, "steps"))
                .containsExactly("1 шаг", "3 шага", "11 шагов", "21 шаг", "25 шагов");
        assertThat(List.of(Words.tr("Cohesion"), Words.tr("Bird {0}", 2))).containsExactly("Cohesion", "Bird 2");
        assertThat(String.join("\n", russian.faults()))
                .contains(
                        "'Cohesion' is marked as fuzzy",
                        "'Bird {0}' has other places",
                        "'Gone' is no longer",
                        "'Alignment' is not translated");
        assertThat(russian.updated()).contains("шагов", "Нет", "msgid \"Alignment\"");
        Files.writeString(file, "msgid “Bird”");
        assertThatThrownBy(() -> Translation.named(file.toString())).hasMessageContaining("ru.po, line 1");
    }

    @Test
    void theEarlierPropertiesFilesStillWork() {
        Translation.named("tlh").use();
        assertThat(List.of(
                        Words.say("close"),
                        Catalogue.model("boids").parameter("viewRadius").label()))
                .containsExactly("SoQ", "leghmeH chuq");
    }

    @Test
    void aSectionThatIsOutdatedMissingOrHasAnotherEquationStaysEnglish() throws IOException {
        Path lesson = Examples.lessonWithEveryTaskIn(folder);
        Language german = Translation.named("de").language();
        ProseTranslation prose = ProseTranslation.in(lesson).get(0);
        Path file =
                Files.writeString(lesson.resolve("de.md"), prose.stamped(german).replaceAll("(?m)^(#+) ", "$1 DE "));
        assertThat(prose.faults(german)).isEmpty();

        Examples.replace(lesson.resolve("en.md"), "Glances spread.", "Glances travel.");
        Examples.replace(file, "[[seen]] /", "[[birds]] +");
        Files.writeString(file, Files.readString(file).replaceFirst("\\{#under-?\\w* |\\{#\\w+-under ", "{#other "));
        assertThat(String.join("\n", prose.faults(german)))
                .contains("has changed", "which the English has", "is missing", "no such section");
        Words.use(german);
        Page page = Course.bundled().loadWhole(lesson).get(0).pages().get(0);
        assertThat(page.title()).startsWith("DE ");
        assertThat(page.sentences().get(0).text()).isEqualTo("Why?");
        assertThat(page.calculations().get(0).solution()).contains("[[seen]] /");
    }
}
