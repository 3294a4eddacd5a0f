package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.SweepBook;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.lesson.Roster;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.StudentFolders;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Numbers;
import org.swarmschool.study.CourseOrder;
import org.swarmschool.translation.Translation;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.course.Covers;
import org.swarmschool.ui.course.HomePage;
import org.swarmschool.ui.course.LessonPane;
import org.swarmschool.ui.course.Notebook;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Look;
import org.swarmschool.ui.parts.Overlays;
import org.swarmschool.ui.parts.Widgets;

/** The window: it holds one screen at a time, and what the screens share. */
final class Shell implements Host {
    private final Stage stage;
    private Supplier<Course> course;
    private final UnsavedWork unsaved = new UnsavedWork(this);
    private final StudentFolders students;
    private final StringProperty student = new SimpleStringProperty();
    private final Optional<Path> dataFolder;
    private final Overlays overlays = new Overlays();
    private final ObjectProperty<Look> look;
    private final SweepBook sweeps = new SweepBook();
    private final Covers covers = new Covers();
    private final UserFiles files = new UserFiles(this);
    private final RendererWatch rendererWatch = new RendererWatch(this::chose3dByItself, this::giveUp3d);
    private final OwnLessons own;
    /** While a teacher tries a lesson as a student: where its answers go, and the way back to a page's editor. */
    private Optional<Trial> trial = Optional.empty();

    private @Nullable Screen screen;
    private boolean uses3d;
    private Launch.Rendering rendering = Launch.Rendering.AUTO;
    private HomePage.Tab tab = HomePage.Tab.COURSE;

    private record Trial(ProgressStore store, Runnable back) {}

    /** With no folder, progress is neither read nor saved. The caller must then show a screen. */
    Shell(Stage stage, Course course, Optional<Path> dataFolder, boolean uses3d) {
        this(stage, () -> course, dataFolder, uses3d);
    }

    /** The course may still be being read. It is first asked for when a screen is shown. */
    Shell(Stage stage, Supplier<Course> course, Optional<Path> dataFolder, boolean uses3d) {
        this.stage = stage;
        this.course = course;
        this.uses3d = uses3d;
        this.dataFolder = dataFolder;
        own = new OwnLessons(this, dataFolder);
        UnsavedWork watch = unsaved;
        students = new StudentFolders(dataFolder, folder -> ProgressStore.openSavingLater(folder, watch::tell));
        student.set(store().progress().student());
        student.addListener((property, was, name) -> {
            if (!name.strip().equals(store().progress().student())) {
                store().update(progress -> progress.preferring(Progress.STUDENT, name));
            }
        });
        Map<String, String> preferences = store().progress().preferences();
        Theme theme = Theme.DARK.name().equals(preferences.get("theme")) ? Theme.DARK : Theme.LIGHT;
        look = new SimpleObjectProperty<>(Look.of(theme)
                .sized(Numbers.parse(preferences.getOrDefault("textSize", "")).orElse(1)));
        Rectangle2D room = javafx.stage.Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(overlays, Math.min(1360, room.getWidth()), Math.min(820, room.getHeight() - 32));
        look.set(look.get().across(scene.getWidth()));
        Styling.apply(look.get(), scene);
        look.addListener((property, was, now) -> Styling.apply(now, scene));
        scene.focusOwnerProperty().addListener((property, was, now) -> {
            if (now != null && now.isFocusVisible()) {
                Widgets.reveal(now);
            }
        });
        scene.widthProperty().addListener((property, was, now) -> {
            if (look.get().across(now.doubleValue()).scale() != look.get().scale()) {
                look.set(look.get().across(now.doubleValue()));
            }
        });
        Shortcuts.install(this, scene);
        DoubleClickGuard.install(stage, scene);
        files.acceptDrops(scene);
        stage.setScene(scene);
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");
        stage.fullScreenProperty().addListener((property, was, full) -> {
            if (!full) {
                present(false); // the system has its own ways out, such as a Mac's green button
            }
        });
        stage.setOnCloseRequest(event -> {
            if (!unsaved.mayClose(stage::close)) {
                event.consume();
            }
        });
        stage.setOnHidden(event -> close());
    }

    @Override
    public ObjectProperty<Look> look() {
        return look;
    }

    @Override
    public boolean uses3d() {
        return uses3d;
    }

    @Override
    public Course course() {
        return course.get();
    }

