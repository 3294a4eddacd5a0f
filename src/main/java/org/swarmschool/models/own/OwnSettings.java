package org.swarmschool.models.own;

import java.util.List;
import org.swarmschool.rules.Program;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Switch;
import org.swarmschool.sim.Table;

/** The parameters of the model with no rules of its own. */
final class OwnSettings {
    private static final String AGENTS = "Agents";
    private static final String WORLD = "World";

    static final Quantity VIEW_RADIUS = Parameter.named("viewRadius", "View radius")
            .unit("units")
            .in(AGENTS)
            .hue(Hue.SKY)
            .help("Neighbours are nearer than this. With joined edges, sight ends at half the box.")
            .quantity(0, 50, 3);
    static final Quantity VIEW_ANGLE = Parameter.named("viewAngle", "View angle")
            .unit("rad")
            .in(AGENTS)
            .hue(Hue.SKY)
            .help("Neighbours lie within this angle of the heading. From π on, an agent sees all round.")
            .quantity(0, 6.3, 3.15);
    static final Quantity MAX_SPEED = Parameter.named("maxSpeed", "Top speed")
            .symbol("v_max")
            .unit("units/s")
            .in(AGENTS)
            .help("No agent moves faster than this.")
            .quantity(0, 100, 4);
    static final Quantity START_SPEED = Parameter.named("startSpeed", "Starting speed")
            .unit("units/s")
            .in(AGENTS)
            .restarts()
            .help("Agents start at this speed, heading anywhere.")
            .quantity(0, 100, 2);
    static final Count COUNT = Parameter.named("count", "Agents")
            .symbol("N")
            .in(WORLD)
            .restarts()
            .shownWhen(OwnSettings::hasNoKinds)
            .help("How many agents there are, in both groups together.")
            .count(1, 100_000, 150);
    static final Count SECOND_GROUP = Parameter.named("secondGroup", "Second group")
            .in(WORLD)
            .restarts()
            .shownWhen(OwnSettings::hasNoKinds)
            .help("So many of the agents have group 1. The others have group 0.")
            .count(0, 100_000, 0);
    static final Quantity SIZE = Parameter.named("size", "Size of the box")
            .symbol("L")
            .unit("units")
            .in(WORLD)
            .restarts()
            .help("The side of the box in which agents start. Its centre is the origin.")
            .logQuantity(0.1, 1000, 24);
    static final Switch WRAP = Parameter.named("wrap", "Joined edges")
            .in(WORLD)
            .restarts()
            .help("An agent that leaves the box comes back at the opposite side. Otherwise space is open.")
            .toggle(true);
    static final Switch FLAT = Parameter.named("flat", "Flat")
            .in(WORLD)
            .restarts()
            .help("All agents stay on the plane y = 0.")
            .toggle(false);
    static final Quantity TIME_STEP = Parameter.named("timeStep", "Time step")
            .symbol("Δt")
            .unit("s")
            .in(WORLD)
            .restarts()
            .help("The time that one step takes.")
            .logQuantity(0.001, 10, 0.05);
    static final Quantity CELL = Parameter.named("cell", "Side of a cell")
            .unit("units")
            .in(WORLD)
            .restarts()
            .shownWhen(OwnSettings::hasGround)
            .help("A ground has a number in each cell. The side is rounded so that the cells tile the box.")
            .logQuantity(0.01, 100, 1);
    static final Count PAINTED =
            Parameter.named("ground", "Ground").help("Which ground, from 1.").count(1, 6, 1);
    static final Quantity PAINT_X = Parameter.named("x", "x").quantity(-1000, 1000, 0);
    static final Quantity PAINT_Z = Parameter.named("z", "z").quantity(-1000, 1000, 0);
    static final Quantity PAINT_RADIUS = Parameter.named("radius", "Radius").quantity(0, 1000, 1);
    static final Quantity AMOUNT = Parameter.named("amount", "Amount").quantity(0, 1e9, 1);
    static final Table PAINT = Parameter.named("paint", "Paint")
            .in(WORLD)
            .shownWhen(settings ->
                    hasGround(settings) && !settings.get(OwnSettings.PAINT).isEmpty())
            .help("A new row sets the cells of a disc to an amount, once. A restart paints all rows again.")
            .table(250, PAINTED, PAINT_X, PAINT_Z, PAINT_RADIUS, AMOUNT);
    static final Quantity BRUSH = Parameter.named("brush", "Strength of the brush")
            .overlay()
            .shownWhen(OwnSettings::hasGround)
            .help("At 1 the brush paints the ground's full colour. At 0 it erases.")
            .quantity(0, 5, 1);
    static final Switch RELIEF = Parameter.named("relief", "Ground as a relief")
            .overlay()
            .shownWhen(OwnSettings::hasGround)
            .help("Shows the first ground as hills.")
            .toggle(false);
    static final Switch TRAILS = Parameter.named("trails", "Trails")
            .overlay()
            .help("The recent paths of the first 300 agents.")
            .toggle(true);

    static final Choice<Body> BODY = Parameter.named("body", "Body")
            .overlay()
            .help("What the agents look like. A robot faces along the vector 'ahead', if the rules have one.")
            .choice(List.of(Body.values()), Body.BIRD);

    static final List<Parameter<?>> ALL = List.of(
            VIEW_RADIUS,
            VIEW_ANGLE,
            MAX_SPEED,
            START_SPEED,
            TRAILS,
            COUNT,
            SECOND_GROUP,
            SIZE,
            WRAP,
            FLAT,
            TIME_STEP,
            BODY,
            CELL,
            PAINT,
            BRUSH,
            RELIEF);

    private OwnSettings() {}

    static boolean hasGround(Settings settings) {
        return Program.in(settings).filter(Program::hasGround).isPresent();
    }

    private static boolean hasNoKinds(Settings settings) {
        return Program.in(settings).map(Program::kinds).orElse(List.of()).isEmpty();
    }
}
