package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.translation.Translation;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.course.LessonPane;
import org.swarmschool.ui.parts.MarkdownView;
import org.swarmschool.ui.parts.Widgets;

/** The menu at the end of the top bar: files, the teacher's tools, and the window's settings. */
final class MainMenu extends MenuButton {
    private final Shell shell;

    MainMenu(Shell shell, Screen screen) {
        this.shell = shell;
        setId("menu");
        setGraphic(new FontIcon(Material2MZ.MORE_VERT));
        getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, "no-arrow");
        Widgets.unclipped(Widgets.explained(this, say("menu")));
        add("menu.open", shell.files()::chooseAndOpen);
        screen.bench()
                .map(Workbench::session)
                .ifPresent(session -> add("menu.save", () -> shell.files().saveSetup(session)));
        getItems().add(new SeparatorMenuItem());
        screen.lesson()
                .filter(any -> !shell.isTrial())
                .ifPresent(pane -> add("menu.edit", () -> shell.files().edit(pane)));
        add("menu.newLesson", shell.files()::newLesson);
        add("menu.folder", shell.files()::chooseLessonFolder);
        if (screen instanceof HomeScreen && shell.givenCourse().isPresent()) {
            add("menu.closeCourse", shell.own()::closeCourse);
        }
        screen.bench()
                .map(Workbench::session)
                .ifPresent(session -> add("menu.copyPage", () -> shell.files().copyAsPage(session)));
        screen.bench()
                .ifPresent(bench -> add("menu.addScene", () -> shell.files().addToSequence(bench)));
        screen.lesson()
                .map(LessonPane::lesson)
                .filter(lesson -> !lesson.teacherNotes().isEmpty())
                .ifPresent(lesson -> add("menu.notes", () -> showNotes(lesson)));
        screen.lesson()
                .map(LessonPane::lesson)
                .ifPresent(lesson -> add("menu.worksheet", () -> HomeworkFiles.saveWorksheet(shell, lesson)));
        add("menu.publish", () -> PublishDialog.open(shell));
        add("menu.mark", () -> new MarkScreen(shell).shown());
        getItems().add(new SeparatorMenuItem());
        add("menu.larger", () -> shell.resizeText(0.1));
        add("menu.smaller", () -> shell.resizeText(-0.1));
        if (screen instanceof HomeScreen
                || screen.lesson().isPresent()) { // changing the language would discard the content of any other screen
            getItems().add(languages());
        }
        getItems().add(renderers());
        add("menu.shortcuts", () -> Shortcuts.showList(shell));
        getItems().add(new SeparatorMenuItem());
        add("menu.reset", this::askToReset);
        add("menu.about", () -> About.show(shell));
    }

    private void add(String key, Runnable action) {
        MenuItem item = Widgets.item(say(key), action);
        item.setId(key.replace('.', '-'));
        getItems().add(item);
    }

    /** The menu of languages. Each is named in its own language. */
    private Menu languages() {
        Menu menu = new Menu(say("menu.language"));
        ToggleGroup group = new ToggleGroup();
        for (String code : Translation.BUNDLED) {
            RadioMenuItem item = new RadioMenuItem(code);
            // Java takes long to load the names, and the first screen should not wait for them.
            addEventHandler(ON_SHOWING, event -> item.setText(Translation.nameOf(code)));
            item.setId("language-" + code);
            item.setToggleGroup(group);
            item.setSelected(code.equals(say("language.code")));
            item.setOnAction(event -> shell.chooseLanguage(Translation.named(code)));
            menu.getItems().add(item);
        }
        return menu;
    }

    private Menu renderers() {
        Menu menu = new Menu(say("menu.renderer"));
        ToggleGroup group = new ToggleGroup();
        for (Launch.Rendering rendering : Launch.Rendering.values()) {
            RadioMenuItem item = new RadioMenuItem(say("menu.renderer." + rendering.key()));
            item.setId("renderer-" + rendering.key());
            item.setToggleGroup(group);
            item.setSelected(rendering == shell.rendering());
            item.setOnAction(event -> shell.chooseRenderer(rendering));
            menu.getItems().add(item);
        }
        return menu;
    }

    private void showNotes(Lesson lesson) {
        shell.overlays()
                .dialog(
                        say("menu.notes"),
                        Widgets.scrolling(Widgets.styled(
                                new MarkdownView(shell, lesson.teacherNotes(), lesson.glossary()), "reading")));
    }

    private void askToReset() {
        Runnable reset = () -> {
            shell.store().reset();
            shell.showHome();
            shell.overlays().notice(say("reset.done"));
        };
        shell.overlays()
                .dialog(
                        say("reset.title"),
                        Widgets.text(say("reset.warning"), "reading"),
                        Widgets.named(Widgets.button(say("reset.confirm"), reset, Styles.DANGER), "confirm"),
                        Widgets.button(say("cancel"), shell.overlays()::closeDialog));
    }
}
