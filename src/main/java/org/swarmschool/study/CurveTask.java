package org.swarmschool.study;

import static org.swarmschool.sim.Words.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.ChartLayout;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Place;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Sketch.Ink;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Curve;
import org.swarmschool.lesson.CurveShape;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Progress.Attempt;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Job;
import org.swarmschool.sim.Jobs;

/**
 * The student draws the curve that they expect, and the true one is then drawn over it. The first curve is stored. The
 * caller passes on the pointer and the keys, does the job that {@link #start} gives, and tells this task its points.
 * Internal.
 */
public final class CurveTask extends Task {
    /** The fact that holds the true curve, so that the report can show it without a run. */
    private static final String TRUTH = "truth";

    private static final Hue DRAWN = Hue.BLUE;
    private static final Hue SIMULATED = Hue.VERMILION;

    private final Curve curve;
    private final CurvePad pad;
    private List<Point> truth = List.of();
    private Stage stage = Stage.DRAWING;

    /** How far the student has got on this visit to the page. */
    public enum Stage {
        DRAWING,
        RUNNING,
        ANSWERED
    }

    private CurveTask(Place place, Curve curve) {
        super(place, Progress.CURVE);
        this.curve = curve;
        pad = new CurvePad(curve, stored().map(Attempt::given).orElse(draft()));
    }

    static Stream<Task> on(Place place) {
        return place.page().curve().stream().map(each -> new CurveTask(place, each));
    }

    /** The earlier curve. If both are the same curve, the one that has the true curve with it. */
    static Attempt joined(Attempt one, Attempt other) {
        return least(
                one,
                other,
                Comparator.comparingLong(Attempt::time)
                        .thenComparing(Attempt::given)
                        .thenComparing(each -> each.fact(TRUTH).orElse("~")));
    }

    @Override
    public <V> V view(Views<V> views) {
        return views.curve(this);
    }

    @Override
    public String kind() {
        return tr("Drawn prediction");
    }

    @Override
    public String asked() {
        return curve.question();
    }

    @Override
    String toDo() {
        return tr("Draw your prediction: {0}", place.page().title());
    }

    @Override
    public String terms() {
        return place.graded() && !isDone() ? tr("Any prediction earns the point, right or wrong.") : "";
    }

    public Stage stage() {
        return stage;
    }

    // Drawing.

    public boolean canDraw() {
        return stage == Stage.DRAWING && !isDone();
    }

    /** Tells how to draw, or what is still missing. Empty once the curve is given. */
    public String advice() {
        return !canDraw()
                ? ""
                : pad.points().isEmpty()
                        ? tr("Draw from left to right, or use the arrow keys.")
                        : pad.isWhole()
                                ? tr("Draw over any part to change it.")
                                : tr("Go on until your curve reaches both sides.");
    }

    /** The pointer is down at this pixel of a {@link #sketch} of this size. */
    public void point(Point pixel, double width, double height) {
        if (canDraw()) {
            pad.point(new ChartLayout(chart(), width, height).valueAt(pixel.x(), pixel.y()));
        }
    }

    /** The pointer is up. */
    public void lift() {
        pad.lift();
        keepDraft(canDraw() ? pad.text() : "");
    }

    /** Takes a key by the name that JavaFX or a browser gives it. Returns whether it was used. */
    public boolean press(String key) {
        boolean used = canDraw() && pad.press(key);
        if (used) {
            lift();
        }
        return used;
    }

    /** What a screen reader says of the picture. */
    public String describe() {
        Chart axes = curve.axes();
        return tr("{0} against {1}.", axes.title(), axes.x().name()) + " "
                + (canDraw() ? pad.describeCursor() : truth.isEmpty() ? "" : CurveFeedback.describe(curve, truth));
    }

    /** The axes and the curves so far. {@code keyed} adds a ring where the arrow keys act. */
    public Sketch sketch(double width, double height, Theme theme, boolean keyed) {
        ChartLayout layout = new ChartLayout(chart(), width, height);
        Pen pen = new Pen().place(layout.sketch(theme), 0, 0, 1);
        if (keyed && canDraw()) {
            Point at = layout.pixelOf(pad.cursor());
            pen.circle(at.x(), at.y(), 6, Ink.line(theme.ink(), 2));
        }
        return pen.sketch(width, height);
    }

    private Chart chart() {
        return chart(tr("Your curve"), pad.points(), truth);
    }

    /** The legend is whole from the start, so that the axes never move. */
    private Chart chart(String label, List<Point> drawn, List<Point> real) {
        List<Point> within = real.stream()
                .map(point -> new Point(
                        point.x(),
                        Math.max(curve.range().low(), Math.min(curve.range().high(), point.y()))))
                .toList();
        return curve.axes()
                .with(List.of(
                        new Chart.Series(
                                label, DRAWN, drawn.size() == 1 ? Chart.Style.LINE : Chart.Style.DASHES, drawn),
                        new Chart.Series(tr("Simulation"), SIMULATED, Chart.Style.LEVEL, within),
                        new Chart.Series("", SIMULATED, Chart.Style.DOTS, isSweep() ? within : List.of())));
    }

    // Running.

    /** If not, it is a curve against time, and the page's run plays beside it. */
    public boolean isSweep() {
        return curve.varied().isPresent();
    }

    /** Whether the curve reaches across the axes, or was given on an earlier visit. A class needs no curve. */
    public boolean canStart() {
        return stage == Stage.DRAWING && (pad.isWhole() || isDone());
    }

