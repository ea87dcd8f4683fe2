package dev.waylark.toolkit;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The toolkit's rooms depend one way, and none reaches another through a face. */
class RoomsTest {
    /** From the top. A room may use those after it. */
    private static final List<String> ROOMS = List.of(
            "frame", "shell", "transfer", "input", "cursor", "surface", "draw", "output", "settings", "loop", "event");

    private static final Class<?>[] FACES = {
        Toolkit.class,
        AppSurface.class,
        CustomSurface.class,
        Window.class,
        Popup.class,
        LayerSurface.class,
        Output.class,
        Framebuffer.class,
        Java2DCanvas.class,
        EglWindow.class,
        GlContext.class,
        VulkanWindow.class,
        InputState.class,
        Input.class,
        Seat.class,
        Keyboard.class,
        Pointer.class,
        Touch.class,
        ContentOffer.class,
        Clipboard.class,
        Drag.class,
        Drop.class
    };

    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(Toolkit.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(List<String> rooms) {
        return rooms.stream()
                .map(room -> "dev.waylark.toolkit.internal." + room)
                .toArray(String[]::new);
    }

    @Test
    void noRoomUsesOneAboveIt() {
        for (int i = 1; i < ROOMS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ROOMS.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ROOMS.subList(0, i)))
                    .check(MAIN);
        }
    }

    @Test
    void subsurfacesAndTheLockNeedOnlyThePublicRoleApi() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.waylark.toolkit.subsurface", "dev.waylark.toolkit.lock")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(
                        ROOMS.stream().filter(room -> !room.equals("event")).toList()))
                .check(MAIN);
    }

    @Test
    void noHiddenPackagesFormACycle() {
        slices().matching("dev.waylark.toolkit.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(MAIN);
    }

    @Test
    void aRoomPassesFacesAroundButNeverCallsThem() {
        List<String> rooms = List.of(packages(ROOMS));
        List<JavaClass> inside = MAIN.stream()
                .filter(type -> rooms.contains(type.getPackageName()))
                .toList();

        assertThat(inside)
                .isNotEmpty()
                .flatExtracting(JavaClass::getAccessesFromSelf)
                .extracting(JavaAccess::getTargetOwner)
                .noneMatch(
                        owner -> owner.isTopLevelClass() && belongToAnyOf(FACES).test(owner));
    }
}
