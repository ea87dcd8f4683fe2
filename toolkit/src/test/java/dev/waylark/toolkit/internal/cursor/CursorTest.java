package dev.waylark.toolkit.internal.cursor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.protocol.cursorshape.v1.WpCursorShapeDeviceV1;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Inside;
import dev.waylark.toolkit.ScriptedInput;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CursorTest extends ScriptedInput {
    @Test
    void setsAShapeOnceWithTheSerialOfTheEnter() {
        open("wp_cursor_shape_manager_v1");
        int serial = enterPointer();
        button(Buttons.LEFT, PRESSED);
        requests("");
        input.setCursor(rig.window, Cursor.TEXT);
        input.setCursor(rig.window, Cursor.TEXT);
        rig.heard();
        assertThat(server.requests("wp_cursor_shape_device_v1.set_shape"))
                .extracting(Request::arguments)
                .containsExactly(List.of(serial, WpCursorShapeDeviceV1.Shape.TEXT_VALUE));
    }

    @Test
    void numbersItsShapesAsTheProtocolDoes() throws ReflectiveOperationException {
        for (Field field : Cursor.class.getFields()) {
            if (!field.getName().equals("HIDDEN")) {
                Object value = WpCursorShapeDeviceV1.Shape.class
                        .getField(field.getName() + "_VALUE")
                        .get(null);
                assertThat(Inside.of((Cursor) field.get(null)).shape())
                        .as(field.getName())
                        .isEqualTo(value);
            }
        }
    }

    @Test
    void takesFromTheThemeAShapeThatTheCompositorIsTooOldFor() {
        desktop.get().compositor().advertise("wp_cursor_shape_manager_v1", 1);
        open();
        input.setCursor(rig.window, Cursor.ALL_RESIZE);
        enterPointer();
        assertThat(requests(".*set_(shape|cursor)")).containsExactly("wl_pointer.set_cursor");
    }

    @Test
    void padsAnImageToItsScale() {
        open();
        int[] pixels = new int[64 * 64];
        pixels[64 + 2] = 0x80ff0000;
        input.setCursor(rig.window, Cursor.image(64, 64, pixels, 30, 9, 3));
        int serial = enterPointer();
        rig.heard();
        rig.heard();
        Request request = server.await("wl_pointer.set_cursor");
        assertThat(request.arguments()).startsWith(serial).endsWith(10, 3);
        Resource buffer = desktop.get().surface(request.getObject("surface")).buffer();
        assertThat(buffer.origin().getInt("width")).isEqualTo(66);
        assertThat(desktop.get().pixel(buffer, 2, 1)).isEqualTo(0x80800000);
    }

    /** The scripted compositor rejects a buffer whose size does not divide by its scale. */
    @Test
    void followsTheScaleWithThemeCursorsThatDivideByIt() {
        open();
        enterPointer();
        List<Integer> scales = new ArrayList<>();
        for (int scale : new int[] {2, 3, 5}) {
            requests("");
            surface.send("preferred_buffer_scale", scale);
            rig.heard();
            rig.heard();
            Resource cursor = server.await("wl_pointer.set_cursor").getObject("surface");
            scales.add(server.await(
                            "wl_surface.set_buffer_scale",
                            request -> request.target().equals(cursor))
                    .getInt("scale"));
        }
        assertThat(scales).isSorted().allMatch(scale -> scale > 1);
        CursorTheme.Frame frame = new CursorTheme.Frame(null, 64, 64, 0, 0, 0);
        assertThat(new CursorThemes(Inside.globals(rig.toolkit), null, 24).scaleOf(frame, 3))
                .isBetween(1, 2);
        assertThat(server.takeViolations()).isEmpty();
    }

    @Test
    void animatesOnlyWhileThePointerIsOverItsSurface() {
        open();
        input.setCursor(rig.window, Cursor.WAIT);
        enterPointer();
        requests("");
        rig.until(
                "three frames",
                () -> server.requests("wl_surface.attach").stream()
                                .map(request -> request.getObject("buffer"))
                                .distinct()
                                .count()
                        >= 3);
        send("wl_pointer", "leave", 9, surface);
        rig.heard();
        assertThat(Inside.seats(rig.toolkit).nextDeadlineNanos()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void refusesAnImageThatDoesNotAddUp() {
        assertThatThrownBy(() -> Cursor.image(2, 2, new int[3], 0, 0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Cursor.image(2, 2, new int[4], 2, 0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Cursor.image(2, 2, new int[4], 0, 0, 0)).isInstanceOf(IllegalArgumentException.class);
    }
}
