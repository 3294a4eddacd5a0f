package org.swarmschool.models.own;

import static org.swarmschool.models.own.OwnSettings.ALL;
import static org.swarmschool.models.own.OwnSettings.BODY;
import static org.swarmschool.models.own.OwnSettings.CELL;
import static org.swarmschool.models.own.OwnSettings.COUNT;
import static org.swarmschool.models.own.OwnSettings.FLAT;
import static org.swarmschool.models.own.OwnSettings.MAX_SPEED;
import static org.swarmschool.models.own.OwnSettings.SECOND_GROUP;
import static org.swarmschool.models.own.OwnSettings.SIZE;
import static org.swarmschool.models.own.OwnSettings.START_SPEED;
import static org.swarmschool.models.own.OwnSettings.TIME_STEP;
import static org.swarmschool.models.own.OwnSettings.TRAILS;
import static org.swarmschool.models.own.OwnSettings.VIEW_RADIUS;
import static org.swarmschool.models.own.OwnSettings.WRAP;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import org.swarmschool.drawing.Easel;
import org.swarmschool.models.Looks;
import org.swarmschool.models.Model;
import org.swarmschool.rules.Dialect;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Settings;

/** The model with no rule but the student's. Its presets are texts in the language of docs/rules.md. */
public final class Own implements Model<OwnState> {
    static final Metric POLARISATION = Metric.of(
                    "polarisation",
                    "Polarisation",
                    "",
                    Hue.GREEN,
                    "The length of the mean heading: 1 when all move the same way, near 0 when they move every way.")
            .on(Metric.Scale.SHARE);
    static final Metric SPEED = Metric.of("speed", "Speed", "units/s", Hue.PURPLE, "The mean speed.");
    static final Metric RADIUS = Metric.of(
            "radius", "Radius", "units", Hue.ORANGE, "The root-mean-square distance of the agents from their centre.");

    /** Steps longer than this many seconds are played faster than real time. */
    private static final double LONGEST_SHOWN = 0.05;

    private static final String REYNOLDS = """
            # Reynolds's three rules, 1987
            slider apart = 2 from 0 to 6 label "Separation weight"
            slider along = 1.5 from 0 to 6 label "Alignment weight"
            slider together = 1 from 0 to 6 label "Cohesion weight"
            force separation = -apart * sum(offset / distance^2
                where distance < 1.2)
            force alignment = along * unit(sum(other.velocity))
            force cohesion = together * mean(offset)
            """;
    private static final String VICSEK = """
            # Vicsek and others, 1995
            slider eta = 2 from 0 to 6.28 label "Noise" unit "rad"
                help "The width of the random error in each new heading."
            heading = unit(velocity + sum(other.velocity))
            next velocity = 0.03 * turn(heading, eta * (random() - 0.5))
            """;
    private static final String HAWKS = """
            # Hawks (group 1) and their prey (group 0)
            slider fear = 12 from 0 to 30 label "Fear"
            slider hunger = 5 from 0 to 30 label "Hunger"
            foe = unit(nearest(offset where other.group != group))
            force hunt = if group == 1 then hunger * foe else -fear * foe
            force flock = if group == 1 then 0 else
                2 * unit(sum(other.velocity)) + mean(offset)
            force apart = -2 * sum(offset / distance^2 where distance < 1)
            metric hunted = group == 0 and length(foe) > 0 label "Share hunted"
            """;
    private static final String FIREFLIES = """
            # Fireflies that fall into step, after Kuramoto, 1975
            slider coupling = 1.5 from 0 to 4 label "Coupling"
            memory pace = 3 + 0.2 * gaussian()
            memory phase = 2 * pi * random()
            pull = coupling * mean(sin(other.phase - phase))
            next phase = phase + timeStep * (pace + pull)
            colour = ((1 + cos(phase)) / 2)^4 label "Flash"
            metric synchrony = vec(cos(phase), sin(phase), 0) from 0 to 1 label "Synchrony"
            """;

