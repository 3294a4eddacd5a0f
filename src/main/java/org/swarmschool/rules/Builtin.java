package org.swarmschool.rules;

import static org.swarmschool.rules.Op.ADD;
import static org.swarmschool.rules.Op.MULTIPLY;
import static org.swarmschool.rules.Op.SUBTRACT;
import static org.swarmschool.sim.Words.translatable;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The functions of the language. In a signature, u and v are vectors, f is any formula, and the rest are numbers. */
enum Builtin {
    VEC("x, y, z", translatable("A vector; y is up.")),
    LENGTH("v", translatable("How long a vector is.")),
    UNIT("v", translatable("The vector of length 1 that points the same way; 0 for 0.")),
    DOT("u, v", translatable("The dot product.")),
    CROSS("u, v", translatable("The cross product.")),
    LIMIT("v, most", translatable("The vector, shortened if it is longer than most.")),
    TURN("v, angle", translatable("The vector, turned left about the vertical by an angle in radians.")),
    SIN("a", translatable("The sine of an angle in radians.")),
    COS("a", translatable("The cosine of an angle in radians.")),
    TAN("a", translatable("The tangent of an angle in radians.")),
    TANH("a", translatable("The hyperbolic tangent: an S-shaped curve from −1 to 1.")),
    ASIN("a", translatable("The angle whose sine is a, in radians.")),
    ACOS("a", translatable("The angle whose cosine is a, in radians.")),
    ATAN2("y, x", translatable("The angle of the point (x, y), from −pi to pi.")),
    EXP("a", translatable("e to the power a.")),
    LOG("a", translatable("The natural logarithm.")),
    SQRT("a", translatable("The square root.")),
    ABS("a", translatable("The number without its sign.")),
    FLOOR("a", translatable("The number, rounded down.")),
    ROUND("a", translatable("The nearest whole number; a half goes up.")),
    MOD("a, b", translatable("What is left of a after dividing by b.")),
    MIN("a, b", translatable("The smaller of two numbers.")),
    MAX("a, b", translatable("The larger of two numbers.")),
    RANDOM("", translatable("A random number from 0 to 1.")),
    GAUSSIAN("", translatable("A random number with mean 0 and standard deviation 1.")),
    DIRECTION("", translatable("A random vector of length 1.")),
    SUM("f", translatable("Adds f up over the neighbours. May end with: where condition.")),
    MEAN("f", translatable("The mean of f over the neighbours. May end with: where condition.")),
    NEAREST("f", translatable("The value of f for the nearest neighbour. May end with: where condition.")),
    COUNT("", translatable("How many neighbours there are. May hold: where condition.")),
    BEST(
            "f by score",
            translatable("The value of f for the neighbour with the highest score. May end with: where condition.")),
    ALL("f", translatable("The mean of f over all agents. May end with: where condition.")),
    TOTAL("f", translatable("Adds f up over all agents. May end with: where condition.")),
    CATCH("", translatable("Removes the nearest neighbour, and says whether it did. May hold: where condition.")),
    TAKE("ground, most", translatable("Removes up to most from this agent's cell, and gives what it got.")),
    SLOPE("ground", translatable("The vector that points up a ground, as long as the ground is steep.")),
    PILES("ground, least", translatable("Counts the groups of touching cells that hold at least so much."));

    private final String arguments;
    final String help;

    Builtin(String arguments, String help) {
        this.arguments = arguments;
        this.help = help;
    }

