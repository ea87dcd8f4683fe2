package dev.waylark.rigs;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The kinds of real compositor. */
public enum Desktop {
    /** GNOME's. */
    MUTTER("Mutter", "mutter"),
    /** KDE's. */
    KWIN("KWin", "kwin_wayland"),
    /** The reference compositor. */
    WESTON("Weston", "weston"),
    /** The best known of those that build on wlroots. */
    SWAY("sway", "sway");

    private static final Pattern VERSION = Pattern.compile("(\\d+)\\.(\\d+)");
    private static final Map<Desktop, String> VERSIONS = new ConcurrentHashMap<>();

    private final String title;
    private final String program;

    Desktop(String title, String program) {
        this.title = title;
        this.program = program;
    }

    /** {@return whether the tests run in the Debian unstable root of {@code ./waylark desktops}} */
    public static boolean isUnstable() {
        return System.getenv("WAYLARK_UNSTABLE") != null;
    }

    /** Starts one with input devices and a monitor of this size, on which windows float at the size they ask for. */
    public RealCompositor start(int width, int height) {
        return switch (this) {
            case MUTTER -> Mutter.builder().size(width, height).start();
            case KWIN -> KWin.builder().size(width, height).start();
            case WESTON -> Weston.builder().size(width, height).onXvfb().start();
            case SWAY ->
                Sway.builder()
                        .size(width, height)
                        .layout("us")
                        .config("for_window [shell=\"xdg_shell\"] floating enable", "focus_follows_mouse no")
                        .start();
        };
    }

    /** {@return the first number of the version that the tests run, such as 43 for Mutter 43.8} */
    public int major() {
        return Integer.parseInt(version().substring(0, version().indexOf('.')));
    }

    /** {@return the name with as much of the version as tells releases apart, such as "Mutter 43" or "sway 1.7"} */
    public String release() {
        return title + " " + (this == MUTTER || this == WESTON ? Integer.toString(major()) : version());
    }

    @Override
    public String toString() {
        return title;
    }

    private String version() {
        return VERSIONS.computeIfAbsent(this, desktop -> {
            Command command = this == MUTTER || this == KWIN ? Unpacked.command(program) : Command.of(program);
            String text = command.arguments("--version").run().requireSuccess().out();
            return VERSION.matcher(text).results().findFirst().orElseThrow().group();
        });
    }
}
