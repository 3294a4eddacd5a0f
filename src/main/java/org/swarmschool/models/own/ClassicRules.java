package org.swarmschool.models.own;

/** The classic models of self-organisation, as typed rules. docs/models/own.md gives their sources and results. */
final class ClassicRules {
    static final String SLIME = """
            # Slime mould, after Keller and Segel, 1970
            slider chi = 0.2 from 0 to 1 label "Attraction"
                help "How fast a cell climbs the slope of the signal."
            slider mu = 0.5 from 0 to 2 label "Wandering" unit "units²/s"
            slider output = 1 from 0 to 3 label "Signal made" unit "1/s"
            slider D = 1 from 0 to 5 label "Spreading" unit "units²/s"
            slider K = 0.2 from 0 to 2 label "Fading" unit "1/s"
            kind cells = size^2 body ball size 0.55 label "Cells"
            ground signal = 0 spreads D fades K hue orange label "Signal"
            # Each cell makes the signal, wanders, and climbs its slope.
            lay signal = output * timeStep
            wander = sqrt(4 * mu / timeStep) * direction()
            next velocity = wander + chi * slope(signal)
            # The neighbours that a cell has, over those of an even spread
            even = total(cells) * pi * viewRadius^2 / size^2
            metric clumping = count() / even label "Clumping"
                help "A cell's neighbours, over those of an even spread."
            """;

    static final String TERMITES = """
            # Termites, after Resnick, 1994
            slider filled = 0.2 from 0.02 to 0.5 label "Share of cells with a chip"
            slider wiggle = 0.9 from 0 to 3 label "Wiggle" unit "rad"
            slider away = 15 from 0 to 40 label "Steps away from a pile"
            kind termites = 150 body ant size 2.2 hue ink label "Termites"
            ground chips = if random() < filled then 1 else 0
                hue orange from 0 to 1 label "Wood chips"
            # 0: seeks a chip. 1: seeks a pile. 2: seeks a free cell there.
            memory job = 0
            memory rest = 0
            ready = rest <= 0
            got = if job == 0 and ready then take(chips, 1) else 0
            drops = job == 2 and chips == 0
            lay chips = if drops then 1 else 0
            next job = if got > 0 then 1 else if drops then 0
                else if job == 1 and ready and chips > 0 then 2 else job
            next rest = if got > 0 or drops then away else rest - 1
            next velocity = if job == 2 then direction()
                else turn(unit(velocity), wiggle * (random() - random()))
            metric piles = piles(chips, 1) label "Piles"
            metric carried = total(job > 0) label "Chips carried"
            """;

    static final String PHYSARUM = """
            # Physarum, after Jones, 2010
            slider reach = 9 from 1 to 30 label "Reach of the sensors" unit "units"
            slider spread = 0.4 from 0.1 to 1.6 label "Angle of the sensors" unit "rad"
            slider swing = 0.8 from 0.1 to 1.6 label "Turn" unit "rad"
            slider K = 6 from 1 to 30 label "Fading" unit "1/s"
            kind particles = 20000 body ball size 4 hue purple label "Particles"
            ground trail = 0 spreads 12 fades K hue orange label "Trail"
            # Three sensors smell the trail.
            memory ahead = direction()
            front = trail(position + reach * ahead)
            left = trail(position + reach * turn(ahead, spread))
            right = trail(position + reach * turn(ahead, -spread))
            # Keep on if the front smells most, guess if it smells least.
            goesLeft = if front < left and front < right then random() < 0.5
                else left > right
            keepsOn = (front > left and front > right) or left == right
            way = if keepsOn then ahead
                else if goesLeft then turn(ahead, swing) else turn(ahead, -swing)
            # A particle that finds the next cell crowded stays, and turns anywhere.
            ground crowd = 0 hue none
            next crowd = 0
            lay crowd = 1
            moves = crowd(position + way) < 2
            lay trail = if moves then 5 else 0
            next ahead = if moves then way else direction()
            next velocity = if moves then way / timeStep else 0
            """;

    static final String PATHS = """
            # Paths on a lawn, after Helbing, Keltsch and Molnár, 1997
            slider pull = 3 from 0 to 4 label "Pull of worn ground"
            slider sight = 8 from 1 to 10 label "Sight" unit "units"
            slider regrowth = 0.004 from 0 to 0.05 label "Regrowth" unit "1/s"
            marker A = vec(0, 0, -22)
            marker B = vec(-22, 0, 16)
            marker C = vec(22, 0, 16)
            kind walkers = 60 body person size 1.3 label "Walkers"
            ground worn = 0 fades regrowth hue orange from 0 to 1 label "Worn ground"
            lay worn = 0.05 * max(0, 1 - worn)
            # Worn ground is seen from afar: less so, the farther it is.
            ground seen = 0 spreads 0.05 * sight^2 fades 0.05 hue none
            next seen = seen + 0.05 * timeStep * worn
            memory goal = mod(id, 3)
            gate = if goal == 0 then A else if goal == 1 then B else C
            start position = gate + size / 3 * random() * unit(-gate)
            next goal = if length(gate - position) > 2 then goal
                else mod(goal + 1 + floor(2 * random()), 3)
            lure = limit(pull * sight * 8 * slope(seen), 0.9)
            next velocity = unit(unit(gate - position) + lure + 0.5 * direction())
            middle = (A + B + C) / 3
            metric centre = length(position - middle) < 6 label "Share in the middle"
            """;