    private static final String ROBOTS = """
            # After Gauci and others, 2014. Lengths are in decimetres.
            slider leftBlind = -0.7 from -1 to 1 label "Left wheel, seeing nobody"
            slider rightBlind = -1 from -1 to 1 label "Right wheel, seeing nobody"
            slider leftSeeing = 1 from -1 to 1 label "Left wheel, seeing a robot"
            slider rightSeeing = -1 from -1 to 1 label "Right wheel, seeing a robot"
            memory angle = 2 * pi * random()
            ahead = turn(vec(1, 0, 0), angle)
            sees = count(where dot(offset, ahead) > 0
                and length(cross(offset, ahead)) < 0.37) > 0
            left = 1.28 * (if sees then leftSeeing else leftBlind)
            right = 1.28 * (if sees then rightSeeing else rightBlind)
            next angle = angle + timeStep * (right - left) / 0.51
            # Our stand-in for contact
            bump = sum((distance - 0.74) * unit(offset)
                where distance < 0.74)
            next velocity = (left + right) / 2 * ahead
                + 0.5 * bump / timeStep
            """;
    private static final String NEW_HOME = """
            # After Seeley and others, 2012, and Pais and others, 2013
            slider valueA = 3 from 0.5 to 6 label "Value of the attic"
            slider valueB = 3 from 0.5 to 6 label "Value of the barn"
            slider stop = 3 from 0 to 6 label "Stop signal"
                help "How strongly a scout stops those who dance for the other site."
            # 0 is undecided, 1 is for the attic (A) and 2 for the barn (B)
            memory site = 0
            forA = mean(if other.site == 1 then 1 else 0)
            forB = mean(if other.site == 2 then 1 else 0)
            r = random() / timeStep
            joinA = valueA + valueA * forA
            joinB = valueB + valueB * forB
            next site = if site == 0
                then (if r < joinA then 1 else if r < joinA + joinB then 2 else 0)
                else if site == 1
                then (if r < 1 / valueA + stop * forB then 0 else 1)
                else (if r < 1 / valueB + stop * forA then 0 else 2)
            colour = if site == 0 then 0.5 else site - 1
                label "Attic, undecided, barn"
            metric a = site == 1 label "Share for the attic"
            metric b = site == 2 label "Share for the barn"
            metric lead = vec(if site == 0 then 0 else 2 * site - 3, 0, 0)
                label "Lead" help "The larger share minus the smaller."
            """;

    private final List<Preset> presets = List.of(
            new Preset("blank", "No rules", "Agents go straight on until you give them a rule.", 400, Settings.NONE),
            new Preset(
                    "reynolds",
                    "Reynolds's flock",
                    "Separation, alignment and cohesion, in formulas of our own.",
                    600,
                    typed(REYNOLDS).with(COUNT, 250)),
            new Preset(
                    "vicsek",
                    "Vicsek's model",
                    "Each takes its neighbours' mean heading, with noise. Order is lost as the noise grows.",
                    1000,
                    typed(VICSEK)
                            .with(COUNT, 100)
                            .with(SIZE, 5.0)
                            .with(FLAT, true)
                            .with(VIEW_RADIUS, 1.0)
                            .with(TIME_STEP, 1.0)
                            .with(START_SPEED, 0.03)),
            new Preset(
                    "hawks",
                    "Hawks and prey",
                    "Three hawks chase the nearest prey, which flock and flee.",
                    600,
                    typed(HAWKS)
                            .with(COUNT, 200)
                            .with(SECOND_GROUP, 3)
                            .with(SIZE, 36.0)
                            .with(FLAT, true)),
            new Preset(
                    "fireflies",
                    "Fireflies",
                    "Each shifts its flash towards those that it sees, until all flash together.",
                    1000,
                    typed(FIREFLIES)
                            .with(COUNT, 300)
                            .with(VIEW_RADIUS, 7.0)
                            .with(START_SPEED, 1.0)
                            .with(MAX_SPEED, 1.0)
                            .with(TRAILS, false)
                            .with(BODY, Body.FIREFLY)),
            new Preset(
                    "robots",
                    "Robots that gather",
                    "Two wheels, one sensor and four numbers bring twenty robots together.",
                    6000,
                    typed(ROBOTS)
                            .with(COUNT, 20)
                            .with(SIZE, 20.0)
                            .with(WRAP, false)
                            .with(FLAT, true)
                            .with(VIEW_RADIUS, 50.0)
                            .with(TIME_STEP, 0.02)
                            .with(MAX_SPEED, 5.0)
                            .with(TRAILS, false)
                            .with(BODY, Body.ROBOT)),
            new Preset(
                    "new-home",
                    "Bees choose a home",
                    "Scouts recruit for two sites, and stop each other, until one site wins.",
                    1000,
                    typed(NEW_HOME)
                            .with(COUNT, 1000)
                            .with(SIZE, 10.0)
                            .with(VIEW_RADIUS, 5.0)
                            .with(TIME_STEP, 0.02)
                            .with(TRAILS, false)
                            .with(BODY, Body.BEE)),
            new Preset(
                    "slime",
                    "Slime mould",
                    "Cells that climb the slope of their own signal gather into clumps.",
                    2000,
                    onFloor(ClassicRules.SLIME, 50.0, 0.1).with(VIEW_RADIUS, 2.0)),
            new Preset(
                    "termites",
                    "Termites",
                    "Each picks a chip up, and drops it beside another. Piles grow with no plan.",
                    2000,
                    onFloor(ClassicRules.TERMITES, 60.0, 1.0)),
            new Preset(
                    "physarum",
                    "Physarum",
                    "Particles with three sensors follow their own trail, and weave a network.",
                    400,
                    onFloor(ClassicRules.PHYSARUM, 256.0, 0.016)),
            new Preset(
                    "paths",
                    "Paths on a lawn",
                    "Walkers prefer worn ground, so their paths draw together.",
                    2000,
                    onFloor(ClassicRules.PATHS, 64.0, 1.0)),
            new Preset(
                    "hunters",
                    "Hunters and their cycles",
                    "Prey breed and hunters eat them. The hunters’ peaks follow the prey’s.",
                    1000,
                    onFloor(ClassicRules.HUNTERS, 50.0, 1.0).with(VIEW_RADIUS, 0.5)),
            new Preset(
                    "labour",
                    "Division of labour",
                    "Ants with a low threshold do the work. The others start when they are needed.",
                    400,
                    onFloor(ClassicRules.LABOUR, 24.0, 1.0)),
            new Preset(
                    "leaders",
                    "A few who know",
                    "A few informed members lead a group, and nobody knows who they are.",
                    1000,
                    onFloor(ClassicRules.LEADERS, 16.0, 0.2)
                            .with(WRAP, false)
                            .with(VIEW_RADIUS, 6.0)
                            .with(TRAILS, true)),
            new Preset(
                    "sheepdog",
                    "A sheepdog",
                    "The dog fetches strays and drives the flock, and so brings it home.",
                    1000,
                    onFloor(ClassicRules.SHEEPDOG, 80.0, 1.0)
                            .with(WRAP, false)
                            .with(VIEW_RADIUS, 50.0)
                            .with(TRAILS, true)),
            new Preset(
                    "coral",
                    "Coral",
                    "Wanderers that stick where they touch grow a fractal tree.",
                    5000,
                    onFloor(ClassicRules.CORAL, 151.0, 0.01)),
            new Preset(
                    "traffic",
                    "A jam with no cause",
                    "Drivers react a little late, so an even flow breaks into jams.",
                    2000,
                    onFloor(ClassicRules.TRAFFIC, 38.0, 0.1)
                            .with(WRAP, false)
                            .with(VIEW_RADIUS, 20.0)
                            .with(CELL, 0.1)));

