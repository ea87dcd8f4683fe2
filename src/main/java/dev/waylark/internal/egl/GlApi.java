package dev.waylark.internal.egl;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.raw.egl.Egl;
import java.lang.foreign.Arena;

/** The kinds of context, and how EGL is asked for each. */
public enum GlApi {
    CORE("OpenGL", " core", "32 33 40 41 42 43 44 45 46"),
    COMPATIBILITY("OpenGL", " compatibility", "10 11 12 13 14 15 20 21 30 31 32 33 40 41 42 43 44 45 46"),
    ES("OpenGL ES", "", "10 11 20 30 31 32");

    private final String family;
    private final String profile;

    /** Those that Khronos has published, two digits each. */
    private final String versions;

    GlApi(String family, String profile, String versions) {
        this.family = family;
        this.profile = profile;
        this.versions = versions;
    }

    public String describe(int major, int minor) {
        return family + " " + major + "." + minor + profile;
    }

    int renderableBit(int major) {
        return this != ES ? Egl.EGL_OPENGL_BIT() : major == 1 ? Egl.EGL_OPENGL_ES_BIT() : Egl.EGL_OPENGL_ES2_BIT();
    }

    /** Gives 0 if the driver refuses. */
    long create(long display, long config, long shared, int major, int minor, boolean debug) {
        int[] wanted = {
            Egl.EGL_CONTEXT_MAJOR_VERSION(),
            major,
            Egl.EGL_CONTEXT_MINOR_VERSION(),
            minor,
            Egl.EGL_CONTEXT_OPENGL_DEBUG(),
            debug ? 1 : 0,
            // To ES, a profile is an error.
            this == ES ? Egl.EGL_NONE() : Egl.EGL_CONTEXT_OPENGL_PROFILE_MASK(),
            this == CORE
                    ? Egl.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT()
                    : Egl.EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT()
        };
        // The choice of API is the thread's, and other code on it may rely on its own.
        int before = (int) call(Egl.eglQueryAPI$address(), 0);
        try (Arena arena = Arena.ofConfined()) {
            if (!LibEgl.succeeded(
                    call(Egl.eglBindAPI$address(), this == ES ? Egl.EGL_OPENGL_ES_API() : Egl.EGL_OPENGL_API()))) {
                return 0;
            }
            return call(
                    Egl.eglCreateContext$address(), display, config, shared, LibEgl.attributes(arena, wanted), 0, 0);
        } finally {
            call(Egl.eglBindAPI$address(), before);
        }
    }

    /** EGL tells which versions it has only by making contexts. Empty if it makes none. */
    String newest(long display, Configs configs) {
        for (int at = versions.length() - 2; at >= 0; at -= 3) {
            int major = versions.charAt(at) - '0';
            int minor = versions.charAt(at + 1) - '0';
            for (Config config : configs.rendering(this, major)) {
                long context = create(display, config.address(), 0, major, minor, false);
                if (context == 0) {
                    break;
                }
                call(Egl.eglDestroyContext$address(), display, context);
                return describe(major, minor);
            }
        }
        return "";
    }
}
