package dev.waylark.toolkit.internal.extension;

import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.SurfaceListener;
import org.jspecify.annotations.Nullable;

/** Who announces a surface's frames: a toolkit surface does so itself, and for a bare one the program does. */
public final class Submissions {
    private Submissions() {}

    public static void follow(@Nullable AppSurface surface, Scope scope, Runnable beforeFrame) {
        if (surface == null) {
            return;
        }
        SurfaceListener listener = new SurfaceListener() {
            @Override
            public void beforePresent(AppSurface presented) {
                if (!scope.isClosed()) {
                    beforeFrame.run();
                }
            }
        };
        surface.addListener(listener);
        scope.onClose(() -> surface.removeListener(listener));
    }

    public static void requireBare(@Nullable AppSurface surface, Scope scope) {
        scope.requireOpen("announce a frame");
        if (surface != null) {
            throw new IllegalStateException(
                    surface + " announces its own frames. Call its beforeSwap() in place of beforeCommit().");
        }
    }
}
