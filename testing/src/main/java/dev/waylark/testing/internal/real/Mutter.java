package dev.waylark.testing.internal.real;

import static java.util.Objects.requireNonNull;

import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Headless Mutter, with a keyboard, a mouse and a touch screen. An {@link Installation} may have it run as GNOME Shell, with its
 * top bar. Unless told otherwise it has one monitor of 1280 by 800, and no animations.
 */
public final class Mutter extends DesktopSession {
    private static final String DISPLAY_CONFIG = "org.gnome.Mutter.DisplayConfig";

    /** A mode's name, size, refresh rate, preferred scale, and the scales that it offers. */
    private static final Pattern MODE = Pattern.compile("\\('([^']+)', \\d+, \\d+, [\\d.]+, [\\d.]+, \\[([^]]*)]");

    private final int width;
    private final int height;
    private @Nullable MutterCamera camera;
    private @Nullable Input input;
    private volatile double scale = 1;

    private Mutter(Builder options) {
        super(Desktop.MUTTER);
        width = options.width;
        height = options.height;
    }

    /** Starts one with the defaults. */
    public static Mutter start() {
        return builder().start();
    }

    /** {@return the defaults, to change} */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public BufferedImage screenshot() {
        return requireNonNull(camera).take(width, height);
    }

    @Override
    public Input input() {
        return requireNonNull(input);
    }

    @Override
    public boolean can(Ability ability) {
        return ability != Ability.ANY_LAYOUT || MutterInput.takesKeymaps();
    }

    /** {@inheritDoc} Mutter offers only those that leave about 800 by 600: at 1920 by 1200, 1.25, 1.5 and 2. */
    @Override
    public void scale(double factor) {
        String state = displayConfig("GetCurrentState", "()");
        var mode = MODE.matcher(state).results().findFirst().orElseThrow();
        if (Arrays.stream(mode.group(2).split(", ")).noneMatch(offered -> Double.parseDouble(offered) == factor)) {
            throw new IllegalArgumentException(
                    "this monitor has the scales " + mode.group(2) + "; one of 1920 by 1200 has more");
        }
        displayConfig(
                "ApplyMonitorsConfig",
                "(uint32 %s, uint32 1, [(0, 0, %s, uint32 0, true, [('%s', '%s', @a{sv} {})])], %s)"
                        .formatted(
                                state.substring(1, state.indexOf(',')),
                                factor,
                                MutterCamera.MONITOR,
                                mode.group(1),
                                "{'layout-mode': <uint32 1>}"));
        scale = factor;
    }

    @Override
    double scale() {
        return scale;
    }

    private String displayConfig(String method, String arguments) {
        return bus().call(DISPLAY_CONFIG, "/org/gnome/Mutter/DisplayConfig", DISPLAY_CONFIG + "." + method, arguments);
    }

    private void launch(Builder options) {
        configure("glib-2.0/settings/keyfile", options.settings.toString());
        MutterInput.prepareLayouts(this, options.layouts);
        camera = new MutterCamera(this);
        Command mutter = program(programName());
        Child process = spawn(mutter.arguments("--headless", "--wayland", "--no-x11", "--wayland-display=" + SOCKET)
                .arguments("--virtual-monitor=" + width + "x" + height)
                .environment(Map.of("MUTTER_DEBUG_DISABLE_ANIMATIONS", "1", "LIBGL_ALWAYS_SOFTWARE", "1"))
                .environment(options.environment));
        awaitFirstAnswer();
        awaitName(MutterInput.REMOTE_DESKTOP);
        awaitName(MutterCamera.SCREEN_CAST);
        if (Installation.CURRENT.runsGnomeShell()) {
            leaveOverview(process);
        }
        input = track(new MutterInput(this, options.layouts, width - 1, height - 1), options.layouts.getFirst());
    }

    static String programName() {
        return Installation.CURRENT.runsGnomeShell() ? "gnome-shell" : "mutter";
    }

    private void leaveOverview(Child shell) {
        awaitStartUp(() -> shell.err().contains("GNOME Shell started") ? shell : null);
        String property = "'org.gnome.Shell', 'OverviewActive'";
        awaitStartUp(() -> {
            shellProperty("Set", "(" + property + ", <false>)");
            return shellProperty("Get", "(" + property + ")").contains("false") ? shell : null;
        });
    }

    private String shellProperty(String method, String arguments) {
        return bus().call(
                        "org.gnome.Shell", "/org/gnome/Shell", "org.freedesktop.DBus.Properties." + method, arguments);
    }

    /** How to start Mutter. */
    public static final class Builder {
        private final Ini settings = new Ini();
        private final Map<String, String> environment = new LinkedHashMap<>();
        private List<String> layouts = List.of("us", "de", "fr", "ru");
        private int width = 1280;
        private int height = 800;

        private Builder() {
            setting("org.gnome.desktop.interface", "enable-animations", "false");
            setting("org.gnome.desktop.interface", "enable-hot-corners", "false");
            setting("org.gnome.desktop.notifications", "show-banners", "false");
            setting("org.gnome.desktop.background", "picture-options", "'none'");
            setting("org.gnome.desktop.background", "primary-color", "'#303030'");
            setting("org.gnome.desktop.session", "idle-delay", "uint32 0");
            setting("org.gnome.shell", "welcome-dialog-last-shown-version", "'999'");
            // A test that does not dispatch for a while must not get a "not responding" dialog.
            setting("org.gnome.mutter", "check-alive-timeout", "uint32 0");
            if (Desktop.MUTTER.major() < 50) {
                setting("org.gnome.mutter", "experimental-features", "['scale-monitor-framebuffer']");
            }
        }

        /** Sets the monitor's size in device pixels. */
        public Builder size(int pixelWidth, int pixelHeight) {
            width = pixelWidth;
            height = pixelHeight;
            return this;
        }

        /**
         * Sets up to four layouts, of which the first is active. On Mutter 43 they are one keymap, and {@link
         * Input#layout} can only choose among them. By default they are us, de, fr and ru.
         */
        public Builder layouts(String... xkbLayouts) {
            layouts = List.of(xkbLayouts);
            return this;
        }

        /** Sets a key of GSettings, in GVariant's text format, for Mutter and for the clients that it runs. */
        public Builder setting(String schema, String key, String value) {
            settings.set(schema.replace('.', '/'), key, value);
            return this;
        }

        /** Adds a variable for Mutter. */
        public Builder environment(String name, String value) {
            environment.put(name, value);
            return this;
        }

        /** Adds several variables. */
        public Builder environment(Map<String, String> more) {
            environment.putAll(more);
            return this;
        }

        /** Starts Mutter, and returns once it takes input. */
        public Mutter start() {
            var mutter = new Mutter(this);
            mutter.boot(() -> mutter.launch(this));
            return mutter;
        }
    }
}
