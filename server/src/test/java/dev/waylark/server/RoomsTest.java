package dev.waylark.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The module's rooms and its doors. docs/contributing/architecture.md lists them. */
class RoomsTest {
    private static final String INTERNAL = "dev.waylark.server.internal.";

    /** From the top down. A room may use only those after it. */
    private static final List<String> ROOMS =
            List.of("loop", "shm", "registry", "receive", "object", "schema", "wire", "sys", "libc");

    @Test
    void aRoomUsesOnlyThoseBelowItAndNoFace() {
        JavaClasses classes = new ClassFileImporter().importPath(Bundle.CLASSES.resolve("dev/waylark/server/internal"));

        for (JavaClass user : classes) {
            assertThat(floor(user)).as("the floor of %s", user).isNotNegative();
            assertThat(user.getDirectDependenciesFromSelf())
                    .filteredOn(use -> use.getTargetClass().getName().startsWith(INTERNAL))
                    .allMatch(use -> floor(use.getTargetClass()) >= floor(user));
        }
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(WaylandServer.class, ServerShm.class)
                .check(classes);
    }

    private static int floor(JavaClass type) {
        return ROOMS.indexOf(type.getPackageName().substring(INTERNAL.length()));
    }

    @Test
    void theModuleExportsEveryProtocolAndNeedsOnlyTheJdk() {
        ModuleDescriptor module =
                ModuleFinder.of(Bundle.CLASSES).findAll().iterator().next().descriptor();

        assertThat(module.exports())
                .filteredOn(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .as("the exports of module-info.java")
                .hasSameElementsAs(module.packages().stream()
                        .filter(name -> !name.startsWith(INTERNAL))
                        .toList());
        assertThat(module.requires())
                .filteredOn(needed -> !needed.modifiers().equals(Set.of(ModuleDescriptor.Requires.Modifier.STATIC)))
                .map(ModuleDescriptor.Requires::name)
                .containsExactly("java.base");
    }
}
