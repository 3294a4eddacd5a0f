package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.CourseTexts;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.PageTools;
import org.swarmschool.lesson.Roster;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SequenceFile;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.Job;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Words;
import org.swarmschool.study.CourseOrder;
import org.swarmschool.study.ToolChoice;
import org.swarmschool.web.Chores;
import org.swarmschool.web.Dom;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Navigator;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** The top bar, and the home page or the lesson's page that the address names. */
final class Site {
    /** Stands for a page's id in the address of a lesson's summary. */
    private static final String SUMMARY = "~summary";

    /** Stands for a lesson's id in the address of a sandbox. A preset follows it. */
    static final String SANDBOX = "~sandbox";

    private static final String THEME = "theme";
    private static final String LANGUAGE = "language";

    final Optional<Scorm> platform = Scorm.find(this::showState);
    final Students students = new Students(this::showState);
    final NotePictures pictures = new NotePictures(() -> {
        this.picturesUnsaved = true;
        showState();
    });
    private final HTMLElement bar = Dom.find("bar");
    private final HTMLElement screen = Dom.find("screen");
    private final Notebook notebook = new Notebook(this);
    private boolean picturesUnsaved;
    private Optional<Course> course = Optional.empty();
    private Optional<BenchView> view = Optional.empty();

    /** The run of a note, which the sandbox opens once. */
    private Optional<Setup> noted = Optional.empty();

    void start() {
        Start.speak(language());
        storage().update(same -> same); // finds out whether saving works
        for (String event : List.of("storage", "pageshow")) {
            Dom.on(Window.current(), event, () -> {
                storage().reload();
                KeptText.follow();
                showState();
            });
        }
        Dom.<Event>hear(Window.current(), "beforeunload", event -> {
            if (storage().progress().hasWork() && platform.map(Scorm::hasUnsent).orElseGet(this::hasUnsaved)) {
                event.preventDefault(); // the browser then asks
            }
        });
        showTheme();
        Dom.add(screen, "p.loading", say("loading"));
        Dom.on(Window.current(), "hashchange", this::route);
        Dom.<KeyboardEvent>hear(HTMLDocument.current(), "keydown", event -> view.ifPresent(open -> open.press(event)));
        Dom.<Event>hear(
                HTMLDocument.current(),
                "click",
                event -> Optional.ofNullable(Dom.closest(event, "[data-term]"))
                        .ifPresent(link -> explain(link.getAttribute("data-term"))));
        notebook.acceptDrops();
        Job<Course> reading = CourseTexts.reading(Dom::carried);
        Chores.start(reading, () -> openEarly(reading.result()), read -> {
            course = Optional.of(read);
            platform.ifPresent(attempt -> attempt.connect(read.lessons()));
            if (page().filter(open -> !open.atEnd()).isEmpty()) {
                route();
            }
        });
    }

    Storage storage() {
        return platform.map(attempt -> attempt.storage).orElseGet(students::keeper);
    }

    /** Changes whose work is open, and starts again from the home page. */
    void changeStudent(Consumer<Roster> change) {
        change.accept(students);
        Window.current().getHistory().replaceState(null, "", "#");
        route();
    }

    void exportReport() {
        notebook.export();
    }

    /** The student's choice, or the teacher's, or the browser's. */
    private String language() {
        return Stream.of(
                        storage().progress().preferences().getOrDefault(LANGUAGE, ""),
                        Dom.carried("language")
                                .filter(code -> !code.equals("en"))
                                .orElse(""),
                        Navigator.getLanguage().split("-", 2)[0])
                .filter(languages()::containsKey)
                .findFirst()
                .orElse("en");
    }

    /** Their names, by their codes. */
    private static Map<String, String> languages() {
        Map<String, String> names = new LinkedHashMap<>();
        Stream.of(Dom.carried("languages").orElseThrow().split(","))
                .map(each -> each.split("=", 2))
                .forEach(each -> names.put(each[0], each[1]));
        return names;
    }

    private void addLanguages() {
        HTMLSelectElement list = Dom.named((HTMLSelectElement) Dom.add(bar, "select#language"), say("menu.language"));
        languages().forEach((code, name) -> Dom.add(list, "option", name).setAttribute("value", code));
        list.setValue(Words.language().code());
        Dom.on(list, "change", () -> {
            String code = list.getValue();
            storage().update(progress -> progress.preferring(LANGUAGE, code));
            list.setDisabled(true);
            Start.speak(code);
            Chores.start(CourseTexts.reading(Dom::carried), () -> {}, read -> {
                course = Optional.of(read);
                route();
                Optional.ofNullable(Dom.find("language")).ifPresent(HTMLElement::focus);
                Dom.notice(say("language.note"));
            });
        });
    }

