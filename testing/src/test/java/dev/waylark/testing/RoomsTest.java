package dev.waylark.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The module's rooms and its door. acceptance/ tests what it does, with the client library. */
class RoomsTest {
    private static final String INTERNAL = "dev.waylark.testing.internal.";
    private static final Path CLASSES = Path.of(URI.create(TestDesktop.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .toString()));

    /** From the top down. A room may use only those after it. */
    private static final List<String> ROOMS =
            List.of("stage", "shell", "seat", "scene", "real", "input", "compositor", "wire", "process", "gio", "xkb");

    @Test
    void aRoomUsesOnlyThoseBelowItAndNeitherTheFaceNorJUnit() {
        JavaClasses classes = new ClassFileImporter().importPath(CLASSES.resolve("dev/waylark/testing/internal"));

        assertThat(classes).isNotEmpty();
        for (JavaClass user : classes) {
            assertThat(floor(user)).as("the floor of %s", user).isNotNegative();
            assertThat(user.getDirectDependenciesFromSelf())
                    .noneMatch(use -> use.getTargetClass().isEquivalentTo(TestDesktop.class))
                    .noneMatch(use -> use.getTargetClass().getName().startsWith("org.junit."))
                    .filteredOn(use -> use.getTargetClass().getName().startsWith(INTERNAL))
                    .allMatch(use -> floor(use.getTargetClass()) >= floor(user));
        }
    }

    private static int floor(JavaClass type) {
        return ROOMS.indexOf(type.getPackageName().substring(INTERNAL.length()));
    }

    @Test
    void theModuleExportsOnePackage() {
        ModuleDescriptor module = ModuleFinder.of(CLASSES)
                .find("dev.waylark.testing")
                .orElseThrow()
                .descriptor();

        assertThat(module.exports()).map(ModuleDescriptor.Exports::source).containsExactly("dev.waylark.testing");
    }
}
