package dev.waylark.testing.internal.real;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Command;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Headless sway with the pixman renderer. Unless told otherwise it has one output of 800 by 600, which tiled windows
 * fill without borders. Its seat has no capabilities until {@link #input} plugs devices in.
 */
public final class Sway extends RealCompositor {
    /** The name of the first output. */
    public static final String OUTPUT = "HEADLESS-1";

    /** The colour where there is no window, by default. */
    public static final int BACKGROUND = 0x3f3f3f;

    private static final int NOBODY = 65534;

    private @Nullable VirtualInput devices;
    private @Nullable Input input;
    private volatile double scale = 1;

    private Sway() {
        super(Desktop.SWAY, "wayland-1");
    }

    /** Starts one with the defaults. */
    public static Sway start() {
        return builder().start();
    }

    /** {@return the defaults, to change} */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Map<String, String> environment() {
        var variables = new HashMap<>(super.environment());
        variables.put("SWAYSOCK", ipcSocket());
        return variables;
    }

    /** Runs {@code swaymsg}, which must succeed: {@code msg("floating enable")}, or {@code msg("-t", "get_tree")}. */
    public String msg(String... arguments) {
        return command("swaymsg", "--raw")
                .arguments(arguments)
                .run()
                .requireSuccess()
                .out();
    }

    @Override
    public boolean can(Ability ability) {
        return ability == Ability.SCALE || ability == Ability.ANY_LAYOUT;
    }

    @Override
    public void scale(double factor) {
        msg("output " + OUTPUT + " scale " + factor);
        scale = factor;
    }

    @Override
    double scale() {
        return scale;
    }

    /** Changes the first output's size in device pixels, which resizes the tiled windows. */
    public void resize(int width, int height) {
        msg("output " + OUTPUT + " resolution " + width + "x" + height);
    }

    /** Plugs in another output. They are named HEADLESS-2 and so on; sway 1.7 cannot unplug one again. */
    public void addOutput() {
        msg("create_output");
    }

    @Override
    public BufferedImage screenshot() {
        return Pixels.decodePpm(
                command("grim", "-c", "-t", "ppm", "-").run().requireSuccess().outBytes());
    }

    /** {@return the keyboard and mouse} The first call plugs them in, with the {@code us} layout. */
    @Override
    public synchronized Input input() {
        if (input == null) {
            devices = new VirtualInput(this);
            input = track(devices, "us");
        }
        return input;
    }

    /** Unplugs the keyboard and mouse until the next call of {@link #input}. */
    public synchronized void unplugInput() {
        if (devices != null) {
            untrack();
            devices.close();
            devices = null;
            input = null;
        }
    }

    @Override
    void stop() {
        unplugInput();
        super.stop();
    }

    private String ipcSocket() {
        return folder.resolve("sway-ipc").toString();
    }

    private void launch(Builder options) {
        Path config = folder.write("config", options.configText().getBytes(UTF_8));
        spawn(unprivileged(config)
                .arguments("sway", "--config", config.toString())
                .environment(options.environment)
                .environment(Map.of("WLR_BACKENDS", "headless", "WLR_RENDERER", "pixman", "SWAYSOCK", ipcSocket())));
        awaitFirstAnswer();
        if (options.layout != null) {
            input().layout(options.layout);
        }
    }

    /** sway refuses to run as root. */
    private Command unprivileged(Path config) {
        try {
            if (!Files.getAttribute(config, "unix:uid").equals(0)) {
                return Command.of();
            }
            Files.setAttribute(config, "unix:uid", NOBODY);
            Files.setAttribute(folder.path(), "unix:uid", NOBODY);
            return Command.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How to start sway. */
    public static final class Builder {
        private final List<String> lines = new ArrayList<>();
        private final Map<String, String> environment = new HashMap<>();
        private int width = 800;
        private int height = 600;
        private int background = BACKGROUND;
        private double scale = 1;
        private @Nullable String layout;

        private Builder() {}

        /** Sets the output's size in device pixels. */
        public Builder size(int pixelWidth, int pixelHeight) {
            width = pixelWidth;
            height = pixelHeight;
            return this;
        }

        /** Sets the colour where there is no window. It shows a little after the start. */
        Builder background(int rgb) {
            background = rgb;
            return this;
        }

        /** Sets the output's scale. */
        public Builder scale(double factor) {
            scale = factor;
            return this;
        }

        /** Has the keyboard and mouse plugged in from the start, with this layout. */
        public Builder layout(String xkbLayout) {
            layout = xkbLayout;
            return this;
        }

        /** Adds lines to the configuration, after the defaults. */
        public Builder config(String... more) {
            lines.addAll(List.of(more));
            return this;
        }

        /** Adds variables for sway. */
        public Builder environment(Map<String, String> more) {
            environment.putAll(more);
            return this;
        }

        /** Starts sway, and returns once it answers. */
        public Sway start() {
            var sway = new Sway();
            sway.boot(() -> sway.launch(this));
            return sway;
        }

        /** sway constrains no pointer on a seat with no configuration, and virtual devices bring none. */
        private String configText() {
            // sway paints the default colour itself, until 1.10, which leaves the screen black.
            String wallpaper = background != BACKGROUND || Desktop.SWAY.major() > 1 || Desktop.SWAY.minor() >= 10
                    ? "output * bg #%06x solid_color".formatted(background)
                    : "swaybg_command -";
            return """
                    xwayland disable
                    %s
                    swaynag_command -
                    default_border none
                    default_floating_border none
                    seat * pointer_constraint enable
                    output %s resolution %sx%s position 0 0 scale %s
                    %s
                    """.formatted(wallpaper, OUTPUT, width, height, scale, String.join("\n", lines));
        }
    }
}
