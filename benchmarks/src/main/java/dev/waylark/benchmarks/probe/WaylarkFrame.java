package dev.waylark.benchmarks.probe;

import dev.waylark.toolkit.EglWindow;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL13;
import org.lwjgl.system.JNI;

/** Start-up until the first OpenGL ES frame has been swapped, with the toolkit. */
public final class WaylarkFrame {
    private WaylarkFrame() {}

    public static void main(String[] arguments) {
        Window window = Toolkit.connect().createWindow("Waylark", 480, 360);
        EglWindow egl = window.egl();
        long function = EGL.getFunctionProvider().getFunctionAddress("eglGetPlatformDisplay");
        long display = JNI.callPPP(EglWindow.PLATFORM, egl.displayAddress(), 0L, function);
        EGL10.eglInitialize(display, new int[1], new int[1]);
        PointerBuffer config = PointerBuffer.allocateDirect(1);
        int[] wanted = {EGL13.EGL_RENDERABLE_TYPE, EGL13.EGL_OPENGL_ES2_BIT, EGL10.EGL_ALPHA_SIZE, 8, EGL10.EGL_NONE};
        EGL10.eglChooseConfig(display, wanted, config, new int[1]);
        long surface = EGL10.eglCreateWindowSurface(display, config.get(0), egl.address(), new int[] {EGL10.EGL_NONE});
        int[] version = {EGL13.EGL_CONTEXT_CLIENT_VERSION, 2, EGL10.EGL_NONE};
        EGL10.eglMakeCurrent(display, surface, surface, EGL10.eglCreateContext(display, config.get(0), 0, version));
        FirstFrame.draw();
        window.beforeSwap();
        FirstFrame.report(EGL10.eglSwapBuffers(display, surface));
    }
}
