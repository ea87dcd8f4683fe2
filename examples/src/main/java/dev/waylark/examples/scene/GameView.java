package dev.waylark.examples.scene;

import dev.waylark.toolkit.Framebuffer;

/** Draws a {@link GameMaze} by casting one ray for each column of pixels. It allocates only when the size changes. */
public final class GameView {
    public static final int GEM = 0xffd166;

    private static final int OPAQUE = 0xff000000;

    private int width;
    private int height;
    private int[] pixels = {};
    private double[] depths = {};
    private int[] colours = {};

    public void draw(GameMaze maze, Framebuffer frame) {
        if (frame.width() != width || frame.height() != height) {
            width = frame.width();
            height = frame.height();
            pixels = new int[width * height];
            depths = new double[width];
            colours = new int[width];
        }
        for (int column = 0; column < width; column++) {
            castRay(maze, column);
        }
        for (int row = 0; row < height; row++) {
            // How far away the floor or the sky is in this row.
            double distance = 0.5 * height / Math.abs(row + 0.5 - height / 2.0);
            int behind = fade(row > height / 2 ? 0x7a6a58 : maze.gemsLeft == 0 ? GEM : 0x4a7fb5, distance);
            for (int column = 0; column < width; column++) {
                pixels[row * width + column] = depths[column] < distance ? colours[column] : behind;
            }
        }
        for (int cell = 0; cell < GameMaze.SIZE * GameMaze.SIZE; cell++) {
            int column = cell % GameMaze.SIZE;
            int row = cell / GameMaze.SIZE;
            if (maze.hasGem(column, row)) {
                drawGem(maze, column + 0.5 - maze.x, row + 0.5 - maze.y);
            }
        }
        frame.copy(pixels, width, 0, 0);
        drawMap(maze, frame);
    }

    private void castRay(GameMaze maze, int column) {
        double sideways = (column + 0.5 - width / 2.0) / height;
        double dx = Math.cos(maze.angle) - sideways * Math.sin(maze.angle);
        double dy = Math.sin(maze.angle) + sideways * Math.cos(maze.angle);
        int cellX = (int) maze.x;
        int cellY = (int) maze.y;
        double depth;
        boolean facesX;
        do {
            double toX = dx == 0 ? Double.MAX_VALUE : (cellX + (dx > 0 ? 1 : 0) - maze.x) / dx;
            double toY = dy == 0 ? Double.MAX_VALUE : (cellY + (dy > 0 ? 1 : 0) - maze.y) / dy;
            facesX = toX < toY;
            depth = Math.min(toX, toY);
            cellX += facesX ? (int) Math.signum(dx) : 0;
            cellY += facesX ? 0 : (int) Math.signum(dy);
        } while (!maze.isWall(cellX, cellY));
        double along = (facesX ? maze.y + depth * dy : maze.x + depth * dx) % 0.5;
        depths[column] = depth;
        colours[column] = fade(along < 0.02 ? 0x14464a : facesX ? 0x3cc4b4 : 0x2a8d84, depth);
    }

    private void drawGem(GameMaze maze, double dx, double dy) {
        double depth = dx * Math.cos(maze.angle) + dy * Math.sin(maze.angle);
        if (depth < 0.2) {
            return;
        }
        double unit = height / depth;
        int centreX = (int) (width / 2.0 + unit * (dy * Math.cos(maze.angle) - dx * Math.sin(maze.angle)));
        int centreY = (int) (height / 2.0 + unit * (0.15 + 0.04 * Math.sin(3 * maze.seconds)));
        int radius = (int) (0.14 * unit);
        for (int column = Math.max(0, centreX - radius); column < Math.min(width, centreX + radius); column++) {
            int half = depth < depths[column] ? 3 * (radius - Math.abs(column - centreX)) / 2 : 0;
            for (int row = Math.max(0, centreY - half); row < Math.min(height, centreY + half); row++) {
                pixels[row * width + column] = OPAQUE | (column < centreX ? GEM : 0xf4a236);
            }
        }
    }

    private void drawMap(GameMaze maze, Framebuffer frame) {
        int unit = Math.max(3, height / 64);
        frame.fill(unit, unit, GameMaze.SIZE * unit, GameMaze.SIZE * unit, 0xff10181c);
        for (int row = 0; row < GameMaze.SIZE; row++) {
            for (int column = 0; column < GameMaze.SIZE; column++) {
                if (maze.isWall(column, row) || maze.hasGem(column, row)) {
                    int colour = maze.hasGem(column, row) ? GEM : 0x2a8d84;
                    frame.fill((column + 1) * unit, (row + 1) * unit, unit, unit, OPAQUE | colour);
                }
            }
        }
        for (int dot = 0; dot < 3; dot++) {
            int size = unit / (dot == 0 ? 2 : 3);
            double atX = (maze.x + 1 + 0.4 * dot * Math.cos(maze.angle)) * unit - size / 2.0;
            double atY = (maze.y + 1 + 0.4 * dot * Math.sin(maze.angle)) * unit - size / 2.0;
            frame.fill((int) atX, (int) atY, size, size, 0xffffffff);
        }
    }

    private static int fade(int rgb, double distance) {
        int light = (int) (256 / (1 + 0.18 * distance));
        return OPAQUE | ((((rgb & 0xff00ff) * light) >>> 8) & 0xff00ff) | ((((rgb & 0xff00) * light) >>> 8) & 0xff00);
    }
}
