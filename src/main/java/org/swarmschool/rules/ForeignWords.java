package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;

/** Names that people bring from Python, NetLogo, Processing and Desmos, and what to write here in their place. */
public final class ForeignWords {
    /** Each line is some names, and after "=" what stands for them. */
    private static final Map<String, String> ANYWHERE = table("""
            π PI = pi
            tau TAU TWO_PI = 2 * pi
            HALF_PI = pi / 2
            e E = exp(a) for e to the power a, and exp(1) for e itself
            time = t
            ticks tick frameCount frame iteration = step
            pow power = a^b
            sq square sqr = a^2
            cbrt = a^(1 / 3)
            hypot = sqrt(a^2 + b^2)
            ln = log(a)
            log10 = log(a) / log(10)
            log2 = log(a) / log(2)
            arccos = acos(a)
            arcsin = asin(a)
            atan arctan = atan2(a, 1)
            arctan2 = atan2(y, x)
            cot = 1 / tan(a)
            sec = 1 / cos(a)
            csc = 1 / sin(a)
            sinh = (exp(a) - exp(-a)) / 2
            cosh = (exp(a) + exp(-a)) / 2
            radians deg2rad = a * pi / 180
            degrees rad2deg = a * 180 / pi
            sign sgn signum = if a < 0 then -1 else if a > 0 then 1 else 0
            ceil ceiling = -floor(-a)
            int trunc = floor(a)
            fabs = abs(a)
            fmod remainder = mod(a, b)
            minimum = min(a, b)
            maximum = max(a, b)
            constrain clamp clip = min(max(a, least), most)
            lerp = a + share * (b - a)
            ifelse iif = if … then … else …
            true True false False = a comparison, such as t > 0, or the numbers 1 and 0
            rand uniform randomFloat = a + (b - a) * random()
            randint randrange = floor(n * random())
            randn normal gauss randomGaussian = gaussian()
            noise = random() or gaussian()
            random2D random3D = direction()
            mag norm magnitude len = length(v)
            magSq = dot(v, v)
            normalize normalise normalized normalised = unit(v)
            setMag = size * unit(v)
            dist = length(u - v), or distance inside sum, mean, nearest and count
            rotate = turn(v, angle)
            angleBetween = acos(dot(unit(u), unit(v)))
            PVector createVector Vector vector vec2 vec3 array = vec(x, y, z)
            add = u + v
            sub = u - v
            mult = a * v
            div = v / a
            """);

    private static final Map<String, String> OF_AGENTS = table("""
            x xcor = position.x
            y = position.y for the height, or position.z for the second direction on the ground
            ycor z = position.z
            p pos location loc = position
            v vel = velocity
            vx dx = velocity.x
            vy dy = velocity.y for the climb, or velocity.z on the ground
            vz = velocity.z
            speed = length(velocity)
            heading = unit(velocity)
            who index = id
            breed = group
            average avg = mean(f)
            globals = shared NAME = 0
            patch patches pcolor chemical = ground NAME = 0 for a number in each cell
            uphill gradient grad = slope(NAME) for the way up a ground
            downhill = -slope(NAME) for the way down a ground
            hatch sprout reproduce = birth if …
            kill eat = catch(where …)
            diffuse evaporate = ground NAME = 0 spreads 1 fades 0.1
            closest = nearest(f)
            neighbours neighbors turtles flockmates boids others = sum, mean, nearest or count, as in mean(offset)
            myself self = position or velocity for this agent, and other.position or other.velocity for a neighbour
            """);

    /** NetLogo's words that begin a line. */
    private static final Map<String, String> STATEMENTS = table("""
            patches-own = ground NAME = 0
            diffuse = ground NAME = 0 spreads 1
            evaporate = ground NAME = 0 fades 0.1
            turtles-own = memory NAME = 0
            globals = shared NAME = 0
            breed create-turtles crt = kind NAME = 30
            hatch sprout = birth if …
            uphill uphill4 = next velocity = unit(slope(NAME))
            downhill downhill4 = next velocity = -unit(slope(NAME))
            setxy = start position = vec(x, 0, z)
            fd forward = next velocity = unit(velocity)
            rt lt = next velocity = turn(velocity, angle)
            ask = the rule itself, for every agent follows every line
            """);

