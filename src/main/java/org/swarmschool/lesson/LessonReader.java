package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.files.Json;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Run;

/** Reads a lesson from its two files. docs/writing-lessons.md describes them. */
final class LessonReader {
    static final String FILE = "lesson.json";

    private static final int VERSION = 1;
    private static final int MAX_PAGES = 50;
    private static final int MAX_CONTROLS = 60;
    private static final Pattern TERM_LINK = Pattern.compile("]\\(#([^)]*)\\)");

    private LessonReader() {}

    /** {@code commonTerms} are the ids in the course's glossary, which any lesson may link to. */
    static Lesson read(String id, LessonSource source, Set<String> commonTerms) {
        Json json = source.json(FILE).only("$schema", "version", "minutes", "setup", "cover", "pages");
        json.requireVersion(VERSION);
        Prose prose = source.prose();
        Optional<Run> base = json.find("setup")
                .map(setup -> setup(setup.only(SetupReader.RUN_KEYS), Optional.empty())
                        .run());
        Map<String, Page> pages = new LinkedHashMap<>();
        for (Json entry : json.get("pages").items(1, MAX_PAGES)) {
            Page page = page(entry, base, prose);
            if (page.further() ? pages.isEmpty() : pages.values().stream().anyMatch(Page::further)) {
                throw entry.fault(tr("Pages with \"further\": true come after all the others. Move them to the end."));
            } else if (pages.put(page.id(), page) != null) {
                throw entry.get("id").fault(tr("Another page has the id '{0}'. Rename one.", page.id()));
            }
        }
        Setup first = pages.values().iterator().next().setup();
        Lesson lesson = new Lesson(
                id,
                prose.heading(),
                prose.body(),
                json.whole("minutes", 1, 600, 15),
                optional(prose, "goals"),
                optional(prose, "source"),
                optional(prose, "teacher"),
                json.find("cover")
                        .map(cover -> setup(cover, Optional.of(base.orElse(first.run()))))
                        .orElse(first),
                List.copyOf(pages.values()),
                glossary(prose),
                prose.find("read-more").map(Prose::parts).orElse(List.of()).stream()
                        .map(part -> new Lesson.Part(part.id(), part.heading(), part.body()))
                        .toList(),
                new Illustrations(source));
        prose.requireAllUsed();
        requireKnownTerms(
                prose,
                Stream.concat(commonTerms.stream(), lesson.glossary().keySet().stream())
                        .toList());
        return lesson;
    }

    static Map<String, Lesson.Term> glossary(Prose prose) {
        return prose.find("glossary").map(Prose::parts).orElse(List.of()).stream()
                .collect(Collectors.toUnmodifiableMap(Prose::id, term -> new Lesson.Term(term.heading(), term.body())));
    }

    static Setup setup(Json json, Optional<Run> base) {
        return SetupReader.setup(json.only(SetupReader.SETUP_KEYS), base, ClaimReader.MAX_STEPS);
    }

    private static Page page(Json json, Optional<Run> base, Prose lesson) {
        json.only(
                "id",
                "setup",
                "controls",
                "buttons",
                "tools",
                "plots",
                "large",
                "readouts",
                "play",
                "speed",
                "prediction",
                "curve",
                "challenge",
                "quiz",
                "calculations",
                "explain",
                "further",
                "revision",
                "added",
                "sweep",
                "claims");
        Prose prose = lesson.part(json.get("id").text());
        Setup setup = base.isPresent() && !json.has("setup") ? Setup.of(base.get()) : setup(json.get("setup"), base);
        Run run = setup.run();

        List<Parameter<?>> controls = controls(json, setup);
        List<String> plots = PlotSpec.read(json, setup.plots());
        List<Metric> metrics = setup.runs().stream()
                .flatMap(each -> Catalogue.model(each.model()).metrics(each).stream())
                .toList();
        return new Page(
                prose.id(),
                prose.heading(),
                prose.body(),
                setup,
                controls,
                plots,
                json.list("readouts", ClaimReader.MAX_ITEMS).stream()
                        .map(key -> key.named(name -> Names.find("metric", name, metrics, Metric::key)))
                        .toList(),
                json.truth("play", true),
                json.number("speed", 0.1, 64, 1),
                json.find("prediction").map(prediction -> ClaimReader.prediction(prediction, run, prose)),
                json.find("challenge").map(challenge -> ClaimReader.challenge(challenge, run, controls, prose)),
                json.list("quiz", ClaimReader.MAX_ITEMS).stream()
                        .map(question -> question(question, prose))
                        .toList(),
                json.find("sweep").map(sweep -> SweepJson.OF_PAGE.read(sweep, run)),
                json.list("claims", ClaimReader.MAX_ITEMS).stream()
                        .map(claim -> ClaimReader.claim(claim, run))
                        .toList(),
                json.find("large").map(key -> largePlot(key, plots)).orElse(""),
                json.list("explain", ClaimReader.MAX_ITEMS).stream()
                        .map(id -> prose.part(id.text()))
                        .map(part -> new OpenQuestion(part.id(), part.heading(), part.body()))
                        .toList(),
                json.whole("revision", 1, 1000, 1),
                json.list("calculations", ClaimReader.MAX_ITEMS).stream()
                        .map(calculation -> CalculationReader.read(calculation, run, prose))
                        .toList(),
                json.truth("further", false),
                PageTools.read(json, run, prose),
                json.find("curve").map(curve -> CurveReader.read(curve, run, prose)),
                json.whole("added", 1, 1000, 1));
    }

    private static String largePlot(Json json, List<String> plots) {
        String name = PlotSpec.entry(json);
        return json.checked(() -> Names.find("plot of this page", name, plots, plot -> plot));
    }

    /** The parameters that the key "controls" names, of either run of a setup. */
    static List<Parameter<?>> controls(Json json, Setup setup) {
        List<Parameter<?>> parameters = setup.runs().stream()
                .flatMap(run -> {
                    Model<?> model = Catalogue.model(run.model());
                    return Stream.concat(model.parameters(run.start()).stream(), model.ruleText().stream());
                })
                .toList();
        return json.list("controls", MAX_CONTROLS).stream()
                .<Parameter<?>>map(key -> key.named(name -> Names.find("parameter", name, parameters, Parameter::key)))
                .toList();
    }

    private static Question question(Json json, Prose page) {
        String id = json.only("id", "options", "answer", "shuffle").get("id").text();
        List<Answer> answers = json.get("options").items(2, ClaimReader.MAX_ITEMS).stream()
                .map(option -> ClaimReader.answer(option.text(), id + "-", page))
                .toList();
        return new Question(
                id,
                page.part(id).heading(),
                answers,
                json.get("answer")
                        .named(name -> Names.find("option", name, answers, Answer::id))
                        .id(),
                json.truth("shuffle", false));
    }

    private static String optional(Prose prose, String id) {
        return prose.find(id).map(Prose::body).orElse("");
    }

    private static void requireKnownTerms(Prose prose, List<String> terms) {
        prose.all().forEach(section -> {
            Matcher link = TERM_LINK.matcher(section.heading() + section.body());
            while (link.find()) {
                if (!terms.contains(link.group(1))) {
                    throw section.fault(Names.unknown("glossary term", link.group(1), terms));
                }
            }
        });
    }
}
