package dev.waylark.toolkit.gamepad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.internal.evdev.DeviceInfo;
import dev.waylark.internal.evdev.DeviceInfo.Axis;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parser of SDL's mappings, and what they do to a device. */
public class SdlMappingsTest {
    private static final String GUID = "03000000341200007856000011010000";

    /** SDL's order is b0 = 0x120, b1 = 0x130, b2 = 158; a0 to a4 = 0, 1, 5, 0x12, 0x28; h0 = 0x10, h1 = 0x16. */
    private static final DeviceInfo DEVICE = device(0x1234, 0x0111);

    private static DeviceInfo device(int vendor, int version) {
        List<Axis> axes = List.of(
                new Axis(0, 0, -100, 100, 0, 0, 0),
                new Axis(1, 0, -100, 100, 20, 0, 0),
                new Axis(5, 0, 0, 200, 0, 0, 0),
                new Axis(0x10, 0, -1, 1, 0, 0, 0),
                new Axis(0x11, 0, -1, 1, 0, 0, 0),
                new Axis(0x12, 0, 0, 100, 4, 4, 0),
                new Axis(0x17, 0, -1, 1, 0, 0, 0),
                new Axis(0x28, 0, 7, 7, 0, 0, 0));
        return new DeviceInfo(
                "Homemade arcade stick",
                3,
                vendor,
                0x5678,
                version,
                List.of(158, 0x120, 0x130),
                List.of(),
                axes,
                false);
    }

