package dev.waylark.benchmarks.probe;

import org.lwjgl.opengles.GLES;
import org.lwjgl.opengles.GLES20;

/** The drawing that the GL probes share. */
final class FirstFrame {
    private static final long RUN_NANOS = 1_000_000_000;

    private FirstFrame() {}

    static void draw() {
        GLES.createCapabilities();
        GLES20.glClearColor(0.2f, 0.4f, 0.6f, 1);
        GLES20.glClear(GLES20.GL_COLOR_BUFFER_BIT);
    }

    /** Ends the process, so that tearing down is not waited for. */
    static void report(boolean swapped) {
        System.out.println(swapped && GLES20.glGetError() == GLES20.GL_NO_ERROR ? "ready" : "GL failed");
        Runtime.getRuntime().halt(0);
    }

    /** Warms up, prints the nanoseconds that a frame takes, and ends the process. */
    static void reportRate(Runnable poll, Runnable swap) {
        run(poll, swap);
        System.out.println("frame " + run(poll, swap));
        report(true);
    }

    private static double run(Runnable poll, Runnable swap) {
        long start = System.nanoTime();
        int frames = 0;
        for (; System.nanoTime() - start < RUN_NANOS; frames++) {
            poll.run();
            GLES20.glClear(GLES20.GL_COLOR_BUFFER_BIT);
            swap.run();
        }
        return (double) (System.nanoTime() - start) / frames;
    }
}
