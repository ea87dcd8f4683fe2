package dev.waylark.benchmarks.probe;

import java.io.IOException;
import org.lwjgl.opengles.GLES;
import org.lwjgl.opengles.GLES20;

/** The drawing that the GL probes share. */
final class FirstFrame {
    private static final long RUN_NANOS = 50_000_000;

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

    /** For each byte of input, draws for a while and prints the nanoseconds that a frame took. Ends the process. */
    static void reportRate(Runnable poll, Runnable swap) throws IOException {
        while (System.in.read() >= 0) {
            System.out.println(run(poll, swap));
        }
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
