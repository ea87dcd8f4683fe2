package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Toolkit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The id that a compositor gets from a program that names none, however that was started. */
class AppIdTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    public static void main(String[] args) {
        try (Toolkit toolkit = Toolkit.connect()) {
            toolkit.createWindow("nameless", 100, 100);
            while (!toolkit.isClosed()) {
                toolkit.dispatch();
            }
        }
    }

    @Test
    void itIsTheMainClassOrFlatpaksId(@TempDir Path folder) throws IOException {
        String name = AppIdTest.class.getName();
        try (Sway sway = Sway.start()) {
            assertId(sway, ForkedJvm.of(AppIdTest.class).arguments("an/argument"), name);
            assertId(sway, ForkedJvm.java("-jar", jar(folder.resolve("my game 1.0.jar")), "argument"), name);
            assertId(
                    sway,
                    ForkedJvm.of(AppIdTest.class).environment("FLATPAK_ID", "org.example.Game"),
                    "org.example.Game");
        }
    }

    @Test
    void itIsTheNameOfASourceFile(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Pong.java"), """
                class Pong {
                    public static void main(String[] args) {
                        System.out.print(dev.waylark.toolkit.internal.shell.AppId.DEFAULT);
                    }
                }
                """);

        assertThat(ForkedJvm.java("-cp", CLASS_PATH, source.toString())
                        .run()
                        .requireSuccess()
                        .out())
                .isEqualTo("Pong");
    }

    private static void assertId(Sway sway, Command command, String id) {
        try (Child child = command.environment(sway.environment()).start()) {
            Eventually.passes(() -> assertThat(sway.msg("-t", "get_tree"))
                    .contains("\"pid\": " + child.pid(), "\"app_id\": \"" + id + "\""));
        }
        Eventually.passes(() -> assertThat(sway.msg("-t", "get_tree")).doesNotContain("nameless"));
    }

    private static String jar(Path file) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, AppIdTest.class.getName());
        main.put(
                Attributes.Name.CLASS_PATH,
                Arrays.stream(CLASS_PATH.split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(file), manifest).close();
        return file.toString();
    }
}
