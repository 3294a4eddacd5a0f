package org.swarmschool.lab.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.sim.Numbers;

/** What the start of a recording's file tells of its columns, frame rate and unit. What it cannot tell stays empty. */
public final class Survey {
    private static final String RATE = "(\\d{1,6}(?:[.,]\\d+)?)";
    private static final Pattern FRAME_RATE = Pattern.compile("(?i)frame[ _-]?rate(?: ?\\(?fps\\)?)?[\\s:=;,\"]{0,9}"
            + RATE + "|\\bfps[\\s:=;,\"]{0,9}" + RATE + "|(?<![\\w.,])" + RATE + " ?fps\\b");
    private static final Pattern UNIT = Pattern.compile("(?i)(?:x ?[/(\\[_] ?|\\bin |\\bunits?[\\s:=;,]{1,9})"
            + "(?:(cm|centimet(?:re|er)s?)|(mm|millimet(?:re|er)s?)|m|met(?:re|er)s?)(?![\\w/²])");
    private static final List<String> OWN_TRACKS =
            List.of("step", "time", "id", "group", "x", "y", "z", "vx", "vy", "vz");

    /** How many times shorter people's steps must be in one order of id and frame than in the other. */
    private static final double CLEARLY = 3;

    private final Path path;
    private final Head head;

    private Survey(Path path) {
        this.path = path;
        head = Head.of(path);
    }

    public static Survey of(Path path) {
        return new Survey(path);
    }

    public Path path() {
        return path;
    }

    Head head() {
        return head;
    }

    /** The header and the first rows, for someone who must say what the columns are. */
    public List<String> excerpt() {
        return Stream.concat(
                        Stream.of(head.names()).filter(names -> !names.isEmpty()),
                        head.rows().stream().limit(3))
                .map(cells -> String.join("  ", cells))
                .toList();
    }

    public Optional<Clue<ColumnOrder>> columns() {
        if (head.names().isEmpty()) {
            return unnamedColumns();
        }
        ColumnOrder order = ColumnOrder.named(head.names());
        return isOwnTracks() || yPointsUp(order)
                ? Clue.inferred(
                        order.swapping(Role.Y, Role.Z),
                        "The ground is taken to lie in x and z, since "
                                + (isOwnTracks() ? "these are Swarm School's tracks." : "nobody moves along y."))
                : Clue.stated(order);
    }

    public Optional<Clue<Double>> frameRate(ColumnOrder order) {
        Optional<Double> stated = head.preamble().stream()
                .flatMap(line -> FRAME_RATE.matcher(line).results())
                .flatMap(found ->
                        IntStream.rangeClosed(1, 3).mapToObj(found::group).filter(Objects::nonNull))
                .map(Separator::number)
                .findFirst();
        if (stated.isPresent()) {
            return stated.filter(Survey::isFrameRate).flatMap(Clue::stated);
        }
        boolean timed = order.has(Role.TIME);
        double rate = timed ? rateByTimes(order) : isObsmat(order) ? rateByVelocities(order) : Double.NaN;
        return Optional.of(rate)
                .filter(Survey::isFrameRate)
                .map(exact -> Numbers.rounded(exact, timed ? 9 : 3).doubleValue())
                .flatMap(round -> Clue.inferred(
                        round,
                        "The frame rate is taken as " + Numbers.exact(round) + " a second, from the "
                                + (timed ? "time column, read as seconds." : "velocity columns.")));
    }

    public Optional<Clue<Unit>> unit(ColumnOrder order) {
        Stream<String> lines = Stream.concat(
                head.names().stream().filter(name -> Role.named(name) == Role.X),
                head.preamble().stream().filter(line -> !line.matches("(?i)\\W*(z|height)\\b.*")));
        return lines.flatMap(line -> UNIT.matcher(line).results())
                .map(found -> found.group(1) != null ? Unit.CM : found.group(2) != null ? Unit.MM : Unit.M)
                .findFirst()
                .flatMap(Clue::stated)
                .or(() -> unstatedUnit(order));
    }

