package dev.waylark.examples;

import dev.waylark.Display;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.color.ColorManager;
import dev.waylark.toolkit.color.ColorParameters;
import dev.waylark.toolkit.color.ImageDescription;
import dev.waylark.toolkit.color.SurfaceColor;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeWayland;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLProperties;
import org.lwjgl.sdl.SDLVideo;

/** Describes a window that GLFW or SDL owns as HDR10. */
public final class BorrowedColorProgram {
    private BorrowedColorProgram() {}

    public static void main(String[] args) {
        if (args[0].equals("SDL")) {
            onSdl();
        } else {
            onGlfw();
        }
    }

    private static void onGlfw() {
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_WAYLAND);
        GLFW.glfwInitHint(GLFW.GLFW_WAYLAND_LIBDECOR, GLFW.GLFW_WAYLAND_DISABLE_LIBDECOR);
        if (!GLFW.glfwInit()) {
            throw new IllegalStateException("GLFW did not start");
        }
        GLFW.glfwWindowHint(GLFW.GLFW_CLIENT_API, GLFW.GLFW_NO_API);
        long window = GLFW.glfwCreateWindow(64, 64, "borrowed", 0, 0);
        describe(
                GLFWNativeWayland.glfwGetWaylandDisplay(),
                GLFWNativeWayland.glfwGetWaylandWindow(window),
                GLFW::glfwPollEvents);
        GLFW.glfwTerminate();
    }

    private static void onSdl() {
        SDLHints.SDL_SetHint(SDLHints.SDL_HINT_VIDEO_DRIVER, "wayland");
        SDLHints.SDL_SetHint(SDLHints.SDL_HINT_VIDEO_WAYLAND_ALLOW_LIBDECOR, "0");
        if (!SDLInit.SDL_Init(SDLInit.SDL_INIT_VIDEO)) {
            throw new IllegalStateException(SDLError.SDL_GetError());
        }
        long window = SDLVideo.SDL_CreateWindow("borrowed", 64, 64, 0);
        int properties = SDLVideo.SDL_GetWindowProperties(window);
        describe(
                SDLProperties.SDL_GetPointerProperty(properties, SDLVideo.SDL_PROP_WINDOW_WAYLAND_DISPLAY_POINTER, 0),
                SDLProperties.SDL_GetPointerProperty(properties, SDLVideo.SDL_PROP_WINDOW_WAYLAND_SURFACE_POINTER, 0),
                SDLEvents::SDL_PumpEvents);
        // SDL_Quit crashes on the scripted desktop with libwayland 1.21, whether or not anything was borrowed.
        SDLVideo.SDL_DestroyWindow(window);
    }

    private static void describe(long wlDisplay, long wlSurface, Runnable ownersPoll) {
        try (Display display = Display.borrow(wlDisplay)) {
            ColorManager colors = ColorManager.open(display);
            SurfaceColor color = colors.surface(display.borrow(WlSurface.INTERFACE, wlSurface));
            ColorParameters hdr10 = ColorParameters.builder()
                    .primaries(Primaries.BT2020)
                    .transferFunction(TransferFunction.ST2084_PQ)
                    .build();
            CompletableFuture<ImageDescription> preferred =
                    colors.create(hdr10).thenAccept(color::set).thenCompose(_ -> color.preferred());
            while (!preferred.isDone()) {
                ownersPoll.run();
                display.dispatch(Duration.ofMillis(100));
            }
            System.out.println("preferred "
                    + preferred
                            .join()
                            .parameters()
                            .orElseThrow()
                            .transferFunction()
                            .orElseThrow());
        }
    }
}
