package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.swarmschool.lab.Evidence;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.report.Html;
import org.swarmschool.report.Report;
import org.swarmschool.report.Work;
import org.swarmschool.sim.Jobs;
import org.swarmschool.sim.Words;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.Notes;
import org.swarmschool.study.PredictionTask;
import org.swarmschool.study.ProgressJoin;
import org.swarmschool.web.Chores;
import org.swarmschool.web.Dom;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;

/** The student's notes and pictures, and the report that carries all work to a teacher or to another computer. */
final class Notebook {

    private static final String PNG = "data:image/png;base64,";

    private final Site site;

    /** What brings each removed note back, newest first. */
    private final List<Runnable> removals = new ArrayList<>();

    Notebook(Site site) {
        this.site = site;
    }

    void show() {
        HTMLElement content = Site.dialog(".drawer", say("notebook.title"));
        removals.clear();
        if (student().isEmpty()) {
            addNameField(content, site.storage());
        } else {
            Dom.add(content, "p.muted", say("who.open", student()));
        }
        HTMLElement report = Dom.add(content, "div.row");
        Dom.button(report, "#export.accent", say("notebook.export"), this::export);
        HTMLInputElement chooser = Dom.input(report, "#report-file", "file");
        chooser.setHidden(true);
        Dom.<Event>hear(chooser, "change", event -> readFile(event, this::offer));
        Dom.button(report, "", tr("Open a report"), chooser::click);
        HTMLElement tools = Dom.add(content, "div.row");
        HTMLElement notes = Dom.add(content, "div.notes");
        Dom.button(tools, "#add-note", say("notebook.note"), () -> add(notes, Optional.empty(), Map.of()));
        site.view().ifPresent(view -> {
            Dom.button(
                    tools,
                    "#add-picture",
                    say("notebook.picture"),
                    () -> add(
                            notes,
                            Optional.of(view.bench.picture()),
                            view.bench.setup().map(Evidence::ofFigure).orElse(Map.of())));
            view.bench
                    .setup()
                    .filter(setup ->
                            setup.run().settingsAt(setup.step()).script().isPresent())
                    .ifPresent(setup -> Dom.button(
                            tools,
                            "#add-rules",
                            tr("Add the rules"),
                            () -> add(notes, Optional.empty(), Evidence.ofRules(setup))));
            HTMLElement save = Site.link(tools, "#save-picture.button", tr("Save the picture"), "#");
            save.setAttribute("download", view.key.replace('/', '-') + ".png");
            Dom.on(save, "click", () -> save.setAttribute("href", PNG + view.bench.picture()));
        });
        loadPictures(() -> list(notes));
    }

    /** A field for the student's name, which is stored as it is typed. */
    static HTMLInputElement addNameField(HTMLElement parent, ProgressKeeper keeper) {
        HTMLInputElement name = Dom.input(Dom.add(parent, "label.field", say("notebook.name")), "#student", "text");
        name.setValue(keeper.progress().student());
        Dom.on(name, "input", () -> {
            String typed = name.getValue();
            keeper.update(progress -> progress.preferring(Progress.STUDENT, typed));
        });
        return name;
    }

    /** A report that is dropped anywhere on the page is offered. */
    void acceptDrops() {
        Dom.hear(HTMLDocument.current(), "dragover", Event::preventDefault);
        Dom.<Event>hear(HTMLDocument.current(), "drop", event -> readFile(event, this::offer));
    }

    /** A prediction that has no verdict yet is run first. */
    void export() {
        if (asksForName()) {
            return;
        }
        Storage storage = site.storage();
        List<PredictionTask> waiting = PredictionTask.unjudged(storage, site.lessons());
        Dom.notice(waiting.isEmpty() ? "" : tr("Your predictions are being checked. The report follows in a moment."));
        Chores.start(
                Jobs.each(
                        waiting.size(),
                        Workers.ONE,
                        index -> waiting.get(index).experiment().job(),
                        all -> all),
                () -> {},
                results -> {
                    IntStream.range(0, waiting.size())
                            .forEach(index -> waiting.get(index).measured(results.get(index)));
                    site.pictures.load(
                            storage.progress().notebook(),
                            () -> save(Work.of(student(), today(), storage.progress()), Report.FILE));
                });
    }

