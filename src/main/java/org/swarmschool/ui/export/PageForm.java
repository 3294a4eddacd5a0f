package org.swarmschool.ui.export;

import static org.swarmschool.sim.Words.say;

import javafx.scene.control.CheckBox;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.swarmschool.export.LivePage;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.SlideForm;
import org.swarmschool.ui.parts.Widgets;

/** The export dialog's controls for a live web page. */
final class PageForm extends VBox {
    private final Host host;
    private final SlideForm slide;
    private final TextArea text = Widgets.named(new TextArea(), "page-text");
    private final CheckBox plays = new CheckBox(say("export.page.plays"));

    PageForm(Host host, ExportItem.Page item) {
        this.host = host;
        getStyleClass().add("stack");
        slide = new SlideForm(item.slide(), item.sides());
        text.setPrefRowCount(2);
        text.setPrefColumnCount(10);
        text.setWrapText(true);
        text.setAccessibleText(say("export.page.text"));
        Widgets.leftByTab(text);
        slide.getChildren().add(1, Widgets.field(say("export.page.text"), text));
        getChildren().addAll(slide, plays);
    }

    LivePage page() {
        return new LivePage(
                slide.slide(), text.getText().strip(), host.look().get().theme(), plays.isSelected());
    }
}
