package dev.waylark.testing;

/**
 * What a {@link TestDesktop} runs. A real compositor needs no screen and no GPU, but it must be installed, as must
 * {@code dbus-daemon}. If something is missing, the test fails with the names of Debian's packages. Later versions may
 * add constants.
 */
public enum DesktopKind {
    /**
     * A small desktop inside the test's JVM, which needs nothing installed and takes the test's own protocols. Like
     * GNOME, it leaves a window's frame to the client.
     */
    SCRIPTED,
    /** sway, which builds on wlroots. Its packages are {@code sway} and {@code grim}. */
    SWAY,
    /** Weston, the reference compositor. Its packages are {@code weston}, {@code xvfb}, {@code xdotool} and {@code x11-xkb-utils}. */
    WESTON,
    /**
     * GNOME's compositor, without GNOME Shell. Its packages are {@code mutter}, {@code pipewire-bin}, {@code
     * gstreamer1.0-tools} and {@code gstreamer1.0-pipewire}.
     */
    MUTTER,
    /**
     * KDE's compositor. Its packages are {@code kwin-wayland}, {@code xvfb} and {@code xdotool}, and {@code
     * kwin-style-breeze} for title bars.
     */
    KWIN
}
