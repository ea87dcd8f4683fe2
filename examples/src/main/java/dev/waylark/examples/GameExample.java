package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.scene.GameMaze;
import dev.waylark.examples.scene.GameView;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Input;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;

/**
 * A maze in the first person: collect the gems against the clock. The mouse or the arrows turn, W, A, S and D walk, and
 * Shift runs. Escape frees the pointer, a click takes it again, and Enter starts over.
 */
public final class GameExample {
    private static final double RADIANS_PER_UNIT = 0.003;

    private GameExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = toolkit.createWindow("Maze", 800, 500);
            Input input = toolkit.input();
            GameMaze maze = new GameMaze();
            GameView view = new GameView();
            boolean captured = true;
            int shownLeft = -1;
            long before = System.nanoTime();
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                toolkit.poll();
                long now = System.nanoTime();
                double seconds = Math.min((now - before) / 1e9, 0.1);
                before = now;

                captured = input.wasButtonPressed(Buttons.LEFT) || (captured && !input.wasKeyPressed(Keys.ESCAPE));
                if (captured && input.supportsPointerConstraints()) {
                    input.lockPointer(window);
                } else {
                    input.releasePointer(window);
                }
                if (input.wasKeyPressed(Keys.ENTER)) {
                    maze = new GameMaze();
                }
                double mouse = captured ? input.rawDeltaX() * RADIANS_PER_UNIT : 0;
                maze.turn(mouse + 2.5 * seconds * axis(input, Keys.LEFT, Keys.RIGHT));
                maze.walk(
                        axis(input, Keys.S, Keys.W) + axis(input, Keys.DOWN, Keys.UP),
                        axis(input, Keys.A, Keys.D),
                        input.isKeyDown(Keys.LEFT_SHIFT) ? 4.5 : 2.5,
                        seconds);

                if (maze.gemsLeft != shownLeft) {
                    shownLeft = maze.gemsLeft;
                    window.setTitle(
                            shownLeft > 0
                                    ? "Maze: " + shownLeft + " gems left. WASD and the mouse; Escape frees it"
                                    : "Maze: done in " + Math.round(maze.seconds) + " seconds. Enter plays again");
                }
                Framebuffer frame = window.acquire();
                view.draw(maze, frame);
                frame.present();
                window.awaitFrame();
            }
        }
    }

    private static int axis(Input input, int negative, int positive) {
        return (input.isKeyDown(positive) ? 1 : 0) - (input.isKeyDown(negative) ? 1 : 0);
    }
}