    static final String HUNTERS = """
            # Hunters and prey, after Lotka, Volterra, and McKane and Newman, 2005
            slider places = 4000 from 200 to 8000 label "Room for prey"
            slider breeding = 0.03 from 0 to 0.1 label "Births of prey" unit "1/s"
            slider reach = 0.2 from 0 to 0.5 label "Reach of a hunter" unit "units"
            slider gain = 0.5 from 0 to 1 label "Births for each catch"
            slider dying = 0.02 from 0 to 0.1 label "Deaths of hunters" unit "1/s"
            kind prey = 0.6 * size^2 body sheep size 0.9 label "Prey"
            kind hunters = 0.08 * size^2 body dog size 1.1 label "Hunters"
            # All take a random step.
            next velocity = direction()
            # Prey breed more slowly as their room fills.
            room = 1 - total(prey) / places
            birth if prey and random() < breeding * room
            # A catch may feed a new hunter.
            ate = hunters and catch(where other.prey and distance < reach)
            birth if ate and random() < gain
            die if hunters and random() < dying
            """;

    static final String LABOUR = """
            # Response thresholds, after Bonabeau, Theraulaz and Deneubourg, 1998
            slider share = 0.6 from 0 to 1 label "Share of majors"
            slider thetaMajor = 8 from 0.5 to 20 label "Threshold of a major"
            slider thetaMinor = 1 from 0.5 to 20 label "Threshold of a minor"
            slider delta = 1 from 0 to 3 label "New work"
            slider alpha = 3 from 0 to 6 label "Work done"
                help "How much the need falls in a step if all ants work."
            slider quitting = 0.2 from 0.01 to 1 label "Chance to stop"
            kind minors = 200 * (1 - share) body ant size 0.9 label "Minors"
            kind majors = 200 * share body ant size 1.3 label "Majors"
            shared need = 0 label "Need"
            memory busy = 0
            theta = if majors then thetaMajor else thetaMinor
            eager = need^2 / (need^2 + theta^2)
            next busy = if busy == 1 then (if random() < quitting then 0 else 1)
                else (if random() < eager then 1 else 0)
            next need = max(0, need + delta - alpha * all(busy))
            metric atWork = busy == 1 label "All at work"
            metric minorWork = all(busy where minors) from 0 to 1 label "Minors at work"
            metric majorWork = all(busy where majors) from 0 to 1 label "Majors at work"
            # Only for the picture: each ant goes to where it works or rests.
            marker working = vec(0, 0, -7) label "Working"
            marker resting = vec(0, 0, 6) label "Resting"
            memory spot = vec(22 * random() - 11, 0, 8 * random() - 4)
            goal = spot + (if busy == 1 then working else resting)
            next velocity = limit(goal - position, 7) + 0.05 * direction()
            """;

    static final String LEADERS = """
            # Informed leaders, after Couzin, Krause, Franks and Levin, 2005
            slider members = 50 from 10 to 200 label "Size of the group"
            slider share = 0.1 from 0 to 1 label "Informed share"
            slider omega = 0.5 from 0 to 2 label "Weight of the goal"
            kind naive = members - round(share * members) label "Naive"
            kind informed = round(share * members) label "Informed"
            start position = 0.7 * sqrt(members * random()) * direction()
            # Too close: move away. Otherwise: join the others, and go their way.
            away = -sum(unit(offset) where distance < 1)
            along = sum(unit(offset)) + sum(unit(other.velocity)) + unit(velocity)
            social = unit(if count(where distance < 1) > 0 then away else along)
            # Only the informed know that the goal lies along x.
            wish = if informed then social + omega * vec(1, 0, 0) else social
            # Turn towards the wish, by at most 2 radians a second.
            angle = atan2(cross(velocity, wish).y, dot(velocity, wish))
                + 0.01 * gaussian()
            most = 2 * timeStep
            next velocity = turn(unit(velocity), max(-most, min(most, angle)))
            # The group's recent course, and how well it points at the goal
            memory course = vec(0, 0, 0)
            next course = 0.98 * course + 0.02 * velocity
            metric accuracy = unit(all(course)).x from -1 to 1 label "Accuracy"
                help "1 if the group heads for the goal, and -1 if away from it."
            """;

