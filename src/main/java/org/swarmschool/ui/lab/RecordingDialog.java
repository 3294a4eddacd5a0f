package org.swarmschool.ui.lab;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.translatable;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Replay;
import org.swarmschool.lab.SpeedDensity;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.recording.Choices;
import org.swarmschool.lab.recording.Clue;
import org.swarmschool.lab.recording.ColumnOrder;
import org.swarmschool.lab.recording.Format;
import org.swarmschool.lab.recording.Recording;
import org.swarmschool.lab.recording.RecordingReader;
import org.swarmschool.lab.recording.Survey;
import org.swarmschool.lab.recording.Unit;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.JobBar;
import org.swarmschool.ui.parts.Widgets;

/**
 * The dialog that opens a recorded crowd. It shows what the file specifies, asks for what is missing, and reads the
 * file with a progress bar.
 */
public final class RecordingDialog {
    private static final int MOST_COLUMNS = 60;
    private static final int LONGEST_CELL = 26;
    private static final Quantity LIKELIHOOD = Parameter.named(
                    translatable("The least likelihood"), translatable("Least likelihood"))
            .quantity(0, 1, Choices.NONE.minLikelihood());

    private final Host host;

    private final Optional<Session> session;
    private final TextField columns = Widgets.named(new TextField(), "recording-columns");
    private final TextField rate = Widgets.named(new TextField(), "recording-rate");
    private final ComboBox<Unit> unit = Widgets.named(
            Widgets.dropDown(say("recording.unit"), List.of(Unit.values()), Unit::label), "recording-unit");
    private final TextField scale = Widgets.named(new TextField(), "recording-scale");
    private final HBox scalePart = Widgets.row(Widgets.word(say("recording.scale")), scale);
    private final GridPane firstRows =
            Widgets.named(Widgets.styled(new GridPane(), "inset", "small"), "recording-rows");
    private final Label columnsClue = Widgets.text("", "muted", "small");
    private final Label rateClue = Widgets.text("", "muted", "small");
    private final Label unitClue = Widgets.text("", "muted", "small");
    private final TextField likelihood = Widgets.named(new TextField(), "recording-likelihood");
    private final VBox likelihoodField = Widgets.field(say("recording.likelihood"), likelihood);
    private final ComboBox<String> part;
    private final RolePickers roles;
    private final JobBar job;

    /** The file as it is read with the user's last valid choices. */
    private Survey survey;

    /** Empty until the user chooses one. */
    private String chosenPart = "";

    /** What was filled in from the file, and may be replaced when the columns change. */
    private String foundRate = "";

    private Optional<Unit> foundUnit = Optional.empty();
    /** Whether the columns were last typed, and not picked. */
    private boolean typed;

    /** Set while the dialog itself changes a control. */
    private boolean updating;

    private RecordingDialog(Host host, Survey survey, Optional<Session> session) {
        this.host = host;
        this.survey = survey;
        this.session = session;
        job = new JobBar(host);
        part = Widgets.named(Widgets.dropDown(say("recording.part"), survey.parts(), name -> name), "recording-part");
        roles = new RolePickers(survey.names(), this::setColumns);
    }

    /** {@code session} is that of the workbench on the screen, if there is one. */
    public static void show(Host host, Path file, Optional<Session> session) {
        new RecordingDialog(host, Survey.of(file), session).open();
    }