    @Override
    public boolean keepsProgress() {
        return dataFolder.isPresent() && trial.isEmpty();
    }

    @Override
    public ProgressStore store() {
        return trial.map(Trial::store).orElseGet(students::keeper);
    }

    @Override
    public StringProperty student() {
        return student;
    }

    @Override
    public void exportReport() {
        Notebook.export(this, lessons(), files::showNotebook);
    }

    StudentFolders students() {
        return students;
    }

    /** Changes whose work is open, or all of that work, and starts again from the home screen. */
    void changeStudent(Consumer<Roster> change) {
        showHome(() -> change.accept(students));
    }

    /** {@code first} runs once the old screen has been closed, and can store nothing more. */
    private void showHome(Runnable first) {
        present(false);
        show(() -> {
            first.run();
            student.set(store().progress().student());
            return new HomeScreen(this, covers, own.lessons(), tab, chosen -> tab = chosen);
        });
    }

    @Override
    public SweepBook sweeps() {
        return sweeps;
    }

    @Override
    public Window window() {
        return stage;
    }

    @Override
    public Overlays overlays() {
        return overlays;
    }

    @Override
    public void report(Throwable failure) {
        if (!(failure instanceof BadInput)) {
            screen().bench()
                    .map(Workbench::session)
                    .filter(session -> session.frame().filter(Frame::playing).isPresent())
                    .ifPresent(Session::pause);
        }
        Failures.show(overlays, failure);
    }

    @Override
    public void showHome() {
        trial.map(Trial::back).orElse(() -> showHome(() -> {})).run();
    }

    /** The home screen, at its lessons. */
    void showCourse() {
        tab = HomePage.Tab.COURSE;
        showHome(() -> {});
    }

    /** Shows a lesson as a student meets it, and stores nothing. {@code edit} is given the page to go back to. */
    void showTrial(Lesson lesson, int page, Consumer<String> edit) {
        Runnable back = () -> edit.accept(screen().lesson().orElseThrow().page().id());
        show(() -> {
            trial = Optional.of(new Trial(ProgressStore.inMemory(), back));
            return BenchScreen.lesson(this, lesson, page);
        });
        overlays.notice(tr("You see what students will see. Nothing is stored."));
    }

    boolean isTrial() {
        return trial.isPresent();
    }

    OwnLessons own() {
        return own;
    }

    @Override
    public Optional<Course.Chapter> givenCourse() {
        return own.given();
    }

    @Override
    public void showLesson(Lesson lesson, int page) {
        show(() -> BenchScreen.lesson(this, lesson, page));
    }

    @Override
    public void showSandbox(Opening opening) {
        show(() -> BenchScreen.sandbox(this, opening));
    }

    @Override
    public void showRules(Opening opening) {
        showSandbox(opening);
        ((BenchScreen) screen()).editRules();
    }

    @Override
    public void showSequence(Sequence sequence, int scene) {
        show(() -> new SequenceScreen(this, sequence, scene));
        present(true);
    }

    @Override
    public void beside(String id, String title, Node content, Runnable whenClosed) {
        screen().bench()
                .ifPresentOrElse(
                        bench -> bench.drawer().open(id, title, content, whenClosed),
                        () -> Host.super.beside(id, title, content, whenClosed));
    }

    @Override
    public Optional<Lesson> lessonAfter(Lesson lesson) {
        return Stream.of(givenLessons(), course().lessons(), own.lessons())
                .filter(order -> order.contains(lesson) && trial.isEmpty())
                .findFirst()
                .flatMap(order -> new CourseOrder(store(), order).after(lesson));
    }

    /** Goes back to the lesson that the student was in the middle of, or else to the home screen. */
    void resume() {
        CourseOrder order = new CourseOrder(
                store(), own.given().map(Course.Chapter::lessons).orElse(course().lessons()));
        order.interrupted().ifPresentOrElse(lesson -> showLesson(lesson, order.pageToOpen(lesson)), this::showHome);
    }

    Screen screen() {
        return Objects.requireNonNull(screen);
    }

    UserFiles files() {
        return files;
    }

    /** Our lessons, then those of a course that was handed out, then the teacher's own. */
    List<Lesson> lessons() {
        List<Lesson> mine = own.lessons();
        Stream<Lesson> handed = givenLessons().stream()
                .filter(each -> !each.pictures().areBundled()
                        && mine.stream().noneMatch(one -> one.id().equals(each.id())));
        return Stream.of(course().lessons().stream(), handed, mine.stream())
                .flatMap(each -> each)
                .toList();
    }