    static final String SHEEPDOG = """
            # A sheepdog, after Strömbom and others, 2014. One unit is 2 m.
            slider flock = 50 from 10 to 150 label "Number of sheep"
            slider sight = 15 from 2 to 50 label "Sight of a sheep" unit "units"
            slider alarm = 11 from 4 to 50 label "Distance of fright" unit "units"
            slider gathers = 1 from 0 to 1 label "Collecting"
                help "At 0 the dog only drives. From 0.5 on it also fetches strays."
            marker home = vec(-24, 0, 24) label "Pen"
            kind sheep = flock body sheep size 1.7 label "Flock"
            kind dog = 1 body dog size 3.2 label "Dog"
            start position = if dog then vec(36, 0, -36)
                else vec(36 * random() - 12, 0, 12 - 36 * random())
            # A sheep that sees the dog runs from it, and towards sheep nearby.
            threat = nearest(offset where other.dog and distance < alarm)
            others = unit(mean(offset where other.sheep and distance < sight))
            apart = -unit(sum(unit(offset) where other.sheep and distance < 1))
            run = 0.5 * unit(0.5 * unit(velocity) + 1.05 * others + 2 * apart
                - unit(threat) + 0.3 * direction())
            # The dog goes behind the farthest stray, or behind the flock.
            middle = all(position where sheep)
            stray = best(other.position - middle by length(other.position - middle))
            spot = if gathers >= 0.5 and length(stray) > flock^(2 / 3)
                then middle + stray + unit(stray)
                else middle + sqrt(flock) * unit(middle - home)
            pace = if count(where distance < 3) > 0 then 0 else 0.75
            chase = pace * unit(unit(spot - position) + 0.3 * direction())
            atHome = all(length(position - home) < 12 where sheep)
            next velocity = if atHome == 1 then 0 else if dog then chase
                else if length(threat) > 0 then run else 0
            shared penned = 0 from 0 to 1 label "Most at home so far"
            next penned = max(penned, atHome)
            """;

    static final String CORAL = """
            # Growth by sticking, after Witten and Sander, 1981
            slider number = 3000 from 500 to 20000 label "Wanderers at the start"
            slider sticky = 1 from 0.01 to 1 label "Chance to stick"
            kind wanderers = number body ball size 1.4 hue sky label "Wanderers"
            # The coral begins as one cell, in the middle.
            ground coral = if length(position) < 0.6 then 1 else 0
                hue vermilion from 0 to 1 label "Coral"
            east = vec(1, 0, 0)
            south = vec(0, 0, 1)
            touches = coral(position + east) + coral(position - east)
                + coral(position + south) + coral(position - south) > 0
            # A wanderer that sticks becomes a part of the coral.
            sticks = touches and coral == 0 and random() < sticky
            lay coral = if sticks then 1 else 0
            die if sticks
            hop = direction()
            next velocity = if coral(position + hop) > 0 then 0 else hop / timeStep
            # For a fractal, the number stuck grows as a power of this width.
            shared squares = 0 label "Sum of squared distances"
            next squares = squares + total(length(position)^2 where sticks)
            metric width = sqrt(squares / (1 + round(number) - total(wanderers)))
                label "Width of the coral" unit "units"
            """;

    static final String TRAFFIC = """
            # Traffic on a ring, after Bando and others, 1995
            slider headway = 2 from 0.5 to 4 label "Mean headway" unit "units"
                help "The length of the road for each car."
            slider a = 1 from 0.2 to 3 label "Quickness" unit "1/s"
            kind cars = 40 body car size 1.35 label "Cars"
            ground road = if abs(length(position) - 16) < 1.2 then 0.2 else 0
                hue ink from 0 to 1 label "Road"
            # Each car keeps its place, as a share of the lap, and its speed.
            memory lap = (id + 0.05 * random()) / 40
            memory pace = tanh(headway - 2) + tanh(2)
            front = sum(other.lap where other.id == mod(id + 1, 40))
            gap = 40 * headway * mod(front - lap, 1)
            # A driver goes towards the speed that suits the gap ahead.
            suited = tanh(gap - 2) + tanh(2)
            next pace = pace + timeStep * a * (suited - pace)
            moved = lap + timeStep * pace / (40 * headway)
            next lap = moved
            # Only for the picture: the place on the ring, with room for each car
            spot = turn(vec(16, 0, 0), pi * (moved + id / 40))
            ahead = turn(spot, pi / 2)
            start position = spot
            next velocity = (spot - position) / timeStep
            colour = pace / 2 label "Share of top speed"
            metric uneven = sqrt(all((pace - all(pace))^2)) from 0 to 1
                label "Spread of speeds"
            """;

    private ClassicRules() {}
}
