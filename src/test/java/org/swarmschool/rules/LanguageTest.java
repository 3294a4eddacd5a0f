package org.swarmschool.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Equation;
import org.swarmschool.lesson.EquationLines;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;

class LanguageTest {
    private static final Model<?> OWN = Catalogue.model("own");

    private static double valueOf(String formula) {
        return valueOf(formula, "");
    }

    private static double valueOf(String formula, String linesAbove) {
        Run run = OWN.run("blank", 1).with(OWN.edit("count=1", "rules=" + linesAbove + "\nmetric m = " + formula));
        return Playhead.start(OWN, run, Workers.ONE).measure().get("m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3 - 4 / 8 | 6.5
            -2^2 | -4
            2^3^2 | 512
            2^-1 | 0.5
            8 - 2 - 1 | 5
            if 1 < 2 and not 2 <= 1 or 1 != 1 then 3 else 4 | 3
            if 2 >= 3 then 1 else if 2 > 1 and 1 == 1 then 2 else 3 | 2
            (if step == 0 then 0 else velocity).x | 0
            length(vec(3, 4, 0) + 0) | 5
            length(unit(0)) | 0
            dot(vec(1, 2, 3), vec(4, 5, 6)) | 32
            cross(vec(1, 0, 0), vec(0, 1, 0)).z | 1
            limit(vec(3, 4, 0), 1).y + limit(vec(3, 4, 0), 9).y | 4.8
            turn(vec(1, 7, 0), pi / 2).z | -1
            mod(-1, 3) + floor(-0.5) + abs(-2) + min(1, 2) + max(1, 2) | 6
            atan2(1, 0) / pi + sqrt(9) + log(exp(2)) + tan(0) + sin(0) + cos(0) | 6.5
            length(direction()) | 1
            count() + mean(distance) + length(nearest(offset)) + sum(1) | 0
            1 / (count - 1) | 0
            viewRadius + .5e1 | 8
            round(2.5) + round(-2.5) + round(0.4) + acos(-1) / pi + asin(1) / pi | 2.5
            acos(1 + 1e-15) + 1 | 1
            """)
    void formulasHaveTheirUsualMeaning(String formula, double expected) {
        assertThat(valueOf(formula)).isCloseTo(expected, within(1e-12));
    }

    /** The text at fault stands between « and ». */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            force a = «velocty» | Did you mean 'velocity'?
            force a = «lenght»(velocity) | Did you mean 'length'?
            «forse» a = 0 | Did you mean 'force'?
            force a = «velocity + 1» | A number and a vector cannot be added
            a = «2t» | write 2 * t
            a = if t «=» 1 then 1 else 0 | write ==
            a = «0,5» | with a point
            a = «max(t, 0,5)» | with a point
            a = «“»t” | no quotes
            a = «−»1 | Type - in its place
            force a = «3» | A force needs a vector
            force a = «offset» | inside sum
            a = sum(«count()») | inside one another
            a = «(»1 + 2 | never closed
            a = if t < 1 then 1«» | 'else'
            a = «b»;b = 1 | not known until line 2
            a = 1;  «b» = 2 | indented
            a = 1;«a» = 2 | already given on line 1
            slider a = «9» from 0 to 1 | within its range
            set «count» = 3 | restart
            set viewRadius = «id» | one value for all
            «cost» = 1 | That is for pso
            next «age» = 1 | memory age = 0
            a = «pow»(t, 2) | Write a^b
            a = «mag»(velocity) | Write length(v)
            a = «sign»(t) | if a < 0 then -1
            a = «uni»(velocity) | Did you mean 'unit'?
            a = «uni» | Did you mean 'unit'?
            a = «e»^t | exp(a)
            a = «xcor» | position.x
            a = «np.sqrt»(2) | Leave out 'np.'
            a = velocity.«mag»() | Write length(v)
            a = «sin» t | needs brackets
            a = random-«float» 2 | 2 * random()
            a = «random(-1,1)» | 2 * random() - 1
            a = «vec(1,2)» | vec(1, 0, 2)
            a = «q» | Give it a value on a line above
            a = «wobble»(t) | The functions are
            «let» a = 1 | Leave out 'let'
            «push» a = 1 | A line is NAME = formula
            force a = velocity «label» "A" | Only a slider, or what can be plotted
            metric a = t «unit» s | in double quotes
            """)
    void aMistakeIsNamedAndMarked(String marked, String advice) {
        String text = marked.replace(';', '\n').replaceAll("[«»]", "");
        assertThatThrownBy(() -> OWN.dialect().read(text)).isInstanceOfSatisfying(RuleFault.class, fault -> {
            assertThat(fault.problem()).contains(advice);
            assertThat(List.of(fault.start(), fault.end()))
                    .containsExactly(marked.indexOf('«'), marked.indexOf('»') - 1);
        });
    }

    @Test
    void aColourCanNameItsLegend() {
        assertThat(OWN.dialect().read("colour = 1 label \"Age\"").colourLabel()).isEqualTo("Age");
        assertThat(OWN.dialect()
                        .read("marker a = vec(1, 0, 0) label \"Nest\"\nmarker b = vec(2, 0, 0)")
                        .markerLabels())
                .containsExactly("Nest", "b");
        assertThat(OWN.dialect().read("label = 1\ncolour = label").colourLabel())
                .isEqualTo("Your colour");
    }

    @Test
    void aSliderAndAMetricCanBeDescribedAndKeepTheirKeys() {
        Program program = OWN.dialect().read("""
                slider eta = 2 from 0 to 6 label "Noise #1" unit “rad”
                    help "How far <b> errs."
                label = eta
                metric m = label label "Mean noise" unit "rad" # a comment
                """);
        Parameter<?> slider = program.parameters().get(0);
        assertThat(List.of(slider.key(), slider.label(), slider.symbol(), slider.unit()))
                .containsExactly("eta", "Noise #1", "η", "rad");
        assertThat(slider.help()).startsWith("How far <b> errs.");
        Metric metric = program.metrics().get(0);
        assertThat(List.of(metric.key(), metric.label(), metric.brief(2))).containsExactly("m", "Mean noise", "2 rad");
        assertThat(metric)
                .as("a goal still finds it")
                .isEqualTo(OWN.dialect().read("metric m = 1").metrics().get(0));
        assertThat(OWN.dialect().read(program.print()).print()).isEqualTo(program.print());
    }

    @Test
    void anOldTextMayUseANewFunctionsNameAndAnAccentMayBeWrittenEitherWay() {
        assertThat(valueOf("round", "round = 3")).isEqualTo(3);
        assertThat(valueOf("round(acos)", "slider acos = 2.4 from 0 to 3")).isEqualTo(2);
        assertThat(valueOf("cafe\u0301", "caf\u00e9 = 4")).isEqualTo(4);
        assertThat(valueOf("caf\u00e9", "cafe\u0301 = 4")).isEqualTo(4);
        assertThat(valueOf("cafe\u0301 - caf\u00e9", "cafe\u0301 = 4\ncaf\u00e9 = 1"))
                .as("an old text with both")
                .isEqualTo(3);
        Settings declared = OWN.run("blank", 1)
                .with(OWN.edit("rules=slider cafe\u0301 = 1 from 0 to 9"))
                .start();
        assertThat(OWN.parameter("caf\u00e9", declared).key()).isEqualTo("cafe\u0301");
    }

    @Test
    void aTextPastALimitIsRefusedWithItsLine() {
        Map.of(
                        "\n" + "#".repeat(Limits.CHARACTERS),
                        "Line 2",
                        "\na = " + "(".repeat(3000),
                        "Line 2",
                        "\na = " + "-".repeat(3000),
                        "Line 2",
                        "\na = t" + "+t".repeat(3000),
                        "Line 2",
                        lines(21, "slider s%d = 0 from 0 to 1"),
                        "Line 21",
                        lines(400, "d%d = direction()"),
                        "Line ")
                .forEach((text, line) -> assertThatThrownBy(
                                () -> OWN.dialect().parameter().parse(text))
                        .isInstanceOf(BadInput.class)
                        .hasMessageStartingWith(line)
                        .hasMessageContaining("limit"));
    }

    private static String lines(int count, String pattern) {
        return IntStream.range(0, count).mapToObj(pattern::formatted).collect(Collectors.joining("\n"));
    }

    @Test
    void aPrintedRuleReadsBackTheSame() {
        for (int seed = 0; seed < 150; seed++) {
            String text = new AnyRules(seed).text();
            Program program = OWN.dialect().read(text);
            Program again = OWN.dialect().read(program.print());
            assertThat(again.print()).isEqualTo(program.print());
            assertThat(again.circuit.cells).as(text).isEqualTo(program.circuit.cells);
        }
    }

    @Test
    void aDamagedTextIsReadOrGivesAMessageWithAPlace() {
        List<String> pieces = List.of(
                "(", ")", ",", ".", "\n", " ", "=", "if", "else", " where ", "other", "#", "😀", "\uD83D", "1e999", "");
        int refused = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Dice dice = new Dice(seed, 1);
            StringBuilder text = new StringBuilder(new AnyRules(seed).text());
            int at = dice.below(text.length());
            text.replace(at, at + dice.below(dice.next() < 0.2 ? 2000 : 4), pieces.get(dice.below(pieces.size())));
            OWN.dialect().words(text.toString());
            try {
                OWN.dialect().read(text.toString());
            } catch (RuleFault fault) {
                refused++;
                assertThat(fault.end()).isBetween(fault.start(), text.length());
                assertThat(fault.describe(text.toString(), 0)).matches("(?s)Line [1-9]\\d*, column [1-9]\\d*: .{10,}");
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }

    @Test
    void everyFormulaCanBeTypesetInAnyScript() {
        Stream<String> scripts = Stream.of(
                        "страх", "φόβος", "恐怖", "डर", "خوف", "größe_2", "əł", "ω", "_", "ª", "𝑥", "eta")
                .map("%s = 2\nforce f = %<s^2 * velocity\nmemory m%<s = 1\na = sum(other.m%<s)"::formatted);
        Stream<String> random = IntStream.range(0, 25).mapToObj(seed -> new AnyRules(seed).text());
        Stream.concat(scripts, random)
                .flatMap(text -> OWN.dialect().read(text).lines.stream())
                .flatMap(line -> Latex.of(line).stream())
                .flatMap(latex -> Stream.concat(Stream.of(latex), EquationLines.of(latex).stream())
                        .distinct())
                .forEach(latex -> assertThat(Equation.typeset(latex, false, 8, Theme.LIGHT)
                                .picture()
                                .getWidth())
                        .isGreaterThan(5));
    }
}