    static Optional<Builtin> named(String word) {
        return Stream.of(values()).filter(each -> each.word().equals(word)).findFirst();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String signature() {
        return word() + "(" + arguments + ")";
    }

    List<Value.Type> takes() {
        return Stream.of(arguments.split(", "))
                .filter(name -> !name.isEmpty())
                .map(name -> name.equals("u") || name.equals("v") ? Value.Type.VECTOR : Value.Type.NUMBER)
                .toList();
    }

    /** Whether it asks about other agents, or about the ground. */
    boolean looksAround() {
        return compareTo(SUM) >= 0;
    }

    boolean needsHabitat() {
        return compareTo(CATCH) >= 0;
    }

    boolean takesCondition() {
        return looksAround() && compareTo(CATCH) <= 0;
    }

    /** Applies a function that does not look around. {@code paired} says whether the call is about one neighbour. */
    Value apply(Circuit c, List<Value> given, boolean paired) {
        Value u = given.isEmpty() ? Value.number(Circuit.ZERO) : given.get(0);
        Value v = given.size() < 2 ? Value.number(Circuit.ZERO) : given.get(1);
        return switch (this) {
            case VEC -> Value.vector(u.cell(), v.cell(), given.get(2).cell());
            case LENGTH -> Value.number(length(c, u));
            case UNIT -> u.each(i -> c.of(Op.SHARE, u.cell(i), length(c, u)));
            case DOT -> Value.number(dot(c, u, v));
            case CROSS ->
                u.each(i -> c.of(
                        SUBTRACT,
                        c.of(MULTIPLY, u.cell((i + 1) % 3), v.cell((i + 2) % 3)),
                        c.of(MULTIPLY, u.cell((i + 2) % 3), v.cell((i + 1) % 3))));
            case LIMIT -> {
                int share = c.of(Op.SHARE, c.of(Op.MAX, v.cell(), Circuit.ZERO), length(c, u));
                yield u.each(i -> c.of(MULTIPLY, u.cell(i), c.of(Op.MIN, share, Circuit.ONE)));
            }
            case TURN -> turned(c, u, v.cell());
            case TANH -> {
                int grown = c.of(ADD, c.of(Op.EXP, c.of(ADD, u.cell(), u.cell())), Circuit.ONE);
                yield Value.number(c.of(SUBTRACT, Circuit.ONE, c.of(Op.DIVIDE, c.constant(2), grown)));
            }
            case RANDOM -> Value.number(c.random(paired));
            case GAUSSIAN -> Value.number(gaussian(c, paired));
            case DIRECTION -> direction(c, paired);
            default -> Value.number(c.of(Op.valueOf(name()), u.cell(), v.cell()));
        };
    }

    private static int dot(Circuit c, Value u, Value v) {
        Value products = u.each(i -> c.of(MULTIPLY, u.cell(i), v.cell(i)));
        return c.of(ADD, c.of(ADD, products.cell(0), products.cell(1)), products.cell(2));
    }

    private static int length(Circuit c, Value v) {
        return c.of(Op.SQRT, dot(c, v, v));
    }

    private static Value turned(Circuit c, Value v, int angle) {
        int cos = c.of(Op.COS, angle);
        int sin = c.of(Op.SIN, angle);
        return Value.vector(
                c.of(ADD, c.of(MULTIPLY, v.cell(0), cos), c.of(MULTIPLY, v.cell(2), sin)),
                v.cell(1),
                c.of(SUBTRACT, c.of(MULTIPLY, v.cell(2), cos), c.of(MULTIPLY, v.cell(0), sin)));
    }

    /** By Box and Muller's method. */
    private static int gaussian(Circuit c, boolean paired) {
        int log = c.of(Op.LOG, c.of(SUBTRACT, Circuit.ONE, c.random(paired)));
        return c.of(MULTIPLY, c.of(Op.SQRT, c.of(MULTIPLY, c.constant(-2), log)), c.of(Op.COS, anyAngle(c, paired)));
    }

    /** A random direction. A uniform height gives a uniform spread over the sphere. On a plane the height is 0. */
    private static Value direction(Circuit c, boolean paired) {
        int even = c.of(SUBTRACT, c.of(MULTIPLY, c.constant(2), c.random(paired)), Circuit.ONE);
        int height = c.of(Op.CHOOSE, Circuit.FLAT, Circuit.ZERO, even);
        int radius = c.of(Op.SQRT, c.of(SUBTRACT, Circuit.ONE, c.of(MULTIPLY, height, height)));
        return turned(c, Value.vector(radius, height, Circuit.ZERO), anyAngle(c, paired));
    }

    private static int anyAngle(Circuit c, boolean paired) {
        return c.of(MULTIPLY, c.constant(2 * Math.PI), c.random(paired));
    }
}