    /** A lesson that the address names need not wait for the later chapters to be read. */
    private void openEarly(Course soFar) {
        if (platform.isEmpty()
                && view.isEmpty()
                && soFar.lessons().stream().anyMatch(lesson -> (hash() + "/").startsWith(lesson.id() + "/"))) {
            course = Optional.of(soFar);
            route();
        }
    }

    List<Lesson> lessons() {
        return course.map(Course::lessons).orElse(List.of());
    }

    Optional<BenchView> view() {
        return view;
    }

    private Optional<LessonView> page() {
        return view.filter(LessonView.class::isInstance).map(LessonView.class::cast);
    }

    static List<Sequence.Slide> gallery() {
        return SequenceFile.parse(Dom.carried("gallery").orElseThrow(), tr("The page"))
                .slides();
    }

    void openRun(Setup setup) {
        noted = Optional.of(setup);
        Window.current()
                .getHistory()
                .pushState(null, "", "#" + SANDBOX + "/" + setup.run().preset());
        route();
    }

    private Optional<BenchView> sandbox(String preset) {
        Optional<Setup> run = noted;
        noted = Optional.empty();
        return run.<BenchView>map(setup -> new SandboxView(this, screen, setup, opening -> opening))
                .or(() -> gallery().stream()
                        .filter(slide -> slide.question().equals(preset))
                        .findFirst()
                        .map(slide -> new SandboxView(
                                this,
                                screen,
                                slide.setup().plotting(slide.plots()),
                                opening -> opening.playing(true, slide.speed()))));
    }

    Theme theme() {
        String chosen = storage()
                .progress()
                .preferences()
                .getOrDefault(THEME, Dom.prefers("(prefers-color-scheme: dark)") ? "DARK" : "");
        return chosen.equals("DARK") ? Theme.DARK : Theme.LIGHT;
    }

    /** The address of a page; or of the summary, for the place after the last page. */
    static String address(Lesson lesson, int place) {
        return "#" + Window.encodeURIComponent(lesson.id()) + "/"
                + (place < lesson.pages().size() ? lesson.pages().get(place).id() : SUMMARY);
    }

    static HTMLElement link(HTMLElement parent, String selector, String words, String address) {
        HTMLElement link = Dom.add(parent, "a" + selector, words);
        link.setAttribute("href", address);
        return link;
    }

    /** Opens a dialog over the page, and gives its content to fill. */
    static HTMLElement dialog(String style, String title) {
        HTMLElement dialog = Dom.named(Dom.add(HTMLDocument.current().getBody(), "dialog" + style), title);
        HTMLElement head = Dom.add(dialog, "div.row");
        Dom.add(head, "h2", title);
        Dom.iconButton(head, "", "close", say("close"), () -> close(dialog));
        Dom.on(dialog, "close", dialog::delete);
        Dom.<Event>hear(dialog, "mousedown", event -> {
            if (dialog.equals(event.getTarget())) {
                close(dialog);
            }
        });
        HTMLElement content = Dom.add(dialog, "div.content");
        content.setTabIndex(0);
        open(dialog);
        return content;
    }

    /** Shows what the address names, afresh. */
    void route() {
        if (course.isEmpty()) {
            return;
        }
        closeDialogs();
        Dom.notice("");
        view.ifPresent(BenchView::leave);
        screen.clear();
        String[] names = hash().split("/", 2);
        Optional<Lesson> lesson =
                lessons().stream().filter(each -> each.id().equals(names[0])).findFirst();
        String page = names.length > 1 ? names[1] : "";
        boolean sandbox = names[0].equals(SANDBOX);
        view = sandbox ? sandbox(page) : lesson.map(found -> LessonView.open(this, screen, found, place(found, page)));
        if (sandbox && view.isEmpty()) {
            Home.showGallery(screen);
        } else if (view.isEmpty()) {
            Home.show(screen, course.get(), storage());
            Dom.notice(names[0].isEmpty() ? "" : tr("This file has no lesson {0}.", Names.quote(names[0])));
        }
        HTMLDocument.current().setTitle(view.map(BenchView::title).orElse(say("name")));
        showBar(lesson, sandbox);
        Window.current().scrollTo(0, 0);
    }

    private int place(Lesson lesson, String page) {
        int named = page.equals(SUMMARY)
                ? lesson.pages().size()
                : lesson.pages().stream().map(Page::id).toList().indexOf(page);
        int place = named >= 0 ? named : new CourseOrder(storage(), lessons()).pageToOpen(lesson);
        if (named < 0) {
            Window.current().getHistory().replaceState(null, "", address(lesson, place));
        }
        return place;
    }

