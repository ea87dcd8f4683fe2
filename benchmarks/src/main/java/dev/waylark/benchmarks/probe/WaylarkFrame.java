package dev.waylark.benchmarks.probe;

import dev.waylark.toolkit.GlContext;
import dev.waylark.toolkit.GlOptions;
import dev.waylark.toolkit.Toolkit;
import java.io.IOException;

/** Start-up until the first OpenGL ES frame has been swapped, with the toolkit. With an argument, the frames after it. */
public final class WaylarkFrame {
    private WaylarkFrame() {}

    public static void main(String[] arguments) throws IOException {
        Toolkit toolkit = Toolkit.connect();
        GlContext gl = toolkit.createWindow("Waylark", 480, 360)
                .gl(GlOptions.es(2, 0).withDepthBits(0).withStencilBits(0));
        gl.makeCurrent();
        FirstFrame.draw();
        if (arguments.length > 0) {
            gl.setVsync(false);
            FirstFrame.reportRate(toolkit::poll, () -> {
                if (!gl.swap()) {
                    throw new IllegalStateException("A dropped frame would count as a fast one");
                }
            });
        }
        FirstFrame.report(gl.swap());
    }
}