    boolean isOwnTracks() {
        return head.names().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet())
                .containsAll(OWN_TRACKS);
    }

    private Optional<Clue<Unit>> unstatedUnit(ColumnOrder order) {
        if (isOwnTracks() || isObsmat(order)) {
            return Clue.inferred(
                    Unit.M,
                    "Lengths are taken as metres, as in "
                            + (isOwnTracks() ? "the models of crowds." : "all files of this form (obsmat)."));
        }
        double height = Head.median(head.column(order.of(Role.Z)));
        return Unit.ofHeight(height)
                .filter(unit -> holdsHeights(order.of(Role.Z)))
                .flatMap(unit -> Clue.inferred(
                        unit,
                        "Lengths are taken as " + unit.label() + ", since people's heights are near "
                                + Numbers.brief(height) + "."));
    }

    /** With no header, id and frame come first, either way round. The right way makes people move in small steps. */
    private Optional<Clue<ColumnOrder>> unnamedColumns() {
        ColumnOrder plain = ColumnOrder.parse(head.width() > 4 ? "id,frame,x,y,z" : "id,frame,x,y");
        ColumnOrder idFirst = yPointsUp(plain) ? plain.swapping(Role.Y, Role.Z) : plain;
        ColumnOrder frameFirst = idFirst.swapping(Role.ID, Role.FRAME);
        boolean whole =
                DoubleStream.concat(head.column(0), head.column(1)).allMatch(value -> value == Math.rint(value));
        return Stream.of(idFirst, frameFirst)
                .filter(order ->
                        whole && CLEARLY * typicalStep(order) < typicalStep(order.swapping(Role.ID, Role.FRAME)))
                .findFirst()
                .flatMap(order -> Clue.inferred(
                        order, "The columns are taken as " + order + ", since in that order people move smoothly."));
    }

    private double typicalStep(ColumnOrder order) {
        double step = Head.median(head.overSteps(order, (from, to) -> distance(order, from, to)));
        return Double.isNaN(step) ? Double.POSITIVE_INFINITY : step;
    }

    private boolean yPointsUp(ColumnOrder order) {
        return order.has(Role.Z)
                && !holdsHeights(order.of(Role.Z))
                && !isConstant(order.of(Role.Z))
                && (head.column(order.of(Role.Y)).allMatch(value -> value == 0)
                        || (holdsHeights(order.of(Role.Y)) && isConstant(order.of(Role.Y))));
    }

    private boolean isConstant(int column) {
        return head.column(column).distinct().limit(2).count() < 2;
    }

    /** Nine in ten are a person's height in one unit. */
    private boolean holdsHeights(int column) {
        Optional<Unit> unit = Unit.ofHeight(Head.median(head.column(column)));
        return unit.isPresent()
                && head.column(column)
                                .filter(value -> Unit.ofHeight(value).equals(unit))
                                .count()
                        >= 0.9 * head.rows().size();
    }

    /** The form of the ETH and UCY data sets: frame, id, x, z, y, vx, vz, vy, with no header and z always 0. */
    private boolean isObsmat(ColumnOrder order) {
        return head.names().isEmpty()
                && head.width() == 8
                && order.of(Role.Y) == 4
                && DoubleStream.concat(head.column(3), head.column(6)).allMatch(value -> value == 0);
    }

    private double rateByTimes(ColumnOrder order) {
        int time = order.of(Role.TIME);
        double[] seconds =
                head.overSteps(order, (from, to) -> change(time, from, to)).toArray();
        double usual = Head.median(DoubleStream.of(seconds));
        DoubleStream frames = order.has(Role.FRAME)
                ? head.overSteps(order, (from, to) -> change(order.of(Role.FRAME), from, to))
                : DoubleStream.of(seconds).map(gap -> Math.rint(gap / usual));
        return frames.sum() / DoubleStream.of(seconds).sum();
    }

    /** Speed times frames over distance, if most steps agree on it. */
    private double rateByVelocities(ColumnOrder order) {
        double[] rates = head.overSteps(
                        order,
                        (from, to) -> Math.hypot(Head.number(from, 5), Head.number(from, 7))
                                * change(order.of(Role.FRAME), from, to)
                                / distance(order, from, to))
                .toArray();
        double rate = Head.median(DoubleStream.of(rates));
        return DoubleStream.of(rates)
                                .filter(each -> Math.abs(each / rate - 1) < 0.002)
                                .count()
                        > rates.length / 2
                ? rate
                : Double.NaN;
    }

    private static boolean isFrameRate(double rate) {
        return rate >= Format.FRAME_RATE.min() && rate <= Format.FRAME_RATE.max();
    }

    private static double change(int column, List<String> from, List<String> to) {
        return Head.number(to, column) - Head.number(from, column);
    }

    private static double distance(ColumnOrder order, List<String> from, List<String> to) {
        return Math.hypot(change(order.of(Role.X), from, to), change(order.of(Role.Y), from, to));
    }
}
