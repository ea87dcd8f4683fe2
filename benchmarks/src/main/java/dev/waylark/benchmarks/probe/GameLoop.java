package dev.waylark.benchmarks.probe;

import dev.waylark.rigs.Meters;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * {@code GameLoop SECONDS draw|input}: a toolkit loop at 500 frames a second. It prints lines of a name and a number
 * about what followed one second of warming up.
 */
public final class GameLoop implements InputListener {
    private static final int RATE = 500;

    private final Toolkit toolkit;
    private final Window window;
    private final boolean draws;
    private long motions;

    private GameLoop(Toolkit toolkit, boolean draws) {
        this.toolkit = toolkit;
        this.window = toolkit.createWindow("Game loop", 320, 240);
        this.draws = draws;
    }

    public static void main(String[] arguments) {
        int frames = RATE * Integer.parseInt(arguments[0]);
        try (Toolkit toolkit = Toolkit.connect()) {
            GameLoop game = new GameLoop(toolkit, arguments[1].equals("draw"));
            toolkit.input().addListener(game);
            System.out.println("listening 1");
            Runnable second = () -> game.run(RATE);
            long[] bytes = new long[frames / RATE];
            Meters.allocatedBytes(second);
            // Start-up's garbage is not the loop's.
            System.gc();
            long collections = collections();
            long longestPause = 0;
            game.motions = 0;
            long start = System.nanoTime();
            for (int i = 0; i < bytes.length; i++) {
                long paused = collectionMillis();
                bytes[i] = Meters.allocatedBytes(second);
                // Two pauses within one second count as one, which can only overstate it.
                longestPause = Math.max(longestPause, collectionMillis() - paused);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            collections = collections() - collections;
            System.out.println("collections " + collections);
            System.out.println("longestPauseMillis " + longestPause);
            System.out.println("bytesPerFrame " + (double) Arrays.stream(bytes).sum() / frames);
            // The JVM allocates a method's string constants when it compiles it, so this takes the median second.
            Arrays.sort(bytes);
            System.out.println("bytesPerMotion " + bytes[bytes.length / 2] * seconds / game.motions);
            System.out.println("framesPerSecond " + frames / seconds);
            System.out.println("motionsPerSecond " + game.motions / seconds);
        }
    }

    @Override
    public void pointerMoved(PointerEvent event) {
        motions++;
    }

    private void run(int frames) {
        long due = System.nanoTime();
        for (int i = 0; i < frames; i++) {
            toolkit.poll();
            if (draws) {
                Framebuffer frame = window.acquire();
                frame.fill(0xff1d3557);
                frame.fill((int) toolkit.input().pointerX(), 100, 16, 16, 0xfff4a261);
                frame.present();
                window.awaitFrame();
            }
            due += 1_000_000_000 / RATE;
            LockSupport.parkNanos(due - System.nanoTime());
        }
    }

    private static long collectionMillis() {
        long millis = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            millis += collector.getCollectionTime();
        }
        return millis;
    }

    private static long collections() {
        long count = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            count += collector.getCollectionCount();
        }
        return count;
    }
}
