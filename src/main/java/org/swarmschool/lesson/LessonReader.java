package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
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
import org.swarmschool.sim.BadInput;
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

    private final Mistakes mistakes = new Mistakes();
    private final Prose prose;

    /** The ids of the pages so far, with those of pages that have mistakes. */
    private final List<String> ids = new ArrayList<>();

    private boolean lacksSection;

    private LessonReader(LessonSource source) {
        prose = mistakes.in(source::prose).orElseGet(Prose::unreadable);
    }

    /**
     * {@code commonTerms} are the ids in the course's glossary, which any lesson may link to. Refuses with a
     * {@link BadInput} that has one mistake a line.
     */
    static Lesson read(String id, LessonSource source, Set<String> commonTerms) {
        LessonReader reader = new LessonReader(source);
        reader.findUnknownTerms(commonTerms);
        Optional<Lesson> lesson =
                reader.mistakes.in(() -> reader.lesson(id, source)).flatMap(read -> read);
        reader.mistakes.requireNone();
        return lesson.orElseThrow();
    }

    private Optional<Lesson> lesson(String id, LessonSource source) {
        Json json = source.json(FILE);
        mistakes.inKeys(json, "$schema", "version", "minutes", "setup", "cover", "pages");
        json.requireVersion(VERSION);
        int minutes = mistakes.in(() -> json.whole("minutes", 1, 600, 15)).orElse(1);
        Optional<Run> base = mistakes.inKey(
                json,
                "setup",
                setup -> setup(setup.only(SetupReader.RUN_KEYS), Optional.empty())
                        .run());
        List<Page> pages = new ArrayList<>();
        for (Json entry : json.get("pages").items(1, MAX_PAGES)) {
            mistakes.in(() -> page(entry, base, json.has("setup")))
                    .flatMap(read -> read)
                    .ifPresent(page -> {
                        if (page.further() ? ids.size() == 1 : pages.stream().anyMatch(Page::further)) {
                            mistakes.add(entry.fault(tr(
                                    "Pages with \"further\": true come after all the others. Move them to the end.")));
                        }
                        pages.add(page);
                    });
        }
        Optional<Setup> first = pages.stream().findFirst().map(Page::setup);
        Optional<Setup> cover = base.or(() -> first.map(Setup::run))
                .flatMap(run -> mistakes.inKey(json, "cover", own -> setup(own, Optional.of(run))));
        String goals = optional("goals");
        String origin = optional("source");
        String notes = optional("teacher");
        List<Lesson.Part> more = prose.find("read-more").map(Prose::parts).orElse(List.of()).stream()
                .map(part -> new Lesson.Part(part.id(), part.heading(), part.body()))
                .toList();
        // Where a page finds no section, the section that is left over is most likely its own, under another id.
        prose.unused()
                .filter(section -> !(lacksSection && section.isTitle()))
                .forEach(section -> mistakes.add(
                        section.isTitle()
                                ? section.fault(tr(
                                        "No page in {0} has the id '{1}'. Add the page there, or remove this section"
                                                + " and its parts.",
                                        FILE, section.id()))
                                : section.notUsed()));
        return cover.or(() -> first)
                .map(scene -> new Lesson(
                        id,
                        prose.heading(),
                        prose.body(),
                        minutes,
                        goals,
                        origin,
                        notes,
                        scene,
                        List.copyOf(pages),
                        glossary(prose),
                        more,
                        new Illustrations(source)));
    }

    static Map<String, Lesson.Term> glossary(Prose prose) {
        return prose.find("glossary").map(Prose::parts).orElse(List.of()).stream()
                .collect(Collectors.toUnmodifiableMap(Prose::id, term -> new Lesson.Term(term.heading(), term.body())));
    }

    static Setup setup(Json json, Optional<Run> base) {
        return SetupReader.setup(json.only(SetupReader.SETUP_KEYS), base, ClaimReader.MAX_STEPS);
    }

    /** {@code buildsOnBase} is true even if the lesson's own setup has a mistake, so that {@code base} is empty. */
    private Optional<Page> page(Json json, Optional<Run> base, boolean buildsOnBase) {
        int before = mistakes.count();
        mistakes.inKeys(
                json,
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
        Optional<String> id = mistakes.in(() -> json.get("id").text());
        if (id.filter(ids::contains).isPresent()) {
            lacksSection = true;
            throw json.get("id").fault(tr("Another page has the id '{0}'. Rename one.", id.get()));
        }
        ids.add(id.orElse(""));
        Optional<Prose> section = id.flatMap(name -> mistakes.in(() -> prose.part(name)));
        lacksSection |= section.isEmpty();
        Optional<Setup> setup = buildsOnBase && (base.isEmpty() || !json.has("setup"))
                ? base.map(Setup::of)
                : mistakes.in(() -> setup(json.get("setup"), base));
        Optional<Page> page = setup.map(own -> page(json, own, section.orElseGet(Prose::unreadable)));
        if (page.isEmpty() || mistakes.count() > before) {
            section.ifPresent(Prose::excuse);
        }
        return page;
    }

    /** A part with a mistake is left out, so that the other parts can still be read. */
    private Page page(Json json, Setup setup, Prose words) {
        Run run = setup.run();

        List<Parameter<?>> controls = mistakes.inEach(json, "controls", MAX_CONTROLS, key -> control(key, setup));
        Optional<List<String>> plots = mistakes.in(() -> PlotSpec.read(json, setup.plots()));
        List<Metric> metrics = setup.runs().stream()
                .flatMap(each -> Catalogue.model(each.model()).metrics(each).stream())
                .toList();
        int most = ClaimReader.MAX_ITEMS;
        return new Page(
                words.id(),
                words.heading(),
                words.body(),
                new Page.Bench(
                        setup,
                        controls,
                        plots.orElse(List.of()),
                        plots.flatMap(all -> mistakes.inKey(json, "large", key -> largePlot(key, all)))
                                .orElse(""),
                        mistakes.inEach(
                                json,
                                "readouts",
                                most,
                                key -> key.named(name -> Names.find("metric", name, metrics, Metric::key))),
                        mistakes.in(() -> json.truth("play", true)).orElse(true),
                        mistakes.in(() -> json.number("speed", 0.1, 64, 1)).orElse(1.0),
                        mistakes.inKey(json, "sweep", sweep -> SweepJson.OF_PAGE.read(sweep, run)),
                        mistakes.in(() -> PageTools.read(json, run, words)).orElse(PageTools.NONE)),
                new Page.Tasks(
                        mistakes.inKey(
                                json, "prediction", prediction -> ClaimReader.prediction(prediction, run, words)),
                        mistakes.inKey(json, "curve", curve -> CurveReader.read(curve, run, words)),
                        mistakes.inKey(
                                json, "challenge", challenge -> ClaimReader.challenge(challenge, run, controls, words)),
                        mistakes.inEach(json, "calculations", most, each -> CalculationReader.read(each, run, words)),
                        mistakes.inEach(json, "quiz", most, question -> question(question, words)),
                        mistakes.inEach(json, "explain", most, id -> words.part(id.text())).stream()
                                .map(part -> new OpenQuestion(part.id(), part.heading(), part.body()))
                                .toList(),
                        mistakes.inEach(json, "claims", most, claim -> ClaimReader.claim(claim, run))),
                new Page.Status(
                        mistakes.in(() -> json.truth("further", false)).orElse(false),
                        mistakes.in(() -> json.whole("revision", 1, 1000, 1)).orElse(1),
                        mistakes.in(() -> json.whole("added", 1, 1000, 1)).orElse(1)));
    }

    private static String largePlot(Json json, List<String> plots) {
        String name = PlotSpec.entry(json);
        return json.checked(() -> Names.find("plot of this page", name, plots, plot -> plot));
    }

    /** The parameters that the key "controls" names, of either run of a setup. */
    static List<Parameter<?>> controls(Json json, Setup setup) {
        return json.list("controls", MAX_CONTROLS).stream()
                .<Parameter<?>>map(key -> control(key, setup))
                .toList();
    }

    private static Parameter<?> control(Json key, Setup setup) {
        List<Parameter<?>> parameters = setup.runs().stream()
                .flatMap(run -> {
                    Model<?> model = Catalogue.model(run.model());
                    return Stream.concat(model.parameters(run.start()).stream(), model.ruleText().stream());
                })
                .toList();
        return key.named(name -> Names.find("parameter", name, parameters, Parameter::key));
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

    private String optional(String id) {
        return prose.find(id).map(Prose::body).orElse("");
    }

    private void findUnknownTerms(Set<String> common) {
        List<String> terms = Stream.concat(common.stream(), glossary(prose).keySet().stream())
                .toList();
        prose.all().forEach(section -> {
            Matcher link = TERM_LINK.matcher(section.heading() + section.body());
            while (link.find()) {
                if (!terms.contains(link.group(1))) {
                    mistakes.add(new BadInput(
                            section.faultAt(link.group(), Names.unknown("glossary term", link.group(1), terms))));
                }
            }
        });
    }
}