    /** Commits the student to their curve, and gives the job that works out the true one. */
    public Job<List<Point>> start() {
        if (pad.isWhole()) {
            storeIfFirst(new Attempt(pad.text(), "", false));
        }
        stage = Stage.RUNNING;
        return curve.job();
    }

    /** The points of the true curve that are known so far. */
    public void reached(List<Point> points) {
        truth = points;
    }

    /** The whole true curve. It is stored with the answer, also if the student has left the page. */
    public void measured(List<Point> points) {
        truth = points;
        stage = Stage.ANSWERED;
        String traced = CurvePad.traced(curve, points);
        if (!hasTruth()) {
            place.keeper()
                    .update(progress -> progress.answer(key())
                            .map(first -> progress.answering(key(), first.with(TRUTH, traced)))
                            .orElse(progress));
        }
    }

    /** Whether the stored answer has the true curve with it. */
    public boolean hasTruth() {
        return stored().flatMap(first -> first.fact(TRUTH)).isPresent();
    }

    /** What differs between the two curves. Empty until both are whole. */
    public List<Outcome> feedback() {
        return stage == Stage.ANSWERED && pad.isWhole() ? CurveFeedback.of(curve, pad.points(), truth) : List.of();
    }

    /** The lesson's own reason for the shape, as Markdown. */
    public String explanation() {
        return curve.explanation();
    }

    // Points and marking.

    /** It earns its point once it is drawn, whatever its shape. */
    @Override
    public double credit() {
        return drawn().isPresent() ? 1 : 0;
    }

    @Override
    int added() {
        return Math.max(super.added(), curve.added());
    }

    @Override
    public boolean isValid() {
        return !isDone() || drawn().isPresent();
    }

    @Override
    double weight(Weights weights) {
        return weights.prediction();
    }

    @Override
    public List<Marking.Response> offered(double measured) {
        return List.of(response(curve.claimed().legs()));
    }

    @Override
    public Optional<Marking.Response> response(double measured, double credit) {
        return drawn().map(
                        points -> response(CurveShape.of(points, curve.range()).legs()));
    }

    private Marking.Response response(List<CurveShape.Leg> legs) {
        return new Marking.Response(
                tr("The curve {0}.", CurveShape.describe(legs)),
                curve.explanation(),
                legs.equals(curve.claimed().legs()));
    }

    @Override
    public Optional<Function<List<Task>, Marking.Picture>> classPicture() {
        List<Point> real = Jobs.finish(curve.job());
        return Optional.of(answers -> overlay(
                answers.stream()
                        .flatMap(task -> task.stored().map(Attempt::given).stream())
                        .sorted() // so that their order gives nobody away
                        .flatMap(text -> whole(text).stream())
                        .toList(),
                real));
    }

    /** The more curves there are, the fainter each is, so that the common shapes stand out. */
    private Marking.Picture overlay(List<List<Point>> all, List<Point> real) {
        return (width, height, theme) -> {
            ChartLayout layout = new ChartLayout(chart(tr("The class"), List.of(), real), width, height);
            Ink faint = Ink.line(Colours.fade(theme.of(DRAWN), Math.max(0.06, 1 / Math.sqrt(all.size() + 1))), 1.5);
            Pen pen = new Pen().place(layout.sketch(theme), 0, 0, 1);
            all.forEach(points -> pen.path(points.stream().map(layout::pixelOf).toList(), faint.inDashes()));
            return pen.path(real.stream().map(layout::pixelOf).toList(), Ink.line(theme.of(SIMULATED), 3))
                    .sketch(width, height);
        };
    }

    // On paper.

    @Override
    public void reportAnswer(Paper paper) {
        paper.words(drawn().map(points -> CurveFeedback.describe(curve, points))
                .orElse(stored().orElseThrow().given()));
    }

    @Override
    public void reportResult(Paper paper) {
        Optional<List<Point>> real =
                stored().flatMap(first -> first.fact(TRUTH)).flatMap(this::whole);
        drawn().ifPresent(points -> {
            Chart chart = curve.axes()
                    .with(chart(tr("Your curve"), points, real.orElse(List.of())).series().stream()
                            .limit(real.isPresent() ? 2 : 1)
                            .toList());
            paper.picture(chart::sketch, chart.title());
            real.ifPresent(known -> paper.words(CurveFeedback.describe(curve, known)));
        });
    }

    @Override
    public void print(Paper.Sheet sheet) {
        Chart axes = curve.axes();
        if (sheet.isKey()) {
            List<Point> real = Jobs.finish(curve.job());
            sheet.picture(chart("", List.of(), real)::sketch, CurveFeedback.describe(curve, real));
        } else {
            sheet.picture(axes::sketch, axes.title());
            sheet.note(tr("Why do you think so? What did the run show?"));
        }
        sheet.answer(2, curve.explanation());
    }

    /** The true curve can be worked out again. */
    @Override
    Optional<Attempt> brief(Attempt whole, Bookmark.Detail detail) {
        return super.brief(new Attempt(whole.given(), "", false).at(whole.time()), detail);
    }

    private Optional<List<Point>> drawn() {
        return stored().flatMap(first -> whole(first.given()));
    }

    private Optional<List<Point>> whole(String text) {
        return Optional.of(new CurvePad(curve, text)).filter(CurvePad::isWhole).map(CurvePad::points);
    }
}