    private List<Lesson> givenLessons() {
        return own.given().map(Course.Chapter::lessons).orElse(List.of());
    }

    void present(boolean on) {
        if (on != look.get().presenting()) {
            look.set(look.get().presenting(on).across(overlays.getWidth()));
            stage.setFullScreen(on);
            screen().bench().ifPresent(bench -> bench.lay(on ? bench.layoutKind() : usualLayout()));
            if (on) {
                overlays.notice(say("present.hint"));
            }
        }
    }

    /** Leaves only the scene and its sliders, at full screen, or brings the rest back. */
    void toggleSceneOnly() {
        screen().bench().ifPresent(bench -> {
            boolean bare = bench.layoutKind() == Workbench.Layout.SCENE;
            bench.lay(bare ? usualLayout() : Workbench.Layout.SCENE);
            present(true);
        });
    }

    /** Handles Escape when no control has used it: leaves a sequence, or stops presenting. */
    void stepOut() {
        if (screen() instanceof SequenceScreen) {
            showHome();
        } else {
            present(false);
        }
    }

    private Workbench.Layout usualLayout() {
        return screen() instanceof SequenceScreen ? Workbench.Layout.SLIDE : Workbench.Layout.FULL;
    }

    Launch.Rendering rendering() {
        return rendering;
    }

    void setRendering(Launch.Rendering inUse) {
        rendering = inUse;
    }

    void chooseRenderer(Launch.Rendering chosen) {
        rendering = chosen;
        uses3d = Launch.uses3d(chosen);
        screen().bench().ifPresent(Workbench::changeRenderer);
        if (chosen == Launch.Rendering.SOLID && !uses3d) {
            overlays.notice(say("renderer.later"));
        }
        remember(folder -> RendererChoice.remember(folder, chosen));
    }

    private boolean chose3dByItself() {
        return uses3d && rendering == Launch.Rendering.AUTO;
    }

    private void giveUp3d() {
        uses3d = false;
        screen().bench().ifPresent(Workbench::changeRenderer);
        overlays.notice(say("renderer.slow"));
        remember(RendererChoice::rememberSlow);
    }

    private void remember(Consumer<Path> save) {
        try {
            dataFolder.ifPresent(save);
        } catch (BadInput e) {
            report(e);
        }
    }

    /** Shows the same lesson's page again, or else the home screen. */
    void chooseLanguage(Translation translation) {
        Optional<LessonPane> open = screen().lesson();
        translation.use();
        Course read = Course.bundled();
        course = () -> read;
        own.forget();
        files.rereadLessons();
        open.ifPresentOrElse(
                pane -> showLesson(
                        lessons().stream()
                                .filter(each ->
                                        each.pictures().equals(pane.lesson().pictures()))
                                .findFirst()
                                .orElse(pane.lesson()),
                        pane.pageIndex()),
                this::showHome);
        overlays.notice(say("language.note"));
        remember(translation::rememberIn);
    }

    void switchTheme() {
        Theme theme = look.get().theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK;
        look.set(look.get().in(theme));
        store().update(progress -> progress.preferring("theme", theme.name()));
    }

    void resizeText(double by) {
        Look was = look.get().across(overlays.getWidth());
        Look next = was.sized((was.presenting() ? was.textSize() : was.scale()) + by);
        if (by > 0 && next.scale() == was.scale()) {
            overlays.notice(say("text.largest"));
            return;
        }
        look.set(next);
        String size = Numbers.exact(look.get().textSize());
        store().update(progress -> progress.preferring("textSize", size));
    }

    /** The old screen is closed first, so that it cancels only its own work. */
    void show(Supplier<Screen> next) {
        if (screen != null) {
            screen.close();
        }
        trial = Optional.empty();
        screen = next.get();
        overlays.setScreen(screen.node());
        stage.setTitle(screen.title() + " – " + say("name"));
        screen.bench().ifPresent(Workbench::focusScene);
        screen.bench().map(Workbench::session).ifPresent(rendererWatch::watch);
    }

    private void close() {
        files.stopWatching();
        screen().close();
        overlays.closeDialog();
        unsaved.stop();
        students.stores().forEach(ProgressStore::flush);
    }
}
