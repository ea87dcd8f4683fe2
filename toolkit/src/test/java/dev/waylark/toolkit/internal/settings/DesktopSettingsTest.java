package dev.waylark.toolkit.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Eventually;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesktopSettingsTest {
    private static final String GNOME_REPLY = """
            ({'org.freedesktop.appearance': {'color-scheme': <uint32 1>, 'accent-color': <(0.1, 0.2, 0.3)>},
              'org.gnome.desktop.interface': {'color-scheme': <'default'>, 'font-name': <'Serif 13'>,
                  'text-scaling-factor': <1.25>, 'cursor-theme': <'Yaru'>, 'cursor-size': <48>},
              'org.gnome.desktop.wm.preferences': {'button-layout': <'close:minimize'>},
              'org.gnome.desktop.peripherals.mouse': {'double-click': <250>}},)""";

    @TempDir
    Path home;

    private final Queue<Runnable> loop = new ConcurrentLinkedQueue<>();
    private final Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();
    private DesktopSettings settings;
    private Preferences heard;

    @AfterEach
    void closingEndsTheThread() {
        if (settings != null) {
            settings.close();
        }
        Eventually.until(
                "the thread's end",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread instanceof Watcher && !threadsBefore.contains(thread)));
    }

    @Test
    void hasDefaultsForEachDesktop() {
        Preferences plain = read(Map.of());
        assertThat(describe(plain)).isEqualTo("light :minimize,maximize,close Sans 11 x1.0 400ms null 24");
        assertThat(read(Map.of("XDG_CURRENT_DESKTOP", "ubuntu:GNOME")).buttonLayout)
                .isEqualTo(":close");
        assertThat(read(Map.of("XDG_CURRENT_DESKTOP", "KDE")).cursorTheme).isEqualTo("breeze_cursors");
    }

    @Test
    void followsThePortal() throws Exception {
        try (Session session = new Session(home, "GNOME");
                FakePortal portal = new FakePortal(session.address, GNOME_REPLY)) {
            follow(session.environment);
            assertThat(describe(await(now -> now.dark))).isEqualTo("dark close:minimize Serif 13 x1.25 250ms Yaru 48");
            portal.change(GNOME_REPLY.replace("uint32 1", "uint32 0").replace("48", "32"));
            assertThat(await(now -> !now.dark).cursorSize).isEqualTo(32);
            for (String nonsense : List.of(
                    "()",
                    "(1, 2)",
                    "({'org.gnome.desktop.interface': [1]},)",
                    "({'org.gnome.desktop.interface': {'cursor-size': <-3>, 'cursor-theme': <(1,)>,"
                            + " 'text-scaling-factor': <nan>, 'font-name': <''>}},)")) {
                portal.change(nonsense);
                assertThat(describe(await(now -> now.cursorSize == 24)))
                        .isEqualTo("light :close Adwaita Sans, Cantarell, Sans 11 x1.0 400ms Adwaita 24");
                portal.change(GNOME_REPLY);
                await(now -> now.dark);
            }
        }
    }

    @Test
    void followsDconfWhereThereIsNoPortal() throws IOException {
        try (Session session = new Session(home, "GNOME");
                Child dconf = session.command("/usr/libexec/dconf-service").start()) {
            Eventually.until("dconf", () -> set(session, "interface", "color-scheme", "prefer-dark"));
            follow(session.environment);
            await(now -> now.dark);
            set(session, "wm.preferences", "button-layout", "close,maximize:");
            set(session, "interface", "font-name", "Serif 9");
            set(session, "interface", "text-scaling-factor", "1.5");
            set(session, "interface", "cursor-theme", "Yaru");
            set(session, "peripherals.mouse", "double-click", "300");
            set(session, "interface", "cursor-size", "64");
            assertThat(describe(await(now -> now.cursorSize == 64)))
                    .as(dconf.toString())
                    .isEqualTo("dark close,maximize: Serif 9 x1.5 300ms Yaru 64");
        }
        survivesDamageTo(Files.readAllBytes(home.resolve("dconf/user")));
    }

    @Test
    void followsPlasmasFiles() throws Exception {
        try (Session session = new Session(home, "KDE");
                FakePortal portal =
                        new FakePortal(session.address, "({'org.gnome.desktop.interface': {'cursor-size': <99>}},)")) {
            session.write("system/kcminputrc", "[Mouse]\ncursorTheme=Oxygen\ncursorSize=30\n");
            session.write("kcminputrc", "[Other]\ncursorTheme=no\n[Mouse]\ncursorSize = 36\n");
            session.write("kwinrc", "[org.kde.kdecoration2]\nButtonsOnLeft=XSI\nButtonsOnRight=HA\n");
            session.write("kdeglobals", """
                    [Colors:Window]
                    BackgroundNormal=32,35,38
                    [KDE]
                    DoubleClickInterval=200
                    [WM]
                    activeFont=Noto Serif,12,-1,5,400,0,0,0,0,0
                    """);
            follow(session.environment);
            assertThat(describe(await(now -> now.dark)))
                    .isEqualTo("dark close,minimize:maximize Noto Serif, 12 x1.0 200ms Oxygen 36");
            Eventually.until("a subscriber", () -> portal.questions.get() > 0);
            session.write("kcminputrc", "[Mouse]\ncursorSize=48\n");
            portal.emit("/KGlobalSettings", "org.kde.KGlobalSettings", "notifyChange");
            await(now -> now.cursorSize == 48);
            session.write("kdeglobals", "[Colors:Window]\nBackgroundNormal=239,240,241\n");
            portal.emit("/kdeglobals", "org.kde.kconfig.notify", "ConfigChanged");
            await(now -> !now.dark);
        }
    }

    @Test
    void readsGtksFileAndLetsTheVariablesWin() throws IOException {
        Files.createDirectories(home.resolve(".config/gtk-3.0"));
        Files.writeString(home.resolve(".config/gtk-3.0/settings.ini"), """
                [Settings]
                gtk-application-prefer-dark-theme=1
                gtk-decoration-layout=close:
                gtk-cursor-theme-name=Yaru
                gtk-cursor-theme-size=32
                """);
        assertThat(describe(read(Map.of("XCURSOR_SIZE", "big")))).isEqualTo("dark close: Sans 11 x1.0 400ms Yaru 32");
        assertThat(describe(read(Map.of("XCURSOR_THEME", "Mine", "XCURSOR_SIZE", "99999"))))
                .endsWith("Mine 512");
    }

    @Test
    void doesNotWaitForAPortalThatHangs() throws Exception {
        try (Session session = new Session(home, "sway");
                FakePortal portal = new FakePortal(session.address, null)) {
            session.write("gtk-4.0/settings.ini", "[Settings]\ngtk-application-prefer-dark-theme=true\n");
            follow(session.environment);
            await(now -> now.dark);
            Eventually.until("the question", () -> portal.questions.get() == 1);
            closingEndsTheThread();
        }
    }

    @Test
    void doesNotWaitForABusThatHangs() throws IOException {
        try (ServerSocketChannel mute = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            mute.bind(UnixDomainSocketAddress.of(home.resolve("bus")));
            follow(Map.of("HOME", home.toString(), "XDG_RUNTIME_DIR", home.toString()));
            try (SocketChannel client = mute.accept()) {
                assertThat(client.read(ByteBuffer.allocate(1))).isOne();
                closingEndsTheThread();
            }
        }
    }

    private static void survivesDamageTo(byte[] database) {
        Random random = new Random(7);
        int stillDark = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] damaged =
                    Arrays.copyOf(database, i % 10 == 0 ? random.nextInt(1, database.length) : database.length);
            for (int change = 0; change < 4; change++) {
                damaged[random.nextInt(damaged.length)] = (byte) (random.nextBoolean() ? random.nextInt() : 0);
            }
            Map<Setting, String> values = new HashMap<>();
            Dconf.read(damaged, values);
            stillDark += new Preferences(values).dark ? 1 : 0;
        }
        assertThat(stillDark).isBetween(1, 2999);
    }

    private static boolean set(Session session, String schema, String key, String value) {
        return session.command("gsettings", "set", "org.gnome.desktop." + schema, key, value)
                .run()
                .requireSuccess()
                .err()
                .isEmpty();
    }

    private Preferences read(Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("HOME", home.toString());
        environment.put("XDG_CONFIG_DIRS", "");
        return new Preferences(new Sources(environment).read(new Portal(List.of())));
    }

    private void follow(Map<String, String> environment) {
        settings = new DesktopSettings(environment, loop::add);
        settings.addListener(() -> heard = settings.current());
        settings.follow();
    }

    private Preferences await(Predicate<Preferences> condition) {
        return Eventually.value("a change of the settings", () -> {
            for (Runnable task = loop.poll(); task != null; task = loop.poll()) {
                task.run();
            }
            return heard != null && condition.test(heard) ? heard : null;
        });
    }

    private static String describe(Preferences now) {
        return "%s %s %s x%s %sms %s %s"
                .formatted(
                        now.dark ? "dark" : "light",
                        now.buttonLayout,
                        now.font,
                        now.textScale,
                        now.doubleClickMillis,
                        now.cursorTheme,
                        now.cursorSize);
    }
}