    private ForeignWords() {}

    /** Advice for a line that begins with one of NetLogo's words, and does not give that word a value. */
    static Optional<String> statement(String text, Token first) {
        String line = text.substring(first.start()).split("[\n#]", 2)[0];
        String word = line.split("[^\\w-]", 2)[0];
        boolean named =
                text.substring(first.start() + word.length()).stripLeading().startsWith("=");
        return named || first.text().length() > word.length()
                ? Optional.empty()
                : sentence(STATEMENTS, word)
                        .map(advice -> tr("{0} is NetLogo's word.", Names.quote(word)) + " " + advice);
    }

    /** A sentence on what to write, in a model whose rules know these names. */
    static Optional<String> meaning(String word, Collection<String> names, Dialect dialect) {
        if (word.equals("dt") && names.contains("timeStep")) {
            return Optional.of(tr("Write timeStep."));
        } else if (dialect.kind() == Dialect.Kind.LANDSCAPE
                && List.of("z", "x1", "x2").contains(word)) {
            return Optional.of(tr("A cost is made from x and y. Write y for the direction that the scene calls z."));
        }
        return sentence(dialect.hasAgents() ? OF_AGENTS : Map.of(), word).or(() -> anywhere(word));
    }

    /** The advice that has words as well as code, for translators. Internal. */
    public static Stream<String> inWords() {
        return Stream.of(ANYWHERE, OF_AGENTS, STATEMENTS)
                .flatMap(table -> table.values().stream())
                .filter(advice -> advice.matches(".* (for|or|such) .*"))
                .sorted();
    }

    static Optional<String> anywhere(String word) {
        return sentence(ANYWHERE, word);
    }

    /** Advice for one of our functions that is called with the arguments that it takes in another language. */
    static Optional<String> call(Builtin function, List<Formula> values) {
        List<String> given = values.stream()
                .map(value -> value.binding() < Formula.ATOM ? "(" + value.print() + ")" : value.print())
                .toList();
        if (function == Builtin.RANDOM && values.size() <= 2) {
            return Optional.of(tr(
                    "random() takes no values, and gives a number from 0 to 1. Write {0}.",
                    values.size() == 1 ? given.get(0) + " * random()" : between(values)));
        } else if (function == Builtin.GAUSSIAN && values.size() == 2) {
            return Optional.of(
                    tr("gaussian() takes no values. Write {0} + {1} * gaussian().", given.get(0), given.get(1)));
        } else if (function == Builtin.VEC && values.size() == 2) {
            return Optional.of(tr(
                    "A vector has three parts, and y is up. On the ground, write vec({0}, 0, {1}).",
                    values.get(0).print(), values.get(1).print()));
        }
        return Optional.empty();
    }

    private static String between(List<Formula> ends) {
        OptionalDouble low = Numbers.parse(ends.get(0).print());
        OptionalDouble high = Numbers.parse(ends.get(1).print());
        if (low.isEmpty() || high.isEmpty()) {
            return tr("a + (b - a) * random() for one from a to b");
        }
        String span = BigDecimal.valueOf(high.getAsDouble())
                .subtract(BigDecimal.valueOf(low.getAsDouble()))
                .stripTrailingZeros()
                .toPlainString();
        String shift = low.getAsDouble() == 0
                ? ""
                : (low.getAsDouble() < 0 ? " - " : " + ") + Numbers.exact(Math.abs(low.getAsDouble()));
        return (span.equals("1") ? "" : span + " * ") + "random()" + shift;
    }

    private static Optional<String> sentence(Map<String, String> table, String word) {
        return Optional.ofNullable(table.get(word)).map(ours -> tr("Write {0}.", tr(ours)));
    }

    private static Map<String, String> table(String lines) {
        Map<String, String> table = new HashMap<>();
        for (String line : lines.strip().split("\n", -1)) {
            String[] sides = line.split(" = ", 2);
            Stream.of(sides[0].split(" ")).forEach(word -> table.put(word, sides[1]));
        }
        return table;
    }
}
