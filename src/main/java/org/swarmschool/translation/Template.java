package org.swarmschool.translation;

import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.rules.ForeignWords;
import org.swarmschool.rules.Program;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;
import org.swarmschool.sim.Words;
import org.swarmschool.study.RuleComments;
import org.swarmschool.study.RuleDrafts;

/**
 * Runs in the build, and gathers all English that can be translated. It finds the texts in calls of {@code tr} and
 * {@code translatable} in the source. For the rest it asks every declaration for its words, in a language that notes
 * what it is asked.
 */
public final class Template {
    private static final String QUOTED = "\"((?:\\\\.|[^\"\\\\])*+)\"";
    private static final Pattern LITERAL = Pattern.compile(QUOTED);
    /** The second kind of call names what was not found, as in "Unknown preset". */
    private static final Pattern CALL =
            Pattern.compile("(?:\\b(?:tr|translatable)|Names\\.(?:find|unknown)|misspelt|\\.option)\\(\\s*((?:" + QUOTED
                    + "\\s*\\+?\\s*)++)[,)]");

    private static final String HEADER = "Content-Type: text/plain; charset=UTF-8\n";

    private final Map<String, PoFile.Entry> entries = new LinkedHashMap<>(Map.of("", new PoFile.Entry(HEADER, "")));
    private final Language noting = new Language("en", this::note, path -> Optional.empty());
    private String place = "";

    private Template() {}

    /** The arguments are the folder of the source, and the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        Template template = new Template();
        new TreeSet<>(Words.keys()).forEach(key -> template.note(Language.key(key, Words.english(key))));
        Course course = Course.bundled();
        Words.use(template.noting);
        Catalogue.MODELS.forEach(template::addModel);
        template.addCourse(course);
        template.place = "rules/Advice: follows “Unknown”";
        List.of("name", "function").forEach(template::note);
        template.place = "rules/ForeignWords: advice that follows “Write”";
        ForeignWords.inWords().forEach(template::note);
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            files.filter(file -> file.toString().endsWith(".java")
                            && !file.toString().matches(".*\\Wcli\\W.*"))
                    .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/')))
                    .forEach(template::addSource);
        }
        OutputFile.writeText(Path.of(arguments[1], Translation.TEMPLATE), PoFile.text(template.entries));
    }

    private Optional<String> note(String key) {
        if (key.matches("(?s).*\\p{L}{2}.*")) {
            entries.putIfAbsent(key, new PoFile.Entry("", place));
        }
        return Optional.empty();
    }

    private void addSource(Path file) {
        place = String.valueOf(file.getParent()).replaceAll(".*\\W", "") + "/"
                + String.valueOf(file.getFileName()).replace(".java", "");
        CALL.matcher(TextFile.read(file, 1 << 20))
                .results()
                .forEach(call -> note(LITERAL.matcher(call.group(1))
                        .results()
                        .map(part -> PoFile.unescaped(part.group(1)))
                        .collect(Collectors.joining())));
    }

    private void addModel(Model<?> model) {
        place = "model " + model.id();
        model.parameters().forEach(this::addParameter);
        for (Preset preset : model.presets()) {
            ask(preset.label(), preset.help());
            addRun(model.run(preset));
        }
        for (String example : model.dialect().examples()) {
            ask(RuleDrafts.title(example));
            addRun(model.run(model.presets().get(0))
                    .with(Settings.NONE.withText(model.dialect().parameter(), example)));
        }
    }

    private void addCourse(Course course) {
        for (Lesson lesson : course.lessons()) {
            place = "lesson " + lesson.id();
            for (Page page : lesson.pages()) {
                page.setup().runs().forEach(this::addRun);
                page.prediction()
                        .flatMap(prediction -> prediction.experiment().versus())
                        .ifPresent(this::addRun);
                page.challenge().map(Challenge::solution).ifPresent(this::addRun);
            }
            place = "a diagram in " + lesson.id() + ": keep it short";
            lesson.pictures()
                    .all(noting)
                    .forEach(image -> ask(lesson.pictures().ownSvg(image.getDestination(), noting)));
        }
        place = "demonstrations";
        Sequence.demonstrations().slides().forEach(slide -> slide.setup().runs().forEach(this::addRun));
        place = "claims on the papers";
        course.findings().forEach(finding -> finding.claims().forEach(claim -> note(claim.says())));
        place = "About";
        Translation.resource("/org/swarmschool/ui/credits.md").ifPresent(this::note);
    }

    private void addRun(Run run) {
        Model<?> model = Catalogue.model(run.model());
        model.parameters(run.start()).forEach(this::addParameter);
        addUnit(model.clock(run.start()).unit());
        ask(RuleComments.shown(run.start().rules()));
        Program.in(run.start()).ifPresent(rules -> {
            ask(rules.colourLabel());
            rules.markerLabels().forEach(Template::ask);
        });
        for (Metric metric : model.metrics(run)) {
            ask(metric.label(), metric.help());
            addUnit(metric.unit());
            metric.names().forEach(this::note);
        }
    }

    private void addParameter(Parameter<?> parameter) {
        ask(parameter.label(), parameter.help(), parameter.section());
        addUnit(parameter.unit());
        if (parameter instanceof Choice<?> choice) {
            choice.options().forEach(option -> ask(option.label()));
        } else if (parameter instanceof Table table) {
            table.columns().forEach(this::addParameter);
        }
    }

    private void addUnit(String unit) {
        ask(tr(unit), Numbers.withUnit("2", unit));
    }

    /** Asking for the words has noted them. */
    private static void ask(String... words) {
        Objects.requireNonNull(words);
    }
}
