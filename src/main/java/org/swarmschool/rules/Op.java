package org.swarmschool.rules;

/** What one cell of a {@link Circuit} does with the numbers a, b and c. True is 1 and false is 0. */
enum Op {
    CONSTANT,
    /** Is set from outside. */
    INPUT,
    /** Is set by a sum over the neighbours. */
    GATHERED,
    /** A random number for the place a in the text, the agent b and the neighbour c. */
    RANDOM,
    /** Gives a, or 0 if b is not finite, in which case line c is reported as faulty. */
    GUARD,
    /** The value of ground c at x = a and z = b; and its slope there. */
    GROUND,
    SLOPE_X,
    SLOPE_Z,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    /** Gives a / b, or 0 if b is 0. */
    SHARE,
    POWER,
    MOD,
    MIN,
    MAX,
    ATAN2,
    LESS,
    AT_MOST,
    EQUAL,
    /** Gives b if a is true, and else c. */
    CHOOSE,
    SQRT,
    ABS,
    FLOOR,
    SIN,
    COS,
    TAN,
    EXP,
    LOG,
    ASIN,
    ACOS,
    ROUND;

    double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case SHARE -> b == 0 ? 0 : a / b;
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case CHOOSE -> a != 0 ? b : c;
            case SQRT -> Math.sqrt(a);
            default -> applyRare(a, b);
        };
    }

    /** The rare operations. They are separate so that the method for the common ones is small enough to be inlined. */
    private double applyRare(double a, double b) {
        return switch (this) {
            case POWER -> StrictMath.pow(a, b);
            case MOD -> a - b * Math.floor(a / b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
            case ABS -> Math.abs(a);
            case FLOOR -> Math.floor(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case ASIN -> StrictMath.asin(withinOne(a));
            case ACOS -> StrictMath.acos(withinOne(a));
            case ROUND -> Math.floor(a + 0.5);
            default -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }

    /** Rounding can take the dot product of two unit vectors just past 1. */
    private static double withinOne(double a) {
        return Math.abs(a) > 1 && Math.abs(a) < 1 + 1e-9 ? Math.signum(a) : a;
    }

    /** What one use costs, in the units of a {@link org.swarmschool.sim.Budget}. */
    int work() {
        return switch (this) {
            case POWER -> 100;
            case ATAN2, SIN, COS, TAN, EXP, LOG, ASIN, ACOS -> 50;
            case CONSTANT, INPUT, ADD, SUBTRACT, MULTIPLY -> 1;
            case GROUND, SLOPE_X, SLOPE_Z -> 8;
            default -> 3;
        };
    }
}
