package dev.waylark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeEGL;
import org.lwjgl.glfw.GLFWNativeWayland;
import org.lwjgl.glfw.GLFWVulkan;

/** The manual's table from GLFW is whole, and names nothing that does not exist on either side. */
class FromGlfwTest {
    private static final List<String> PREFIXES = List.of(
            "dev.waylark.toolkit.",
            "dev.waylark.toolkit.Window$",
            "dev.waylark.toolkit.gamepad.",
            "dev.waylark.toolkit.text.",
            "java.lang.");

    @Test
    void itHasEveryCallOfGlfw() throws IOException {
        List<String> glfw = Stream.of(GLFW.class, GLFWVulkan.class, GLFWNativeWayland.class, GLFWNativeEGL.class)
                .flatMap(FromGlfwTest::members)
                .toList();

        assertThat(quoted("glfw\\w+"))
                .hasSameElementsAs(
                        glfw.stream().filter(name -> name.startsWith("glfw")).toList());
        assertThat(quoted("GLFW_\\w+")).isNotEmpty().isSubsetOf(glfw);
    }

    @Test
    void everyMemberOfOursThatItNamesExists() throws IOException {
        assertThat(quoted("[A-Z]\\w+\\.\\w+")).isNotEmpty().allSatisfy(name -> {
            String[] parts = name.split("\\.", 2);
            assertThat(members(type(parts[0])).anyMatch(parts[1]::equals))
                    .as(name)
                    .isTrue();
        });
    }

    private static List<String> quoted(String pattern) throws IOException {
        String page = Files.readString(Path.of("..", "docs/games/from-glfw.md"));
        return Pattern.compile("(?<=`)" + pattern + "(?=`)")
                .matcher(page)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.<Member>concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getFields()))
                .map(Member::getName);
    }

    private static Class<?> type(String simpleName) {
        for (String prefix : PREFIXES) {
            try {
                return Class.forName(prefix + simpleName, false, FromGlfwTest.class.getClassLoader());
            } catch (ClassNotFoundException elsewhere) {
                // The next package may have it.
            }
        }
        throw new AssertionError("There is no class " + simpleName);
    }
}
