package org.swarmschool.ui.editor;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.swarmschool.editing.CalculationText;
import org.swarmschool.editing.PagePart;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Page;
import org.swarmschool.sim.Numbers;
import org.swarmschool.ui.parts.Widgets;

/** The small form of one question, challenge or other part of a page. */
final class PartCard extends VBox {
    private static final int DRAWS = 3;

    private final Fields fields;
    private final PagePart part;
    private final Label facts = Widgets.text("", "muted", "small");

    PartCard(Fields fields, PagePart part) {
        this.fields = fields;
        this.part = part;
        getStyleClass().addAll("inset", "part");
        getChildren()
                .add(Widgets.row(
                        Widgets.text(part.kind().label(), "section"),
                        Widgets.gap(),
                        fields.bin("delete-" + part.kind().name().toLowerCase(Locale.ROOT), part::remove)));
        List<PagePart.Slot> slots = part.slots(fields.editor().draft());
        ToggleGroup answers = new ToggleGroup();
        for (int index = 0; index < slots.size(); index++) {
            VBox words = words(slots.get(index), index == 0);
            getChildren()
                    .add(
                            index == 0 || part.options().isEmpty()
                                    ? words
                                    : option(part.options().get(index - 1), words, answers));
        }
        switch (part.kind()) {
            case QUIZ ->
                getChildren()
                        .add(fields.button(
                                "add-answer",
                                tr("Add an answer"),
                                draft -> part.addOption(draft, fields.editor().newId("a"))));
            case CHALLENGE -> {
                Button remove = fields.button("remove-hint", tr("Remove the last hint"), part::removeLastHint);
                Widgets.show(remove, slots.size() > 1);
                getChildren().add(new FlowPane(fields.button("add-hint", tr("Add a hint"), part::addHint), remove));
            }
            case CALCULATIONS -> {
                for (CalculationText text : CalculationText.values()) {
                    getChildren()
                            .add(Widgets.field(
                                    text.label(),
                                    fields.plain(
                                            text.name().toLowerCase(Locale.ROOT),
                                            text.label(),
                                            text.of(part),
                                            (draft, typed) -> text.set(draft, part, typed))));
                }
            }
            default -> {}
        }
        getChildren().add(facts);
    }

    /** Shows what the lesson now says of the part, which no field shows. */
    void show(Page page) {
        facts.setText(
                switch (part.kind()) {
                    case CLAIMS -> Markup.plain(page.claims().get(part.index()).says());
                    case CHALLENGE ->
                        page.challenge().stream()
                                .flatMap(challenge -> challenge.targets().stream())
                                .map(target -> target.metric().label() + ": " + target.describe())
                                .collect(Collectors.joining("\n"));
                    case CALCULATIONS ->
                        IntStream.range(0, DRAWS)
                                .mapToObj(page.calculations().get(part.index())::draw)
                                .map(draw -> Markup.plain(draw.question()).replace('\n', ' ') + " → "
                                        + Numbers.brief(draw.answer()))
                                .collect(Collectors.joining("\n\n"));
                    default -> "";
                });
        Widgets.show(facts, !facts.getText().isEmpty());
    }

    private VBox words(PagePart.Slot slot, boolean first) {
        List<String> path = List.of(part.page(), slot.id());
        VBox box = Widgets.styled(new VBox(), "tight");
        box.getChildren()
                .add(
                        slot.heading().isEmpty()
                                ? Widgets.text(slot.body(), "muted", "small")
                                : fields.heading(path, slot.heading(), first ? "asks" : "answers"));
        if (!slot.body().isEmpty()) { // a calculation's givens are read before its question
            box.getChildren()
                    .add(
                            first && part.kind() == PagePart.Kind.CALCULATIONS
                                    ? 0
                                    : box.getChildren().size(),
                            fields.body(path, slot.body()));
        }
        return box;
    }

    /** The runs decide a prediction's answer, and the teacher a quiz's. */
    private Node option(String option, VBox words, ToggleGroup answers) {
        boolean quiz = part.kind() == PagePart.Kind.QUIZ;
        RadioButton right =
                Widgets.named(Widgets.explained(new RadioButton(), tr("This is the right answer")), "right-" + option);
        right.setToggleGroup(answers);
        right.setSelected(option.equals(part.value("answer")));
        right.setDisable(!quiz);
        right.setOnAction(event -> fields.edit().accept(draft -> part.withAnswer(draft, option)));
        HBox row = Widgets.styled(new HBox(right, Widgets.growing(words)), "option");
        if (quiz) {
            row.getChildren().add(fields.bin("delete-" + option, draft -> part.removeOption(draft, option)));
        }
        return row;
    }
}
