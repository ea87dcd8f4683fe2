package dev.waylark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rooms of the runtime, and which may use which. docs/contributing/architecture.md draws them. */
class RoomsTest {
    /** From the top down. A room may use those on later lines, and not its neighbours on the same one. */
    private static final List<String> FLOORS = List.of(
            "connection",
            "loop",
            "receive",
            "lifetime",
            "send",
            "object flow transport.libwayland transport.direct",
            "transport",
            "trace",
            "schema sync fd",
            "sys prompt");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.matches(Pattern.compile(".*(test-classes|-test/|[-/]testing).*"))
                    && !location.contains("/raw/"))
            .importPackages("dev.waylark");

    @Test
    void aRoomUsesOnlyThoseBelowIt() {
        List<String> above = new ArrayList<>();
        for (String floor : FLOORS) {
            above.addAll(rooms(floor));
            for (String room : rooms(floor)) {
                String[] barred =
                        above.stream().filter(other -> !other.equals(room)).toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(room)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(barred)
                        .check(CLASSES);
            }
        }
    }

    @Test
    void noRoomsFormACycle() {
        slices().matching("dev.waylark.internal.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void aRoomMayPassAFaceOnButNotCallIt() {
        noClasses()
                .that()
                .resideInAnyPackage(rooms(String.join(" ", FLOORS)).toArray(String[]::new))
                .should()
                .accessClassesThat()
                .belongToAnyOf(Display.class, EventQueue.class)
                .check(CLASSES);
    }

    @Test
    void onlyItsOwnRoomKnowsLibwayland() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..libwayland")
                .and()
                .doNotHaveSimpleName("Connector")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..libwayland", "dev.waylark.raw")
                .check(CLASSES);
    }

    private static List<String> rooms(String floor) {
        return Stream.of(floor.split(" "))
                .map(name -> "dev.waylark.internal." + name)
                .toList();
    }
}
