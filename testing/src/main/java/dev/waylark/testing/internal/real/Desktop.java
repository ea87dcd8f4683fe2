package dev.waylark.testing.internal.real;

import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Packages;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    /** Starts one with input devices and a monitor of this size, on which windows float at the size they ask for. */
    public RealCompositor start(int width, int height) {
        return this == MUTTER
                ? Mutter.builder().size(width, height).start()
                : start(width, height, "us", Map.of(), this == SWAY ? Sway.BACKGROUND : Weston.BACKGROUND);
    }

    /**
     * As {@link #start(int, int)}, with a keyboard layout, more variables for the compositor's process, and the colour
     * of Weston's or sway's background.
     */
    public RealCompositor start(int width, int height, String layout, Map<String, String> environment, int background) {
        return switch (this) {
            case MUTTER ->
                Mutter.builder()
                        .size(width, height)
                        .layouts(layout)
                        .environment(environment)
                        .start();
            case KWIN ->
                KWin.builder()
                        .size(width, height)
                        .layout(layout)
                        .environment(environment)
                        .start();
            case WESTON ->
                Weston.builder()
                        .background(background)
                        .size(width, height)
                        .layout(layout)
                        .environment(environment)
                        .start();
            case SWAY ->
                Sway.builder()
                        .background(background)
                        .size(width, height)
                        .layout(layout)
                        .environment(environment)
                        .config("for_window [shell=\"xdg_shell\"] floating enable", "focus_follows_mouse no")
                        .start();
        };
    }

    /** Throws unless all is installed that the compositor, its input, its screenshots and its bus need. */
    public void requireInstalled() {
        Stream<Command> helpers = switch (this) {
            case MUTTER -> Stream.of("pipewire", "pw-link", "gst-launch-1.0").map(Installation.CURRENT::program);
            case KWIN -> Stream.of("Xvfb", "xdotool").map(Command::of);
            case WESTON -> Stream.of("Xvfb", "xdotool", "setxkbmap").map(Command::of);
            case SWAY -> Stream.of("swaymsg", "swaybg", "grim").map(Command::of);
        };
        Packages.require(
                "A test on " + title,
                Stream.of(Stream.of(command()), helpers, Stream.of(Command.of("dbus-daemon")))
                        .flatMap(each -> each)
                        .toList());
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

    private Command command() {
        return this == MUTTER || this == KWIN ? Installation.CURRENT.program(program) : Command.of(program);
    }

    int minor() {
        return Integer.parseInt(version().substring(version().indexOf('.') + 1));
    }

    private String version() {
        return VERSIONS.computeIfAbsent(this, desktop -> {
            String text =
                    command().arguments("--version").run().requireSuccess().out();
            return VERSION.matcher(text).results().findFirst().orElseThrow().group();
        });
    }
}
