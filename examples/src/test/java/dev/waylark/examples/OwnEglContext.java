package dev.waylark.examples;

import dev.waylark.WaylandException;
import dev.waylark.toolkit.EglWindow;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL11;
import org.lwjgl.egl.EGL13;
import org.lwjgl.opengles.GLES;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;

/** An OpenGL ES 2 context from a program that calls EGL itself, current on the thread that made it. */
final class OwnEglContext implements AutoCloseable {
    private final long display;
    private final long surface;

    OwnEglContext(EglWindow window) {
        // LWJGL enables its EGL15 wrappers only once there is a display, so this first call goes by address.
        long getPlatformDisplay = EGL.getFunctionProvider().getFunctionAddress("eglGetPlatformDisplay");
        display = JNI.callPPP(EglWindow.PLATFORM, window.displayAddress(), 0L, getPlatformDisplay);
        check(display != 0 && EGL10.eglInitialize(display, new int[1], new int[1]), "eglInitialize");
        try {
            long config = chooseConfig();

            surface = EGL10.eglCreateWindowSurface(display, config, window.address(), new int[] {EGL10.EGL_NONE});
            int[] version = {EGL13.EGL_CONTEXT_CLIENT_VERSION, 2, EGL10.EGL_NONE};
            long context = EGL10.eglCreateContext(display, config, EGL10.EGL_NO_CONTEXT, version);
            check(surface != 0 && EGL10.eglMakeCurrent(display, surface, surface, context), "eglMakeCurrent");
            // With an interval of 1, swapping blocks for as long as the window is covered. awaitFrame() has a bound.
            EGL11.eglSwapInterval(display, 0);
            GLES.createCapabilities();
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    void swap() {
        check(EGL10.eglSwapBuffers(display, surface), "eglSwapBuffers");
    }

    @Override
    public void close() {
        EGL10.eglMakeCurrent(display, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_CONTEXT);
        EGL10.eglTerminate(display);
    }

    /** Drivers list their deepest configs first, so this looks for one of exactly eight bits a channel. */
    private long chooseConfig() {
        int[] wanted = {EGL13.EGL_RENDERABLE_TYPE, EGL13.EGL_OPENGL_ES2_BIT, EGL10.EGL_ALPHA_SIZE, 8, EGL10.EGL_NONE};
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer configs = stack.mallocPointer(256);
            int[] count = new int[1];
            check(EGL10.eglChooseConfig(display, wanted, configs, count), "eglChooseConfig");
            int[] red = new int[1];
            for (int i = 0; i < count[0]; i++) {
                if (EGL10.eglGetConfigAttrib(display, configs.get(i), EGL10.EGL_RED_SIZE, red) && red[0] == 8) {
                    return configs.get(i);
                }
            }
        }
        throw new WaylandException("EGL has no RGBA8 config for OpenGL ES 2");
    }

    private static void check(boolean succeeded, String call) {
        if (!succeeded) {
            throw new WaylandException(call + " failed with 0x" + Integer.toHexString(EGL10.eglGetError())
                    + ". Check that an EGL driver such as libegl-mesa0 is installed.");
        }
    }
}