    private void open() {
        session.ifPresent(Session::pause);
        columns.setAccessibleText(say("recording.columns"));
        rate.setAccessibleText(say("recording.rate"));
        unit.setPromptText(say("recording.choose"));
        columns.setPromptText(say("recording.columns.example"));
        likelihood.setAccessibleText(say("recording.likelihood"));
        likelihood.setText(Numbers.exact(Choices.NONE.minLikelihood()));
        scale.setAccessibleText(say("recording.scale"));
        Widgets.show(scalePart, false);
        unit.valueProperty().addListener((property, was, now) -> Widgets.show(scalePart, now == Unit.PX));
        VBox partField = Widgets.field(say("recording.part"), part);
        Widgets.show(partField, survey.parts().size() > 1);
        update();
        listen();
        firstRows.setHgap(14);
        ScrollPane excerpt = new ScrollPane(firstRows);
        excerpt.setFitToWidth(true);
        excerpt.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        excerpt.setMinHeight(8.5 * host.look().get().fontSize());
        excerpt.setPrefHeight(excerpt.getMinHeight());
        VBox content = Widgets.column(
                Widgets.text(String.valueOf(survey.path().getFileName()), "strong"),
                excerpt,
                roles.with(likelihoodField, partField),
                Widgets.field(say("recording.columns"), columns, columnsClue),
                Widgets.field(say("recording.rate"), rate, rateClue),
                Widgets.field(say("recording.unit"), Widgets.row(Widgets.growing(unit), scalePart), unitClue));
        ScrollPane scroll = Widgets.scrolling(content);
        scroll.prefViewportHeightProperty().bind(content.heightProperty()); // which knows of lines that wrap
        // That height is known only during a layout, so the dialog needs one more.
        content.heightProperty().addListener((property, was, now) -> Platform.runLater(scroll::requestLayout));
        content.setPrefWidth(Math.min(
                0.85 * host.overlays().getWidth(), 54 * host.look().get().fontSize()));
        host.overlays()
                .dialog(
                        say("recording.title"),
                        Widgets.column(scroll, job),
                        job::abandon,
                        Widgets.named(Widgets.button(say("recording.beside"), () -> read(true)), "recording-beside"),
                        Widgets.named(
                                Widgets.button(say("recording.open"), () -> read(false), Styles.ACCENT),
                                "recording-open"));
        host.overlays().applyCss(); // until then a scroll pane's content is in no scene, and cannot take the focus
        if (survey.columns().isEmpty() || rate.getText().isEmpty()) {
            (survey.columns().isEmpty() ? columns : rate).requestFocus();
        }
    }

    private void listen() {
        columns.textProperty().addListener((property, was, now) -> {
            if (!updating) { // typed, so it replaces what was picked
                roles.forget();
                chosenPart = "";
                typed = true;
                update();
            }
        });
        part.valueProperty().addListener((property, was, now) -> {
            if (!updating && now != null) {
                chosenPart = now;
                setColumns(roles.forget("x", "y", "z", "likelihood"));
            }
        });
        Stream.of(columns, rate, scale, likelihood).forEach(field -> field.setOnAction(event -> read(false)));
    }

    private void setColumns(String text) {
        typed = false;
        chosenPart = text.matches("(.*,)?[xy]=.*") ? "" : chosenPart;
        updating = true;
        columns.setText(text);
        updating = false;
        update();
    }