    private void showBar(Optional<Lesson> lesson, boolean sandbox) {
        bar.clear();
        if (sandbox && view.isPresent()) {
            link(bar, "#home", "‹ " + tr("Gallery"), "#" + SANDBOX);
        } else if (sandbox || lesson.isPresent()) {
            link(bar, "#home", "‹ " + say("bar.course"), "#");
        }
        Dom.add(
                bar,
                "b",
                sandbox ? tr("Build your own model") : lesson.map(Lesson::title).orElse(say("name")));
        if (lesson.isEmpty() && !sandbox) {
            addLanguages();
        }
        Dom.button(bar, "#who", "", () -> Students.showDialog(this)).setTitle(say("bar.who.help"));
        showState();
        ToolChoice choice = new ToolChoice(storage());
        lesson.ifPresent(any -> Dom.button(bar, "#all-tools", say("bar.tools"), () -> {
                    choice.showAll(!choice.showsAll());
                    showTools();
                })
                .setTitle(say("bar.tools.help")));
        showTools();
        Dom.button(bar, "#notebook", say("bar.notebook"), notebook::show);
        Dom.iconButton(bar, "#theme", "theme", say("bar.theme"), () -> {
            String other = (theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK).name();
            storage().update(progress -> progress.preferring(THEME, other));
            showTheme();
        });
    }

    /** The style sheet hides each tool that the body names. */
    private void showTools() {
        Set<PageTools.Tool> offered = view.map(BenchView::tools).orElse(PageTools.Tool.ALL);
        HTMLElement body = HTMLDocument.current().getBody();
        PageTools.Tool.ALL.forEach(tool -> Dom.toggle(body, "data-no-" + tool.key(), !offered.contains(tool)));
        Optional.ofNullable(Dom.find("all-tools"))
                .ifPresent(
                        all -> all.setAttribute("aria-pressed", String.valueOf(new ToolChoice(storage()).showsAll())));
    }

    private void showTheme() {
        HTMLDocument.current().getDocumentElement().setAttribute("data-theme", theme().name());
        view.ifPresent(open -> open.bench.setTheme(theme()));
    }

    private void explain(String id) {
        page().ifPresent(open -> Optional.ofNullable(open.lesson
                        .glossary()
                        .getOrDefault(id, course.orElseThrow().glossary().get(id)))
                .ifPresent(term -> open.prose.add(dialog(".term", term.name()), term.meaning())));
    }

    private boolean hasUnsaved() {
        return storage().hasUnsaved() || students.hasUnsaved() || picturesUnsaved;
    }

    /** Shows whose work is open, and a banner for as long as any of it is not being kept. */
    private void showState() {
        Optional.ofNullable(Dom.find("who"))
                .ifPresent(who ->
                        Dom.write(who, Roster.shortLabel(storage().progress().student())));
        String words = (platformWarning() + " " + storageWarning()).strip();
        HTMLElement banner = Dom.find("warning");
        if (!words.equals(Objects.requireNonNullElse(banner.getAttribute("data-words"), ""))) {
            banner.setAttribute("data-words", words);
            banner.clear();
            if (!words.isEmpty()) {
                Dom.add(banner, "span", words);
                Dom.button(banner, "", say("notebook.export"), this::exportReport);
            }
        }
    }

    private String platformWarning() {
        return platform.map(Scorm::warning)
                .or(() -> Dom.carried("scorm")
                        .map(any -> tr("No learning platform was found, so your score is not recorded there. Open this"
                                + " from your course's page, or hand in the report.")))
                .orElse("");
    }

    private String storageWarning() {
        return storage().isUnreadable()
                ? tr("The work that this browser has stored is damaged, or comes from a newer"
                        + " course. It is left as it is, so new work is not saved. Export the report"
                        + " before you leave.")
                : hasUnsaved()
                        ? tr("This browser does not save all your work: its storage is full or"
                                + " turned off. Export the report before you leave.")
                        : "";
    }

    @JSBody(script = "try { return decodeURIComponent(location.hash.slice(1)); } catch (e) { return location.hash; }")
    private static native String hash();

    @JSBody(params = "dialog", script = "dialog.showModal();")
    private static native void open(HTMLElement dialog);

    @JSBody(params = "dialog", script = "dialog.close();")
    private static native void close(HTMLElement dialog);

    @JSBody(script = "document.querySelectorAll('dialog').forEach(function (each) { each.close(); });")
    static native void closeDialogs();
}