    private Settings typed(String rules) {
        return Settings.NONE.withText(dialect().parameter(), rules);
    }

    /** A flat world in which the rules give each velocity outright. */
    private Settings onFloor(String rules, double size, double timeStep) {
        return typed(rules)
                .with(FLAT, true)
                .with(SIZE, size)
                .with(TIME_STEP, timeStep)
                .with(START_SPEED, 1.0)
                .with(MAX_SPEED, 100.0)
                .with(TRAILS, false);
    }

    @Override
    public String id() {
        return "own";
    }

    @Override
    public String title() {
        return tr("Your own rules");
    }

    @Override
    public String summary() {
        return tr("Agents with no rule but the ones that you type.");
    }

    @Override
    public String source() {
        return tr("Craig Reynolds, “Flocks, Herds, and Schools”; Tamás Vicsek and others, “Novel Type of"
                + " Phase Transition in a System of Self-Driven Particles”");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Looks.after(ALL, Looks.SCENERY, Looks.TIP_TO_TAIL);
    }

    @Override
    public List<Preset> presets() {
        return presets;
    }

    @Override
    public List<Metric> metrics() {
        return List.of(POLARISATION, SPEED, RADIUS);
    }

    @Override
    public Dialect dialect() {
        String food = """
                # Circle round a marker
                marker food = vec(0, 0, 0)
                slider appetite = 3 from 0 to 10
                force seek = appetite * unit(food - position)
                """;
        String scent = """
                # Follow a scent
                ground scent = 0 spreads 0.5 fades 0.3
                lay scent = timeStep
                force climb = 6 * unit(slope(scent))
                """;
        String grazing = """
                # Graze, breed and starve
                ground grass = 1 from 0 to 1
                next grass = min(1, grass + 0.1 * timeStep)
                memory energy = 1 + random()
                meal = take(grass, 2 * timeStep)
                birth if energy > 3
                next energy = if energy > 3 then energy / 2
                    else energy + meal - 0.3 * timeStep
                die if energy < 0
                metric living = total(1)
                histogram stores = energy
                """;
        return new Dialect(
                this,
                Dialect.Kind.VELOCITIES,
                50,
                List.of(food, scent, grazing, REYNOLDS, VICSEK, HAWKS, FIREFLIES, ROBOTS, NEW_HOME));
    }

    @Override
    public Clock clock(Settings settings) {
        double dt = settings.get(TIME_STEP);
        return new Clock(dt, "s", 1 / Math.min(dt, LONGEST_SHOWN));
    }

    @Override
    public OwnState start(Moment moment) {
        return OwnState.start(moment);
    }

    @Override
    public void draw(OwnState state, Moment now, Easel easel) {
        new OwnPicture(state, now, easel).draw();
    }
}