    /** Reads the start of the file again by the user's choices, or says what is wrong with them. */
    private void update() {
        try {
            survey = survey.with(choices());
            showChoices();
        } catch (BadInput e) {
            explain(columns, columnsClue, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private Choices choices() {
        return new Choices(columns.getText(), chosenPart, LIKELIHOOD.parse(likelihood.getText()));
    }

    private void showChoices() {
        Optional<ColumnOrder> order = survey.columns().map(Clue::value);
        ColumnOrder shown = order.orElse(survey.understood());
        boolean headless = survey.names().stream().allMatch(String::isEmpty);
        explain(columns, columnsClue, survey.columns(), say("recording.columns.lack", survey.whatColumnsLack()));
        if (!columns.getText().isBlank()
                && survey.columns().filter(clue -> clue.inference().isEmpty()).isPresent()) {
            columnsClue.setText(say("recording.given"));
        }
        showRows(shown);
        roles.show(shown, headless || typed);
        likelihoodField.setDisable(IntStream.range(0, survey.names().size())
                .noneMatch(column -> shown.key(column).equals("likelihood")));
        updating = true;
        part.setValue(survey.parts().isEmpty() ? null : survey.parts().get(0));
        updating = false;
        fillIn(order);
    }

    /** The header and first rows, each column under the role that it is read as. */
    private void showRows(ColumnOrder order) {
        firstRows.getChildren().clear();
        List<List<String>> rows = survey.firstRows();
        int width =
                Math.min(MOST_COLUMNS, rows.stream().mapToInt(List::size).max().orElse(0));
        for (int column = 0; column < width; column++) {
            boolean used = !order.key(column).equals("-");
            firstRows.add(Widgets.word(order.key(column), used ? "strong" : "muted"), column, 0);
            for (int row = 0; row < rows.size(); row++) {
                String cell = column < rows.get(row).size() ? rows.get(row).get(column) : "";
                Label label = Widgets.word(
                        cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell, "code");
                firstRows.add(used ? label : Widgets.styled(label, "muted"), column, row + 1);
            }
        }
    }

    /**
     * Fills in the frame rate and unit that the file suggests, which depend on the order of the columns. Values that
     * the user has entered are kept.
     */
    private void fillIn(Optional<ColumnOrder> order) {
        if (rate.getText().isBlank() || rate.getText().equals(foundRate)) {
            Optional<Clue<Double>> clue = order.flatMap(survey::frameRate);
            explain(rate, rateClue, clue, say("recording.rate.ask"));
            foundRate = clue.map(found -> Numbers.exact(found.value())).orElse("");
            rate.setText(foundRate);
        }
        Optional<Clue<Unit>> clue = order.flatMap(survey::unit);
        boolean degrees = clue.map(Clue::value).equals(Optional.of(Unit.DEGREES));
        if (degrees || unit.getValue() == null || foundUnit.equals(Optional.of(unit.getValue()))) {
            explain(unit, unitClue, clue, say("recording.unit.ask"));
            foundUnit = clue.map(Clue::value);
            unit.setValue(foundUnit.orElse(null));
        }
        unit.setDisable(degrees);
    }

    private static <T> void explain(Control control, Label label, Optional<Clue<T>> clue, String question) {
        label.setText(inWindow(clue.map(found -> found.inference().orElse(say("recording.stated")))
                .orElse(question)));
        label.pseudoClassStateChanged(PseudoClass.getPseudoClass("asks"), clue.isEmpty());
        control.setAccessibleHelp(label.getText());
    }

    /**
     * Rewrites a note from the reader for the window: each command-line flag in it becomes the name of the matching
     * control.
     */
    private static String inWindow(String note) {
        return note.replace("--part", "“" + say("recording.part") + "”")
                .replace("--min-likelihood", "“" + say("recording.likelihood") + "”");
    }

    private void read(boolean beside) {
        try {
            Survey chosen = survey.with(choices());
            ColumnOrder order = chosen.columns()
                    .orElseThrow(() -> new BadInput(say("recording.columns.lack", chosen.whatColumnsLack())))
                    .value();
            if (rate.getText().isBlank() || unit.getValue() == null) {
                throw new BadInput(say("recording.incomplete"));
            }
            double frameRate = Format.FRAME_RATE.parse(rate.getText());
            Format format = unit.getValue() == Unit.PX && !scale.getText().isBlank()
                    ? new Format(order, frameRate, Unit.PX, Format.SCALE.parse(scale.getText()))
                    : new Format(order, frameRate, unit.getValue());
            job.start(effort -> RecordingReader.read(chosen, format, effort), recording -> replay(recording, beside));
        } catch (BadInput e) {
            job.complain(e);
        }
    }

    /**
     * Opens the recording. If {@code beside}, a simulation runs next to it: the crowd that is on the screen, or else
     * one whose density can be set.
     */
    private void replay(Recording recording, boolean beside) {
        Subject replay = Replay.of(recording, host.sweeps());
        Subject simulation = session.flatMap(Session::frame).stream()
                .flatMap(frame -> frame.sides().stream())
                .filter(side -> !(side.model() instanceof Replay)
                        && SpeedDensity.speedMetric(side.model()).isPresent())
                .map(side -> new Subject(side.model(), side.run().restartedFrom(side.step())))
                .findFirst()
                .orElseGet(SpeedDensity::simulation);
        host.showSandbox(beside ? Opening.of(replay, simulation) : Opening.of(replay));
        if (!recording.notes().isEmpty()) {
            host.overlays().notice(inWindow(String.join(" ", recording.notes())));
        }
    }
}
