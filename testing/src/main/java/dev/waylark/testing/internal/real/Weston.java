package dev.waylark.testing.internal.real;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.PrivateFolder;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Weston with the pixman renderer, headless or on Xvfb. Headless it has no seat. Unless told otherwise it has one
 * output of 800 by 600, and a desktop shell with a plain background and no panel, animation or on-screen keyboard.
 */
public final class Weston extends RealCompositor {
    /** The desktop's colour, by default. */
    public static final int BACKGROUND = 0x303030;

    private static final String SOCKET = "wayland-0";

    private @Nullable Xvfb xvfb;
    private @Nullable Input input;

    private Weston() {
        super(Desktop.WESTON, SOCKET);
    }

    /** Starts a headless one. */
    public static Weston start() {
        return builder().start();
    }

    /** Starts one on Xvfb, which gives it a keyboard and a mouse. */
    public static Weston startOnXvfb() {
        return builder().onXvfb().start();
    }

    /** {@return the defaults, to change} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@inheritDoc} Headless, that takes a shell with a screenshooter, which the fullscreen shell is not. */
    @Override
    public BufferedImage screenshot() {
        if (xvfb != null) {
            return xvfb.screenshot();
        }
        try (var pictures = new PrivateFolder()) {
            command("weston-screenshooter")
                    .environment("XDG_PICTURES_DIR", pictures.path().toString())
                    .directory(pictures.path())
                    .run()
                    .requireSuccess();
            return Pixels.decodePng(
                    pictures.read(pictures.list().findFirst().orElseThrow().toString()));
        }
    }

    @Override
    public Input input() {
        if (input == null) {
            throw new IllegalStateException("headless Weston has no seat; start it on Xvfb");
        }
        return input;
    }

    @Override
    public boolean can(Ability ability) {
        return ability == Ability.ANY_LAYOUT && xvfb != null;
    }

    @Override
    public void reset() {
        super.reset();
        if (xvfb != null) {
            xvfb.alignPointer();
        }
    }

    private void launch(Builder options) {
        Command weston = Command.of("weston", "--backend=headless-backend.so");
        if (options.onXvfb) {
            xvfb = new Xvfb(this, options.width * options.scale, options.height * options.scale);
            xvfb.layout(options.layout);
            weston = xvfb.command("weston", "--backend=x11-backend.so");
        }
        spawn(weston.environment(options.environment)
                .arguments(options.renderer())
                .arguments("--debug", "--idle-time=0", "--socket=" + SOCKET)
                .arguments("--width=" + options.width, "--height=" + options.height, "--scale=" + options.scale)
                .arguments("--shell=" + options.shell + ".so")
                .arguments("--config="
                        + folder.write("weston.ini", options.ini.toString().getBytes(UTF_8)))
                .arguments(options.arguments.toArray(String[]::new)));
        awaitFirstAnswer();
        if (xvfb != null) {
            xvfb.awaitWindow("Weston");
            xvfb.alignPointer();
            input = track(xvfb, options.layout);
        }
    }

    /** How to start Weston. */
    public static final class Builder {
        private final Ini ini = new Ini();
        private final Map<String, String> environment = new LinkedHashMap<>();
        private final List<String> arguments = new ArrayList<>();
        private String shell = "desktop-shell";
        private String layout = "us";
        private int width = 800;
        private int height = 600;
        private int scale = 1;
        private boolean onXvfb;
        private boolean gl;

        private Builder() {
            background(BACKGROUND);
            ini("shell", "locking", "false");
            ini("input-method", "path", "");
            for (String key : List.of("panel-position", "startup-animation", "close-animation")) {
                ini("shell", key, "none");
            }
        }

        /** Sets the desktop's colour. */
        Builder background(int rgb) {
            return ini("shell", "background-color", "0xff%06x".formatted(rgb));
        }

        /** Runs on a private Xvfb. */
        public Builder onXvfb() {
            onXvfb = true;
            return this;
        }

        /** Renders with Mesa's software GL, which colour management and content protection need. */
        public Builder gl() {
            gl = true;
            return environment("LIBGL_ALWAYS_SOFTWARE", "1");
        }

        /** Chooses {@code desktop-shell}, {@code kiosk-shell} or {@code fullscreen-shell}. */
        public Builder shell(String name) {
            shell = name;
            return this;
        }

        /** Sets the output's logical size; a screenshot is this times the scale. */
        public Builder size(int logicalWidth, int logicalHeight) {
            width = logicalWidth;
            height = logicalHeight;
            return this;
        }

        /** Sets the output's scale. */
        public Builder scale(int factor) {
            scale = factor;
            return this;
        }

        /** Sets the keyboard's layout. It implies Xvfb, since there is no keyboard otherwise. */
        public Builder layout(String xkbLayout) {
            layout = xkbLayout;
            return onXvfb();
        }

        /** Sets a line of weston.ini, in place of any default. */
        public Builder ini(String section, String key, String value) {
            ini.set(section, key, value);
            return this;
        }

        /** Adds to Weston's command line. */
        public Builder argument(String argument) {
            arguments.add(argument);
            return this;
        }

        /** Adds a variable for Weston and the clients that it starts. */
        public Builder environment(String name, String value) {
            environment.put(name, value);
            return this;
        }

        /** Adds several variables. */
        public Builder environment(Map<String, String> more) {
            environment.putAll(more);
            return this;
        }

        /** Starts Weston, and returns once it answers. */
        public Weston start() {
            var weston = new Weston();
            weston.boot(() -> weston.launch(this));
            return weston;
        }

        /** GL is the default on X, and Weston 10 has no option for it there. */
        private String[] renderer() {
            return gl && onXvfb ? new String[0] : new String[] {gl ? "--use-gl" : "--use-pixman"};
        }
    }
}
