package dev.waylark.testing.internal.real;

import static java.util.Objects.requireNonNull;

import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Command;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * KWin with its software renderer and the Breeze title bars, and with a keyboard, a mouse and a touch screen. Unless
 * told otherwise it has one output of 1280 by 800 on a private Xvfb, since it takes screenshots itself only with a GPU.
 */
public final class KWin extends DesktopSession {
    private @Nullable Xvfb xvfb;
    private @Nullable KWinInput devices;
    private @Nullable Input input;
    private volatile double scale = 1;

    private KWin() {
        super(Desktop.KWIN);
    }

    /** Starts one with the defaults. */
    public static KWin start() {
        return builder().start();
    }

    /** {@return the defaults, to change} */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public BufferedImage screenshot() {
        return xvfb().screenshot();
    }

    @Override
    public Input input() {
        return requireNonNull(input);
    }

    @Override
    public boolean can(Ability ability) {
        return ability != Ability.FINE_SCROLL;
    }

    @Override
    public void scale(double factor) {
        program("kscreen-doctor")
                .arguments("output.1.scale." + factor)
                .environment(environment())
                .environment(Map.of("QT_QPA_PLATFORM", "wayland", "KSCREEN_BACKEND_INPROCESS", "1"))
                .run()
                .requireSuccess();
        scale = factor;
    }

    @Override
    double scale() {
        return scale;
    }

    Xvfb xvfb() {
        if (xvfb == null) {
            throw new IllegalStateException("a virtual KWin has no screenshots and no wheel; start it on Xvfb");
        }
        return xvfb;
    }

    @Override
    void stop() {
        if (devices != null) {
            devices.close();
        }
        super.stop();
    }

    private void launch(Builder options) {
        options.files.forEach((file, ini) -> configure(file, ini.toString()));
        KWinInput.writeLayout(this, options.layout);
        Command kwin = program("kwin_wayland");
        if (options.virtual) {
            kwin.arguments("--virtual");
        } else {
            xvfb = new Xvfb(this, options.width, options.height);
            kwin.arguments("--x11-display", xvfb.display());
        }
        spawn(kwin.arguments("--socket", SOCKET, "--no-lockscreen", "--no-global-shortcuts")
                .arguments("--width", Integer.toString(options.width), "--height", Integer.toString(options.height))
                .arguments(options.arguments.toArray(String[]::new))
                .environment(Map.of("KWIN_COMPOSE", "Q", "KWIN_FORCE_SW_CURSOR", "1"))
                // Its fake input is otherwise offered only to programs with a desktop file that asks for it.
                .environment("KWIN_WAYLAND_NO_PERMISSION_CHECKS", "1")
                .environment(options.environment));
        awaitFirstAnswer();
        awaitName("org.kde.KWin");
        devices = new KWinInput(this);
        devices.moveTo(options.width - 1, options.height - 1);
        input = track(devices, options.layout);
    }

    /** How to start KWin. */
    public static final class Builder {
        private final Map<String, Ini> files = new LinkedHashMap<>();
        private final Map<String, String> environment = new LinkedHashMap<>();
        private final List<String> arguments = new ArrayList<>();
        private String layout = "us";
        private int width = 1280;
        private int height = 800;
        private boolean virtual;

        private Builder() {
            setting("kdeglobals", "KDE", "AnimationDurationFactor", "0");
            setting("kcminputrc", "Mouse", "cursorTheme", "Adwaita");
            // No hot corner, and no dialog for a test that does not dispatch for a while.
            setting("kwinrc", "Effect-overview", "BorderActivate", "9");
            setting("kwinrc", "Effect-windowview", "BorderActivateAll", "9");
            setting("kwinrc", "Windows", "KillPingTimeout", "1000000");
        }

        /** Sets the output's size in device pixels. */
        public Builder size(int pixelWidth, int pixelHeight) {
            width = pixelWidth;
            height = pixelHeight;
            return this;
        }

        /** Sets the keyboard's layout. */
        public Builder layout(String xkbLayout) {
            layout = xkbLayout;
            return this;
        }

        /** Runs with no Xvfb. The output then keeps a steady 60 Hz, but there are no screenshots and no wheel. */
        public Builder virtual() {
            virtual = true;
            return this;
        }

        /** Sets a line of a file in the session's configuration, such as {@code kwinrc} or {@code fcitx5/profile}. */
        public Builder setting(String file, String group, String key, String value) {
            files.computeIfAbsent(file, name -> new Ini()).set(group, key, value);
            return this;
        }

        /** Adds to KWin's command line. */
        public Builder argument(String argument) {
            arguments.add(argument);
            return this;
        }

        /** Adds a variable for KWin and the clients that it starts. */
        public Builder environment(String name, String value) {
            environment.put(name, value);
            return this;
        }

        /** Adds several variables. */
        public Builder environment(Map<String, String> more) {
            environment.putAll(more);
            return this;
        }

        /** Starts KWin, and returns once it takes input. */
        public KWin start() {
            var kwin = new KWin();
            kwin.boot(() -> kwin.launch(this));
            return kwin;
        }
    }
}
