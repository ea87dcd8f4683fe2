package dev.waylark.toolkit.internal.shell;

import java.io.File;
import java.io.IOException;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The id of a program that names none. Without one, desktops group its windows with strangers' and call it unknown. */
public final class AppId {
    public static final String DEFAULT = Checks.sendable(find());

    private AppId() {}

    private static String find() {
        String flatpak = System.getenv("FLATPAK_ID");
        if (flatpak != null && !flatpak.isEmpty()) {
            return flatpak;
        }
        String source = System.getProperty("jdk.launcher.sourcefile");
        if (source != null) {
            return new File(source).getName().replace(".java", "");
        }
        // The launcher's note of a class, a module and its class, or a JAR, and then the program's arguments.
        String command = System.getProperty("sun.java.command", "") + " ";
        String classPath = System.getProperty("java.class.path", "");
        String main = command.startsWith(classPath + " ") ? mainClassOf(classPath) : "";
        if (main.isEmpty()) {
            main = command.substring(0, command.indexOf(' '));
        }
        return main.isEmpty() ? "java" : main.substring(main.lastIndexOf('/') + 1);
    }

    private static String mainClassOf(String jar) {
        try (JarFile file = new JarFile(jar, false)) {
            Manifest manifest = file.getManifest();
            String main = manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
            return main == null ? "" : main.strip();
        } catch (IOException notAJar) {
            return "";
        }
    }
}
