package dev.waylark.benchmarks.probe;

import org.lwjgl.opengles.GLES;
import org.lwjgl.opengles.GLES20;

/** The drawing that both GL probes share. */
final class FirstFrame {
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
}
