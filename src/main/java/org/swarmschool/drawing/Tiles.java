package org.swarmschool.drawing;

import java.util.Arrays;

/** A grid of squares on the ground, each of its own colour: a field, such as the ants' pheromone. Internal. */
public final class Tiles implements Shape {
    private final Vec3 corner;
    private final int columns;
    private final int rows;
    private final double side;
    private final int[] colours;

    /** Columns run along x and rows along z, from the corner. All tiles begin clear. */
    Tiles(Vec3 corner, int columns, int rows, double side) {
        this.side = side;
        this.corner = corner;
        this.columns = columns;
        this.rows = rows;
        colours = new int[columns * rows];
    }

    public void paint(int column, int row, int colour) {
        colours[row * columns + column] = colour;
    }

    public void fill(int colour) {
        Arrays.fill(colours, colour);
    }

    public int colour(int column, int row) {
        return colours[row * columns + column];
    }

    boolean holds(double column, double row) {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }

    public Vec3 corner() {
        return corner;
    }

    public int columns() {
        return columns;
    }

    public double side() {
        return side;
    }

    public int rows() {
        return rows;
    }

    @Override
    public Layer layer() {
        return Layer.FLOOR;
    }

    /** Neighbours of one colour in a row become one rectangle. */
    @Override
    public void tessellate(Lens lens, Mesh out) {
        for (int row = 0; row < rows; row++) {
            int start = 0;
            for (int end = 1; end <= columns; end++) {
                int colour = colour(start, row);
                if (end == columns || colour(end, row) != colour) {
                    if (colour != Colours.CLEAR) {
                        out.quad(
                                vertex(start, row, colour, out),
                                vertex(end, row, colour, out),
                                vertex(end, row + 1, colour, out),
                                vertex(start, row + 1, colour, out));
                    }
                    start = end;
                }
            }
        }
    }

    private int vertex(int column, int row, int colour, Mesh out) {
        return out.vertex(corner.x() + side * column, corner.y(), corner.z() + side * row, 0, 0, 0, colour);
    }
}
