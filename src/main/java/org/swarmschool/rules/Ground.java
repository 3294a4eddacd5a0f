package org.swarmschool.rules;

import java.util.List;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Metric;

/** A number in each cell of a square floor. Cells are counted along x first. Internal. */
public final class Ground {
    /**
     * The largest share of a cell that goes to each neighbour in one small step. At 1/4 a chessboard would never mix.
     */
    private static final double SAFE_SHARE = 0.2;

    /** Adding this and taking it away rounds much smaller amounts to 0. Numbers near zero slow a processor down. */
    private static final double TRACE = 1e-200;

    /** The hue of a ground that is not drawn. */
    static final String HIDDEN = "none";

    final Program.Line line;
    double[] values = new double[0];
    private final int side;
    private final double size;
    private final double perUnit;
    private final boolean wraps;

    Ground(Program.Line line, int side, double size, boolean wraps) {
        this.line = line;
        this.side = side;
        this.size = size;
        this.wraps = wraps;
        perUnit = side / size;
    }

    /** Cells along one side: as many as tile the floor, within the limits. */
    static int side(Habitat.Floor floor, int grounds) {
        return (int) Math.max(
                1,
                Math.min(
                        Math.floor(floor.size() / floor.cell() + 0.5),
                        Math.min(Limits.SIDE, Math.sqrt((double) Limits.CELLS / grounds))));
    }

    public int side() {
        return side;
    }

    int cells() {
        return side * side;
    }

    public double value(int cell) {
        return values[cell];
    }

    public boolean isShown() {
        Formula hue = line.statement().options().get("hue");
        return hue == null || !hue.word().equals(HIDDEN);
    }

    public Metric metric() {
        return line.metric(line.hue());
    }

    /** The values that its colours span: as its line gives them, or so that most of the ground's amount lies within. */
    public List<Double> range() {
        List<Double> given = Statement.range(line.statement().formulas());
        if (!given.isEmpty()) {
            return given;
        }
        double least = 0;
        double most = 0;
        double sum = 0;
        double squares = 0;
        for (double value : values) {
            least = value < least ? value : least;
            most = value > most ? value : most;
            sum += Math.abs(value);
            squares += value * value;
        }
        return List.of(least, squares > 0 && most > 0 ? Math.min(most, 2 * squares / sum) : least < 0 ? 0 : 1.0);
    }

    /** The centre of a cell. */
    public double x(int cell) {
        return (cell % side + 0.5) / perUnit - size / 2;
    }

    public double z(int cell) {
        return x(cell / side);
    }

    /** A point beyond an open edge belongs to the nearest cell. */
    public int cellAt(double x, double z) {
        return index(z) * side + index(x);
    }

    private int index(double coordinate) {
        double place = (coordinate + size / 2) * perUnit;
        if (place >= 0 && place < side) {
            return (int) place;
        }
        return Math.max(0, Math.min(side - 1, (int) (wraps ? place - side * Math.floor(place / side) : place)));
    }

    /** Not finite for a point that is not finite. */
    double at(double x, double z) {
        return values[cellAt(x, z)] + 0 * (x + z);
    }

    /** The difference between the cells on either side, over their distance. */
    double slope(double x, double z, boolean alongX) {
        int here = index(alongX ? x : z);
        int across = alongX ? index(z) * side : index(x);
        int stride = alongX ? 1 : side;
        int apart = wraps ? 2 : Math.max(1, beside(here, 1) - beside(here, -1));
        return (values[across + stride * beside(here, 1)] - values[across + stride * beside(here, -1)])
                * perUnit
                / apart;
    }

    /** The next row or column. At an open edge that is the same one, so nothing flows out. */
    private int beside(int index, int way) {
        int next = index + way;
        return next >= 0 && next < side ? next : wraps ? next - way * side : index;
    }

