package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lesson.Roster;
import org.swarmschool.ui.parts.Widgets;

/** The bar along the top of every screen: the way back, a heading, the screen's own tools, and those of the window. */
final class TopBar extends HBox {
    /** In ems. With less width than these need, the tools show only their icons. */
    private static final double ROOM_FOR_TOOL = 8;

    private static final double ROOM_FOR_REST = 46;

    TopBar(Shell shell, Screen screen, Optional<String> heading, Labeled... tools) {
        getStyleClass().addAll("row", "top-bar");
        if (!(screen instanceof HomeScreen)) {
            getChildren()
                    .add(Widgets.named(
                            Widgets.button(
                                    shell.isTrial() ? tr("Back to the editor") : say("bar.course"),
                                    Material2AL.CHEVRON_LEFT,
                                    shell::showHome,
                                    Styles.FLAT),
                            "home"));
        }
        heading.map(words -> Widgets.text(words, "brand")).ifPresent(getChildren()::add);
        List<Labeled> all = new ArrayList<>(List.of(tools));
        all.add(tool("notebook", Material2MZ.MENU_BOOK, () -> shell.files().showNotebook()));
        getChildren().add(Widgets.gap());
        getChildren().addAll(all);
        Button who = tool("who", Material2MZ.PERSON, () -> StudentDialog.show(shell));
        who.setMnemonicParsing(false);
        who.textProperty().bind(shell.student().map(Roster::shortLabel));
        Widgets.show(who, shell.keepsProgress());
        getChildren()
                .addAll(
                        who,
                        Widgets.named(
                                Widgets.iconButton(say("bar.theme"), Material2AL.BRIGHTNESS_6, shell::switchTheme),
                                "theme"),
                        new MainMenu(shell, screen));
        Runnable fit = () -> all.forEach(tool -> tool.setContentDisplay(
                getWidth()
                                        >= (ROOM_FOR_REST
                                                        + ROOM_FOR_TOOL
                                                                * all.stream()
                                                                        .filter(Node::isVisible)
                                                                        .count())
                                                * shell.look().get().fontSize()
                                || all.size() < 3
                        ? ContentDisplay.LEFT
                        : ContentDisplay.GRAPHIC_ONLY));
        all.forEach(tool -> tool.visibleProperty().addListener((property, was, now) -> fit.run()));
        widthProperty().addListener((property, was, now) -> fit.run());
        shell.watchLook(this, look -> {
            Widgets.show(this, !look.presenting());
            fit.run();
        });
    }

    /** A button whose words are the phrases "bar.ID" and "bar.ID.help". */
    static Button tool(String id, Ikon icon, Runnable action) {
        Button button = Widgets.named(Widgets.button(say("bar." + id), icon, action, Styles.FLAT), id);
        button.setTooltip(Widgets.tooltip(say("bar." + id + ".help")));
        return button;
    }
}