    private boolean asksForName() {
        if (student().isEmpty()) {
            Site.closeDialogs();
            show();
            HTMLElement field = HTMLDocument.current().querySelector("dialog[open] .field");
            Dom.role(Dom.add(field, "span.wrong", say("notebook.nameFirst")), "alert");
            field.querySelector("input").focus();
        }
        return student().isEmpty();
    }

    private void addProject(HTMLElement parent) {
        HTMLInputElement title =
                Dom.input(Dom.add(parent, "label.field", tr("The title of your project")), "#project-title", "text");
        title.setValue(site.storage().progress().preferences().getOrDefault(Progress.PROJECT, ""));
        Dom.on(title, "input", () -> {
            String typed = title.getValue();
            site.storage().update(progress -> progress.preferring(Progress.PROJECT, typed));
        });
        Dom.button(parent, "#export-project", tr("Export the notes alone"), () -> {
            if (!asksForName()) {
                save(Work.project(student(), today(), site.storage().progress()), Report.PROJECT_FILE);
            }
        });
    }

    /** A frame may forbid downloads, and a page cannot tell whether one happened. So there it offers another way. */
    private void save(Work work, String file) {
        Dom.notice("");
        String html = Report.html(
                work,
                site.lessons(),
                note -> site.pictures.of(note).map(Base64.getDecoder()::decode),
                Words::say,
                Prose::ofReport);
        Dom.download(file, "text/html", html);
        if (Dom.mayForbidDownloads()) {
            HTMLElement content = Site.dialog(".term", tr("Did you get the file?"));
            Dom.add(
                    content,
                    "p",
                    tr(
                            "This site may stop the download. If you did not get {0}, copy the text below, paste it"
                                    + " into a plain text editor, and save it under that name.",
                            file));
            HTMLTextAreaElement text =
                    Dom.named((HTMLTextAreaElement) Dom.add(content, "textarea#report-text"), say("report.title"));
            text.setValue(html);
            text.setReadOnly(true);
            Dom.button(content, ".accent", say("export.copy"), () -> copy(text));
        }
    }

    private void loadPictures(Runnable then) {
        site.pictures.load(site.storage().progress().notebook(), then);
    }

    private String student() {
        return site.storage().progress().student();
    }

    private void add(HTMLElement notes, Optional<String> png, Map<String, String> facts) {
        Progress.Entry note =
                Notes.fresh(site.view().map(BenchView::title).orElse(say("name")), png.isPresent(), facts);
        png.ifPresent(picture -> site.pictures.keep(note.id(), picture));
        site.storage().update(progress -> progress.noting(note));
        list(notes);
        notes.querySelector("section:last-of-type textarea").focus();
    }

    /** In the order in which they are exported. */
    private void list(HTMLElement notes) {
        List<Progress.Entry> all = site.storage().progress().notebook();
        Dom.write(notes, all.isEmpty() ? say("notebook.empty") : "");
        if (!removals.isEmpty()) {
            Dom.button(notes, "#undo.link", say("notebook.undo"), () -> {
                removals.remove(0).run();
                list(notes);
            });
        }
        all.forEach(note -> addNote(notes, note));
        if (!all.isEmpty()) {
            addProject(notes);
        }
    }