    /** Whatever the text, nothing is thrown and every value is in range. It is also the entry point for Jazzer. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        SdlMappings mappings = new SdlMappings();
        mappings.add(GUID + ",Name," + text);
        mappings.add(text);
        List<SdlBinding> bindings = mappings.find(DEVICE);
        if (bindings == null) {
            return;
        }
        SdlLayout layout = new SdlLayout(bindings, DEVICE);
        GamepadState state = new GamepadState();
        for (int raw : new int[] {Integer.MIN_VALUE, -1, 0, 7, 60, Integer.MAX_VALUE}) {
            Arrays.fill(state.rawAxes, raw);
            DEVICE.keys().forEach(key -> state.setRawButton(key, raw > 0));
            layout.apply(state);
            if (!Arrays.stream(state.axes).allMatch(value -> Math.abs(value) <= 1)
                    || !Arrays.stream(state.values).allMatch(value -> value >= 0 && value <= 1)) {
                throw new AssertionError("Out of range at " + raw + " with " + text);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a:b0                       | 288 | 1    | SOUTH         | 1
            guide:b2                   | 158 | 1    | HOME          | 1
            'y:b0,y:b1'                | 288 | 1    | NORTH         | 1
            ' start : b1 '             | 304 | 1    | START         | 1
            lefttrigger:b1             | 304 | 1    | LEFT_TRIGGER  | 1
            lefttrigger:a2             | 5   | 50   | LEFT_TRIGGER  | 0.25
            lefttrigger:a2~            | 5   | 50   | LEFT_TRIGGER  | 0.75
            lefttrigger:a3             | 18  | 50   | LEFT_TRIGGER  | 0.5
            righttrigger:-a0           | 0   | -50  | RIGHT_TRIGGER | 0.5
            righttrigger:-a0           | 0   | 50   | RIGHT_TRIGGER | 0
            dpleft:-a0                 | 0   | -40  | DPAD_LEFT     | 0
            dpleft:-a0                 | 0   | -60  | DPAD_LEFT     | 1
            dpup:h0.1                  | 17  | -1   | DPAD_UP       | 1
            dpright:h0.2               | 16  | 1    | DPAD_RIGHT    | 1
            dpleft:h0.8                | 16  | 1    | DPAD_LEFT     | 0
            dpdown:h1.4                | 23  | 1    | DPAD_DOWN     | 1
            rightx:a0                  | 0   | 50   | RIGHT_X       | 0.5
            righty:a1~                 | 1   | 60   | RIGHT_Y       | -0.5
            righty:a1                  | 1   | 20   | RIGHT_Y       | 0
            leftx:+a0                  | 0   | 25   | LEFT_X        | -0.5
            '-leftx:h0.8,+leftx:h0.2'  | 16  | -1   | LEFT_X        | -1
            '-lefty:b0,+lefty:b1'      | 304 | 1    | LEFT_Y        | 1
            'a:b3,b:a5,x:h2.1,y:b0'    | 288 | 1    | NORTH         | 1
            'paddle1:b1,crc:1f2e,a:b0' | 288 | 1    | SOUTH         | 1
            """)
    void aControlGoesWhereItsPairSays(String pairs, int code, int raw, String target, double expected)
            throws ReflectiveOperationException {
        SdlMappings mappings = new SdlMappings();
        assertThat(mappings.add(GUID + ",Name," + pairs + ",platform:Linux,")).isEmpty();
        GamepadState state = new GamepadState();
        if (code < GamepadState.RAW_AXES) {
            state.rawAxes[code] = raw;
        } else {
            state.setRawButton(code, true);
        }

        new SdlLayout(mappings.find(DEVICE), DEVICE).apply(state);

        boolean stick = target.matches(".*_[XY]");
        int index = (stick ? GamepadAxes.class : GamepadButtons.class)
                .getField(target)
                .getInt(null);
        assertThat((stick ? state.axes : state.values)[index]).isEqualTo(expected);
        assertThat(state.down).isEqualTo(stick || expected == 0 ? 0 : 1 << index);
    }

    @Test
    void theLastLineForLinuxAndThisVersionWins() {
        SdlMappings mappings = new SdlMappings();
        List<String> bad = mappings.add("""
                # A comment
                03000000341200007856000000000000,Any version,a:b9
                03000000341200007856000011010000,Replaced,a:b1\r

                0300ABCD341200007856000011010000,With a checksum,a:b2,hint:!SDL_GAMECONTROLLER_USE_BUTTON_LABELS:=1
                03000000341200007856000011010000,By label,a:b3,hint:SDL_GAMECONTROLLER_USE_BUTTON_LABELS:=1
                03000000341200007856000011010000,Elsewhere,a:b4,platform:Mac OS X,
                03000000341200007856000011016800,Through SDL's own driver,a:b5
                03000000486f6d656d61646520617200,By name,a:b6
                xinput,XInput,a:b7
                """);

        assertThat(bad).isEmpty();
        assertThat(mappings.find(DEVICE)).extracting(SdlBinding::index).containsExactly(2);
        assertThat(mappings.find(device(0x1234, 7)))
                .extracting(SdlBinding::index)
                .containsExactly(9);
        assertThat(mappings.find(device(0, 0))).extracting(SdlBinding::index).containsExactly(6);
        assertThat(mappings.find(device(0x4321, 0x0111))).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",",
                "0300,Short,a:b0",
                GUID,
                GUID + ",a:b0",
                GUID + ",Name,a:b99999999999",
                GUID + ",Name,a:b-1",
                GUID + ",Name,a:h0",
                GUID + ",Name,a:b0.1",
                GUID + ",Name,a:b٣"
            })
    void aLineThatMakesNoSenseIsNamedAndCostsNoOther(String line) {
        SdlMappings mappings = new SdlMappings();

        assertThat(mappings.add(GUID + ",Good,b:b1\n" + line)).containsExactly(line);
        assertThat(mappings.find(DEVICE)).extracting(SdlBinding::target).containsExactly(GamepadButtons.EAST);
    }

    @Test
    void noJumbleOfItsOwnWordsBreaksIt() {
        String[] words =
                "a: b: ,leftx: ,-lefty: ,+rightx: ,lefttrigger: ,dpup: a0 a4 a5 b2 b3 h0.1 h1.15 h2.4 - + ~ , \n"
                        .split(" ", -1);
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(12, 0, words.length).forEach(word -> text.append(words[word]));
            fuzzerTestOneInput(text.toString().getBytes(UTF_8));
        }
    }
}