    double sum() {
        Budget.spend(cells());
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    void paint(Habitat.Dab dab) {
        Budget.spend(5.0 * cells());
        values[cellAt(dab.x(), dab.z())] = dab.amount();
        for (int cell = 0; cell < values.length; cell++) {
            double dx = x(cell) - dab.x();
            double dz = z(cell) - dab.z();
            if (dx * dx + dz * dz < dab.radius() * dab.radius()) {
                values[cell] = dab.amount();
            }
        }
    }

    /**
     * One time step of ∂g/∂t = D∇²g − Kg. It takes an array of any content to work in, and returns another such.
     *
     * @param spreading D Δt
     * @param fading K Δt
     */
    double[] spreadAndFade(double spreading, double fading, double[] scratch) {
        double share = Math.min(1e12, Math.max(0, spreading) * perUnit * perUnit);
        double keep = StrictMath.exp(-Math.max(0, fading));
        boolean far = share > 5 * SAFE_SHARE;
        if (far) {
            spreadFar(share);
        }
        int parts = share > 0 && !far ? (int) Math.ceil(share / SAFE_SHARE) : keep < 1 ? 1 : 0;
        double[] spare = parts == 0 || scratch.length == values.length ? scratch : new double[values.length];
        for (int part = 0; part < parts; part++) {
            double[] next = spare;
            spreadNear(far ? 0 : share / parts, part == 0 ? keep : 1, next);
            spare = values;
            values = next;
        }
        return spare;
    }

    /** Each cell gives a share to each of its four neighbours. */
    private void spreadNear(double share, double keep, double[] next) {
        Budget.spend(2.0 * cells());
        double stays = keep * (1 - 4 * share);
        double moves = keep * share;
        double[] g = values;
        for (int row = 0; row < side; row++) {
            int here = row * side;
            int below = beside(row, -1) * side;
            int above = beside(row, 1) * side;
            double left = g[here + beside(0, -1)];
            double middle = g[here];
            for (int column = 0; column < side; column++) {
                double right = g[here + (column + 1 < side ? column + 1 : beside(column, 1))];
                double mixed = stays * middle + moves * (left + right + g[below + column] + g[above + column]);
                next[here + column] = (mixed + TRACE) - TRACE;
                left = middle;
                middle = right;
            }
        }
    }

    /**
     * A backward Euler step along each row, and then along each column. It costs the same for any share. The solution
     * is a running mean forwards and then backwards, with a / (1 − a)² = share.
     */
    private void spreadFar(double share) {
        Budget.spend(40.0 * cells());
        double a = 1 - 2 / (1 + Math.sqrt(1 + 4 * share));
        // An open edge is a mirror: the line and its image make a ring.
        double[] ring = new double[wraps ? side : 2 * side];
        for (int line = 0; line < 2 * side; line++) {
            int first = line < side ? line * side : line - side;
            int stride = line < side ? 1 : side;
            for (int i = 0; i < ring.length; i++) {
                ring[i] = values[first + stride * (i < side ? i : 2 * side - 1 - i)];
            }
            smooth(ring, a, 0, 1);
            smooth(ring, a, ring.length - 1, -1);
            for (int i = 0; i < side; i++) {
                values[first + stride * i] = (ring[i] + TRACE) - TRACE;
            }
        }
    }

    private static void smooth(double[] ring, double a, int first, int way) {
        double mean = 0;
        double weight = 0;
        for (int i = 0; i < ring.length; i++) {
            mean = a * mean + (1 - a) * ring[first + way * i];
            weight = a * weight + (1 - a);
        }
        mean /= weight; // what arrives at the first place, after any number of laps
        for (int i = 0; i < ring.length; i++) {
            mean = a * mean + (1 - a) * ring[first + way * i];
            ring[first + way * i] = mean;
        }
    }

    /** The groups of cells that hold at least so much, and that touch at a side or a corner. */
    int piles(double least) {
        Budget.spend(20.0 * cells());
        boolean[] seen = new boolean[values.length];
        int[] waiting = new int[values.length];
        int piles = 0;
        for (int first = 0; first < values.length; first++) {
            int count = 0;
            if (!seen[first] && values[first] >= least) {
                piles++;
                seen[first] = true;
                waiting[count++] = first;
            }
            while (count > 0) {
                int cell = waiting[--count];
                for (int way = 0; way < 9; way++) {
                    int next = beside(cell / side, way / 3 - 1) * side + beside(cell % side, way % 3 - 1);
                    if (!seen[next] && values[next] >= least) {
                        seen[next] = true;
                        waiting[count++] = next;
                    }
                }
            }
        }
        return piles;
    }
}