    private void addNote(HTMLElement notes, Progress.Entry note) {
        HTMLElement card = Dom.add(notes, "section.card");
        card.setAttribute("data-note", note.id());
        HTMLElement head = Dom.add(card, "div.row");
        HTMLInputElement title = Dom.named(Dom.input(head, ".note-title", "text"), tr("Heading of the note"));
        title.setValue(note.title());
        Dom.on(title, "input", () -> site.storage().update(Notes.retitle(note.id(), title.getValue())));
        for (int way : List.of(-1, 1)) {
            String style = way < 0 ? ".up" : ".down";
            Dom.named(
                    Dom.button(head, style, way < 0 ? "↑" : "↓", () -> {
                        site.storage().update(Notes.move(note.id(), way));
                        list(notes);
                        Optional.ofNullable(notes.querySelector("[data-note='" + note.id() + "'] " + style))
                                .ifPresent(HTMLElement::focus);
                    }),
                    way < 0 ? tr("Move up") : tr("Move down"));
        }
        Dom.iconButton(
                head,
                ".remove",
                "close",
                say("notebook.remove"),
                () -> remove(
                        notes,
                        Notes.withText(
                                site.storage().progress().note(note.id()).orElse(note),
                                ((HTMLTextAreaElement) card.querySelector("textarea")).getValue())));
        site.pictures.of(note).ifPresent(png -> {
            HTMLElement picture = Dom.add(card, "img");
            picture.setAttribute("alt", note.title());
            picture.setAttribute("src", PNG + png);
        });
        Evidence.of(note).ifPresent(evidence -> {
            evidence.plot()
                    .ifPresent(plot -> Dom.markup(
                            Dom.add(card, "div"),
                            new Html()
                                    .sketch(plot.sketch(420, 260, site.theme()), plot.title())
                                    .toString()));
            Dom.add(Dom.add(card, "div.prose"), "pre", evidence.rules()).setHidden(!evidence.showsRules());
            Dom.add(card, "p.muted", evidence.caption());
            if (evidence.sweep().isEmpty()) {
                Dom.button(card, ".open-run", tr("Open this run"), () -> site.openRun(evidence.setup()));
            }
        });
        Dom.named(
                        KeptText.add(
                                card,
                                Notes.MAX_LENGTH,
                                () -> Notes.text(site.storage().progress(), note),
                                edit -> site.storage().update(Notes.edit(note, edit))),
                        say("notebook.prompt"))
                .setPlaceholder(say("notebook.prompt"));
    }

    private void remove(HTMLElement notes, Progress.Entry shown) {
        Storage storage = site.storage();
        int index = Math.max(
                0,
                storage.progress().notebook().stream()
                        .map(Progress.Entry::id)
                        .toList()
                        .indexOf(shown.id()));
        storage.update(Notes.remove(shown));
        boolean kept = storage.progress().note(shown.id()).isPresent();
        if (!kept) {
            site.pictures.forget(shown.id());
            removals.add(0, () -> {
                site.pictures.of(shown).ifPresent(png -> site.pictures.keep(shown.id(), png));
                storage.update(Notes.restore(index, shown));
            });
        }
        list(notes);
        if (kept) {
            Dom.notice(say("notebook.kept"));
        } else {
            notes.querySelector("#undo").focus();
        }
    }

    private void offer(String html) {
        Site.closeDialogs();
        Dom.attempt(() -> {
            Work work = Work.in(html);
            Progress open = site.storage().progress();
            boolean strange = work.isStrangeTo(open);
            HTMLElement content = Site.dialog(".term", say("join.title"));
            Dom.add(content, "p.lines", work.invitation(open, site.lessons()));
            HTMLElement buttons = Dom.add(content, "div.row");
            if (strange && site.platform.isEmpty()) {
                Dom.button(buttons, "#apart.accent", say("join.apart"), () -> {
                    site.changeStudent(students -> students.openOrStart(work::isBy));
                    join(work, html, say("join.done.apart"));
                });
            }
            Dom.button(
                    buttons,
                    strange ? "#confirm" : "#confirm.accent",
                    say(strange ? "join.anyway" : "join.confirm"),
                    () -> join(work, html, say("join.done")));
            Dom.button(buttons, "", say("cancel"), Site::closeDialogs);
        });
    }

    private void join(Work work, String html, String done) {
        work.picturesIn(html)
                .forEach((id, png) -> site.pictures.keep(id, Base64.getEncoder().encodeToString(png)));
        site.storage().update(here -> ProgressJoin.of(here, work.progress()));
        site.route();
        Dom.notice(done);
    }

    /** The older way to copy needs no permission, which a frame may lack. */
    @JSBody(params = "area", script = "area.select(); document.execCommand('copy');")
    private static native void copy(HTMLElement area);

    @JSBody(
            script = "var now = new Date(); return new Date(now - 60000 *"
                    + " now.getTimezoneOffset()).toISOString().slice(0, 10);")
    private static native String today();

    /** Reads the file of a drop or of a chooser, up to the size that the application opens. */
    @JSBody(
            params = {"event", "then"},
            script = "var file = (event.dataTransfer || event.target).files[0];"
                    + " if (file) { event.preventDefault(); file.slice(0, 100 << 20).text().then(function (text) {"
                    + " then(text.split('\\r').join('')); }); }")
    private static native void readFile(Event event, Dom.Heard then);
}
