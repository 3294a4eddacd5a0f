package org.swarmschool.drawing;

import java.util.Arrays;

/**
 * Triangles with a normal and a colour at each vertex: what both renderers draw in the end. It grows, and is reused.
 */
public final class Mesh {
    private float[] points = new float[48];
    private float[] normals = new float[48];
    private int[] colours = new int[16];
    private int[] corners = new int[48];
    private int vertices;
    private int triangles;

    public void clear() {
        vertices = 0;
        triangles = 0;
    }

    /** Adds a vertex and gives its index. With a zero normal it is unlit: it shows its colour as it is. */
    int vertex(double x, double y, double z, double nx, double ny, double nz, int colour) {
        if (vertices == colours.length) {
            points = Arrays.copyOf(points, 6 * vertices);
            normals = Arrays.copyOf(normals, 6 * vertices);
            colours = Arrays.copyOf(colours, 2 * vertices);
        }
        int at = 3 * vertices;
        points[at] = (float) x;
        points[at + 1] = (float) y;
        points[at + 2] = (float) z;
        normals[at] = (float) nx;
        normals[at + 1] = (float) ny;
        normals[at + 2] = (float) nz;
        colours[vertices] = colour;
        return vertices++;
    }

    int vertex(Vec3 point, Vec3 normal, int colour) {
        return vertex(point.x(), point.y(), point.z(), normal.x(), normal.y(), normal.z(), colour);
    }

    void triangle(int a, int b, int c) {
        if (3 * triangles == corners.length) {
            corners = Arrays.copyOf(corners, 6 * triangles);
        }
        corners[3 * triangles] = a;
        corners[3 * triangles + 1] = b;
        corners[3 * triangles + 2] = c;
        triangles++;
    }

    void quad(int a, int b, int c, int d) {
        triangle(a, b, c);
        triangle(a, c, d);
    }

    /** Adds a copy of another mesh in a pose. Its vertices of the colour {@link Form#TINT} take the tint. */
    void stamp(Mesh form, Pose pose, int tint) {
        Vec3 o = pose.origin();
        Vec3 f = pose.forward();
        Vec3 u = pose.up();
        Vec3 s = pose.side();
        int first = vertices;
        for (int v = 0; v < form.vertices; v++) {
            double x = form.point(v, 0) * pose.size();
            double y = form.point(v, 1) * pose.size();
            double z = form.point(v, 2) * pose.size();
            double nx = form.normal(v, 0);
            double ny = form.normal(v, 1);
            double nz = form.normal(v, 2);
            vertex(
                    o.x() + x * f.x() + y * u.x() + z * s.x(),
                    o.y() + x * f.y() + y * u.y() + z * s.y(),
                    o.z() + x * f.z() + y * u.z() + z * s.z(),
                    nx * f.x() + ny * u.x() + nz * s.x(),
                    nx * f.y() + ny * u.y() + nz * s.y(),
                    nx * f.z() + ny * u.z() + nz * s.z(),
                    form.colours[v] == Form.TINT ? tint : form.colours[v]);
        }
        for (int t = 0; t < form.triangles; t++) {
            triangle(first + form.corner(t, 0), first + form.corner(t, 1), first + form.corner(t, 2));
        }
    }

    /** Mixes the vertices from {@code first} on with the colour of haze, by a weight from 0 to 256. */
    void veil(int first, int haze, int weight) {
        for (int v = first; v < vertices; v++) {
            colours[v] = Colours.blend(colours[v], haze, weight);
        }
    }

    /**
     * Turns the latest vertices and triangles into their shadow on level ground. Faces that are turned from the sun are
     * dropped, so a round body darkens the ground once.
     *
     * @param away where the shadow of a point falls, for each unit of its height
     */
    void flatten(int firstVertex, int firstTriangle, double level, Vec3 away, int colour) {
        for (int v = firstVertex; v < vertices; v++) {
            double height = Math.max(0, point(v, 1) - level);
            points[3 * v] += (float) (height * away.x());
            points[3 * v + 1] = (float) level;
            points[3 * v + 2] += (float) (height * away.z());
            normals[3 * v + 1] -= (float) (normal(v, 0) * away.x() + normal(v, 2) * away.z()); // now towards the sun
            colours[v] = colour;
        }
        int all = triangles;
        triangles = firstTriangle;
        for (int t = firstTriangle; t < all; t++) {
            if (normal(corner(t, 0), 1) + normal(corner(t, 1), 1) + normal(corner(t, 2), 1) >= 0) {
                triangle(corner(t, 0), corner(t, 1), corner(t, 2));
            }
        }
        Arrays.fill(normals, 3 * firstVertex, 3 * vertices, 0);
    }

    /** Moves each vertex a share of the way to the matching vertex of a mesh with the same structure. */
    void morph(Mesh other, double share) {
        for (int at = 0; at < 3 * vertices; at++) {
            points[at] += (float) (share * (other.points[at] - points[at]));
        }
    }

    public int vertices() {
        return vertices;
    }

    public int triangles() {
        return triangles;
    }

    /** One coordinate of a vertex: axis 0 is x, 1 is y and 2 is z. */
    public float point(int vertex, int axis) {
        return points[3 * vertex + axis];
    }

    Vec3 point(int vertex) {
        return new Vec3(point(vertex, 0), point(vertex, 1), point(vertex, 2));
    }

    public float normal(int vertex, int axis) {
        return normals[3 * vertex + axis];
    }

    public boolean lit(int vertex) {
        return normal(vertex, 0) != 0 || normal(vertex, 1) != 0 || normal(vertex, 2) != 0;
    }

    /** Whether a triangle's corners face different ways, as on a round body. Internal. */
    public boolean curved(int triangle) {
        int a = corner(triangle, 0);
        int b = corner(triangle, 1);
        int c = corner(triangle, 2);
        return normal(a, 0) != normal(b, 0)
                || normal(a, 0) != normal(c, 0)
                || normal(a, 2) != normal(b, 2)
                || normal(a, 2) != normal(c, 2);
    }

    /** Whether a triangle's corners go anticlockwise, as seen from the side that its normals point to. Internal. */
    public boolean isWoundByNormals(int triangle) {
        Vec3 first = point(corner(triangle, 0));
        Vec3 face = point(corner(triangle, 1))
                .minus(first)
                .cross(point(corner(triangle, 2)).minus(first));
        double agreement = 0;
        for (int corner = 0; corner < 3; corner++) {
            int v = corner(triangle, corner);
            agreement += face.dot(new Vec3(normal(v, 0), normal(v, 1), normal(v, 2)));
        }
        return agreement >= 0;
    }

    public int colour(int vertex) {
        return colours[vertex];
    }

    /** The vertex at corner 0, 1 or 2 of a triangle. */
    public int corner(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    /** Sorts the triangles from far to near, for a renderer whose transparent faces hide what is drawn later. */
    public void sortFromBack(Vec3 forward) {
        long[] order = new long[triangles];
        for (int t = 0; t < triangles; t++) {
            double depth = 0;
            for (int corner = 0; corner < 3; corner++) {
                int v = corner(t, corner);
                depth += point(v, 0) * forward.x() + point(v, 1) * forward.y() + point(v, 2) * forward.z();
            }
            int bits = Float.floatToIntBits((float) -depth);
            order[t] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | t; // sorts as the float would
        }
        Arrays.sort(order);
        int[] unsorted = Arrays.copyOf(corners, 3 * triangles);
        for (int t = 0; t < triangles; t++) {
            System.arraycopy(unsorted, 3 * (int) order[t], corners, 3 * t, 3);
        }
    }
}
