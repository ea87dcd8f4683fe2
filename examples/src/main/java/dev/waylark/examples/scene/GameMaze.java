package dev.waylark.examples.scene;

/** The rules of {@code GameExample}. A cell is one unit square. */
public final class GameMaze {
    static final int SIZE = 13;
    public static final int GEMS = 8;

    private static final double BODY = 0.25;

    private final char[] cells = """
            #############
            #*....#....*#
            #.###.#.###.#
            #.#*......#.#
            #.#.##.##.#.#
            #...........#
            #....*...#..#
            #...........#
            #.#.##.##.#.#
            #.#......*#.#
            #.###.#.###.#
            #*...*#....*#
            #############""".replace("\n", "").toCharArray();

    double x = 1.5;
    double y = 6.5;
    double angle;
    public double seconds;
    public int gemsLeft = GEMS;

    boolean isWall(double atX, double atY) {
        return cells[((int) atY) * SIZE + (int) atX] == '#';
    }

    boolean hasGem(int column, int row) {
        return cells[row * SIZE + column] == '*';
    }

    public void turn(double radians) {
        angle += radians;
    }

    /** Moves each way separately, so that the player slides along a wall. */
    public void walk(int forward, int right, double speed, double elapsed) {
        double step = speed * elapsed / Math.max(1, Math.hypot(forward, right));
        double toX = x + step * (forward * Math.cos(angle) - right * Math.sin(angle));
        double toY = y + step * (forward * Math.sin(angle) + right * Math.cos(angle));
        x = fits(toX, y) ? toX : x;
        y = fits(x, toY) ? toY : y;
        if (hasGem((int) x, (int) y)) {
            cells[((int) y) * SIZE + (int) x] = '.';
            gemsLeft--;
        }
        seconds += gemsLeft > 0 ? elapsed : 0;
    }

    private boolean fits(double atX, double atY) {
        return !isWall(atX - BODY, atY - BODY)
                && !isWall(atX + BODY, atY - BODY)
                && !isWall(atX - BODY, atY + BODY)
                && !isWall(atX + BODY, atY + BODY);
    }
}
