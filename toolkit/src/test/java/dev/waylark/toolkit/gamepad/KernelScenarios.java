package dev.waylark.toolkit.gamepad;

import static dev.waylark.rigs.PadModel.ABS_HAT0X;
import static dev.waylark.rigs.PadModel.ABS_HAT0Y;
import static dev.waylark.rigs.PadModel.ABS_RX;
import static dev.waylark.rigs.PadModel.ABS_RY;
import static dev.waylark.rigs.PadModel.ABS_RZ;
import static dev.waylark.rigs.PadModel.ABS_X;
import static dev.waylark.rigs.PadModel.ABS_Y;
import static dev.waylark.rigs.PadModel.ABS_Z;
import static dev.waylark.rigs.PadModel.BTN_EAST;
import static dev.waylark.rigs.PadModel.BTN_NORTH;
import static dev.waylark.rigs.PadModel.BTN_SOUTH;
import static dev.waylark.rigs.PadModel.BTN_TL2;
import static dev.waylark.rigs.PadModel.BTN_TR2;
import static dev.waylark.rigs.PadModel.BTN_WEST;
import static dev.waylark.rigs.PadModel.PLAYSTATION;
import static dev.waylark.rigs.PadModel.SWITCH;
import static dev.waylark.rigs.PadModel.XBOX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.internal.evdev.InputDevice;
import dev.waylark.internal.evdev.InputDevices;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.MockPad;
import dev.waylark.rigs.PadModel;
import dev.waylark.rigs.Umockdev;
import dev.waylark.testing.internal.process.Eventually;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Each public method is a test of gamepads from the kernel, for {@link KernelGamepadTest} to run under umockdev. */
final class KernelScenarios {
    static final String FILE_MAPPINGS = """
            03000000111100000100000014010000,Outranked,start:b0
            03000000111100000200000014010000,From the file,guide:b0
            """;
    static final String VARIABLE_MAPPINGS =
            "03000000111100000100000014010000,Odd,y:b0,righty:a0~,lefttrigger:+a1,a:h0.4,platform:Linux,\n";

    private final KernelRig rig;

    private KernelScenarios(KernelRig rig) {
        this.rig = rig;
    }

    static Stream<Method> all() {
        return Arrays.stream(KernelScenarios.class.getDeclaredMethods())
                .filter(method -> method.getModifiers() == Modifier.PUBLIC)
                .sorted(Comparator.comparing(Method::getName));
    }

    public static void main(String[] args) {
        Umockdev machine = Umockdev.start();
        all().forEach(scenario -> {
            KernelRig rig = new KernelRig(machine, args[0]);
            try {
                scenario.invoke(new KernelScenarios(rig));
                System.out.println("passed " + scenario.getName());
            } catch (ReflectiveOperationException failed) {
                failed.getCause().printStackTrace();
            } finally {
                rig.close();
            }
        });
    }

    public void xboxLayout() {
        MockPad device = rig.plug(XBOX);
        Gamepad pad = rig.awaitPads(1);

        assertThat(pad).hasToString("Gamepad[\"Microsoft X-Box 360 pad\" 045e:028e on USB]");
        assertThat(pad.productVersion()).isEqualTo(0x114);
        assertThat(pad.keyCodes()).isEqualTo(XBOX.keys());
        assertThat(pad.axisRanges()).hasSize(8).first().hasToString("AxisRange[0: -32768 to 32767, flat 128, fuzz 16]");
        checkCommonControls(device, "WEST", "NORTH", -32768, 32767);
        assertThat(rig.report(device.axis(ABS_X, 100))).containsExactly("LEFT_X 0.00");
        assertThat(pad.rawAxis(ABS_X)).isEqualTo(100);
        assertThat(rig.report(device.axis(ABS_Z, 255).axis(ABS_RZ, 51)))
                .containsExactly("+LEFT_TRIGGER 1.00", "+RIGHT_TRIGGER 0.20");
    }

    public void xboxLayoutFromAnotherMaker() {
        MockPad device = rig.plug(XBOX.madeBy(0x046d, 0xc21d).withKeys(2, 158, BTN_SOUTH, BTN_NORTH));
        rig.awaitPads(1);

        assertThat(rig.report(device.key(BTN_NORTH, true).key(2, true).key(158, true)))
                .containsExactly("+WEST 1.00", "+SELECT 1.00");
    }

    public void playStationLayout() {
        MockPad device = rig.plug(PLAYSTATION);
        rig.awaitPads(1);

        assertThat(rig.heard).containsExactly("added");
        checkCommonControls(device, "NORTH", "WEST", 0, 255);
        assertThat(rig.report(device.key(BTN_TL2, true).axis(ABS_Z, 5))).isEmpty();
        assertThat(rig.report(device.axis(ABS_Z, 102).key(BTN_TR2, true).axis(ABS_RZ, 255)))
                .containsExactly("+LEFT_TRIGGER 0.40", "+RIGHT_TRIGGER 1.00");
    }

    public void switchLayout() {
        MockPad device = rig.plug(SWITCH);
        Gamepad pad = rig.awaitPads(1);

        assertThat(pad.toString()).endsWith("057e:2009 on BLUETOOTH]");
        checkCommonControls(device, "NORTH", "WEST", -32767, 32767);
        assertThat(rig.report(device.key(BTN_TL2, true).key(BTN_TR2, true).key(PadModel.BTN_Z, true)))
                .containsExactly("+LEFT_TRIGGER 1.00", "+RIGHT_TRIGGER 1.00");
        assertThat(pad.isRawButtonDown(PadModel.BTN_Z)).isTrue();
    }

    public void aGamepadThatWasThereFirstComesWithWhatIsHeld() {
        rig.gamepads.close();
        rig.plug(XBOX).key(BTN_EAST, true).axis(ABS_RY, 32767);
        Gamepads later = Gamepads.open(rig.toolkit);
        later.addListener(rig);

        assertThat(rig.nextFrame()).containsExactly("added", "RIGHT_Y 1.00", "+EAST 1.00");
        assertThat(later).hasToString("Gamepads[1 on evdev]");
    }

    public void gamepadsComeAndGo() {
        rig.toolkit.poll();
        MockPad first = rig.plug(XBOX);
        Gamepad pad = rig.awaitPads(1);
        MockPad second = rig.plug(SWITCH);
        rig.awaitPads(2);
        rig.report(first.key(BTN_SOUTH, true).axis(ABS_X, 32767));

        rig.heard.clear();
        rig.unplug(first);
        assertThat(rig.awaitPads(1).name()).isEqualTo(SWITCH.name());
        assertThat(rig.heard).containsExactly("LEFT_X 0.00, synthetic", "-SOUTH 0.00, synthetic", "removed");
        assertThat(pad.isRemoved()).isTrue();
        pad.vibrate(new long[] {1, 1}, new int[] {9, 9}, 0);
        assertThat(first.motor()).isEmpty();

        second.fail();
        rig.awaitPads(0);
        assertThat(rig.logged).isEmpty();
    }

    public void onlyGamepadsAreTakenWithOrWithoutUdevsLabels() {
        rig.plugLabelled(XBOX, "ID_INPUT", "ID_INPUT_KEYBOARD");
        rig.plug(PLAYSTATION.withKeys());
        rig.plugLabelled(XBOX.withKeys(1, 2, 3));
        rig.plugLabelled(SWITCH);

        assertThat(rig.awaitPads(1).name()).isEqualTo(SWITCH.name());
    }

    public void stateChangesByWholeFramesOnTheMonotonicClock() {
        MockPad device = rig.plug(XBOX);
        MockPad other = rig.plug(XBOX);
        rig.awaitPads(2);
        Gamepad pad = rig.gamepads.gamepads().getFirst();
        List<Long> times = new ArrayList<>();
        rig.gamepads.addListener(new GamepadListener() {
            @Override
            public void buttonPressed(GamepadEvent event) {
                times.add(event.timeNanos());
            }
        });

        device.key(BTN_SOUTH, true).send();
        rig.report(other);
        assertThat(pad.isDown(GamepadButtons.SOUTH)).isFalse();

        long before = System.nanoTime() - 1000;
        device.report();
        long after = System.nanoTime();
        assertThat(rig.nextFrame()).containsExactly("+SOUTH 1.00");
        assertThat(times.getFirst()).isBetween(before, after);
    }

    public void droppedEventsLeaveNothingStuck() {
        MockPad device = rig.plug(XBOX);
        rig.awaitPads(1);
        rig.report(device.key(BTN_SOUTH, true).axis(ABS_X, 32767));

        device.key(BTN_SOUTH, false).key(BTN_EAST, true).axis(ABS_X, -32768).overflow();

        assertThat(rig.nextFrame()).containsExactly("LEFT_X -1.00", "-SOUTH 0.00", "+EAST 1.00");
        assertThat(rig.report(device.key(BTN_EAST, false))).containsExactly("-EAST 0.00");
    }

    public void aLongBacklogArrivesWhole() {
        MockPad device = rig.plug(XBOX);
        rig.awaitPads(1);
        rig.frames = 0;
        for (int i = 0; i < 1100; i++) {
            device.key(BTN_SOUTH, i % 2 == 0).report();
        }

        rig.until(() -> rig.frames == 1100);
        assertThat(rig.heard).filteredOn("+SOUTH 1.00"::equals).hasSize(550);
    }

    public void mappingsComeFromTheVariableThenTheFileThenTheProgram() {
        rig.gamepads.addMappings("""
                03000000111100000200000014010000,Outranked,start:b0
                nonsense
                03000000111100000300000014010000,From the program,back:b0
                """);
        MockPad odd = rig.plug(XBOX.madeBy(0x1111, 1));
        MockPad filed = rig.plug(XBOX.madeBy(0x1111, 2));
        MockPad taught = rig.plug(XBOX.madeBy(0x1111, 3).withKeys(30));
        rig.awaitPads(3);

        odd.key(BTN_SOUTH, true).key(BTN_EAST, true).axis(ABS_X, 32767).axis(ABS_Y, 32767);
        assertThat(rig.report(odd.axis(ABS_HAT0Y, 1)))
                .containsExactly("RIGHT_Y -1.00", "+SOUTH 1.00", "+NORTH 1.00", "+LEFT_TRIGGER 1.00");
        assertThat(rig.report(odd.axis(ABS_X, 0))).containsExactly("RIGHT_Y 0.00");
        assertThat(rig.report(filed.key(BTN_SOUTH, true))).containsExactly("+HOME 1.00");
        assertThat(rig.report(taught.key(30, true))).containsExactly("+SELECT 1.00");
        assertThat(rig.logged).singleElement().asString().endsWith("The first was: nonsense");
    }

    public void aDeviceWithoutPermissionIsLoggedOnceAndTakenWhenThatChanges() {
        MockPad locked = rig.plug(XBOX);
        locked.permit("---------");
        rig.plug(SWITCH);
        Umockdev.heedingFileModes(() -> {
            assertThat(rig.awaitPads(1).name()).isEqualTo(SWITCH.name());
            locked.permit("r--------");
            rig.awaitPads(2);
        });

        assertThat(rig.logged).singleElement().asString().contains("/dev/input/event", "uaccess");
        assertThat(rig.gamepads.gamepads())
                .extracting(Gamepad::supportsVibration)
                .containsExactly(true, false);
        assertThat(rig.report(locked.key(BTN_SOUTH, true))).containsExactly("+SOUTH 1.00");
    }

    public void vibrationKeepsTimeWithoutADispatch() {
        MockPad device = rig.plug(XBOX);
        Gamepad pad = rig.awaitPads(1);

        pad.vibrate(Duration.ofMillis(100), 1);
        pad.vibrate(Duration.ZERO, 1);
        pad.vibrate(Duration.ofDays(9), 0.2);
        pad.cancelVibration();
        assertThat(device.motor()).containsExactly("65535 65535 100", "stop", "13107 13107 30000", "stop");

        device.motor().clear();
        pad.vibrate(new long[] {1, 2, 3}, new int[] {255, 0, 1}, 1);
        Eventually.until("a second round", () -> device.motor().size() >= 5);
        rig.gamepads.close();
        assertThat(List.copyOf(device.motor()))
                .startsWith("65535 65535 1", "stop", "257 257 3", "stop", "257 257 3")
                .endsWith("stop");
        Eventually.until("the threads to end", () -> threads().findAny().isEmpty());
    }

    public void inputWakesADispatchThatIsAsleep() {
        MockPad device = rig.plug(XBOX);
        rig.awaitPads(1);
        Thread loop = Thread.currentThread();
        CompletableFuture<Void> press = CompletableFuture.runAsync(() -> {
            Eventually.until(
                    "the loop to sleep",
                    () -> Arrays.stream(loop.getStackTrace())
                            .anyMatch(call -> call.getMethodName().equals("pollNanos")));
            device.key(BTN_SOUTH, true).report();
        });

        assertThat(rig.nextFrame()).containsExactly("+SOUTH 1.00");
        press.join();
    }

    public void inputAllocatesNothingOnEitherThread() {
        MockPad[] devices = {rig.plug(XBOX), rig.plug(XBOX.madeBy(0x1111, 1))};
        rig.awaitPads(2);
        rig.gamepads.removeListener(rig);
        List<Gamepad> pads = rig.gamepads.gamepads();
        Runnable play = () -> {
            for (int i = 0; i < 200; i++) {
                boolean down = i % 4 < 2;
                devices[i % 2].key(BTN_SOUTH, down).axis(ABS_X, 100 * i).report();
                while (pads.get(i % 2).isRawButtonDown(BTN_SOUTH) != down) {
                    rig.toolkit.dispatch();
                }
            }
        };
        var meter = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long doorbell = threads().findFirst().orElseThrow().threadId();

        // The JVM allocates while it links and compiles, so the first rounds may.
        Eventually.passes(() -> {
            long before = meter.getThreadAllocatedBytes(doorbell);
            assertThat(Meters.allocatedBytes(play)).isZero();
            assertThat(meter.getThreadAllocatedBytes(doorbell)).isEqualTo(before);
        });
    }

    public void aListenerMayThrowDispatchOrClose() {
        MockPad device = rig.plug(XBOX);
        Gamepad pad = rig.awaitPads(1);
        rig.gamepads.addListener(new GamepadListener() {
            @Override
            public void buttonPressed(GamepadEvent event) {
                switch (event.index()) {
                    case GamepadButtons.SOUTH -> throw new ArithmeticException();
                    case GamepadButtons.EAST -> {
                        device.key(BTN_WEST, true).report();
                        rig.toolkit.roundtrip();
                    }
                    default -> rig.toolkit.close();
                }
            }
        });

        assertThatThrownBy(() -> rig.report(device.key(BTN_SOUTH, true))).isInstanceOf(ArithmeticException.class);
        assertThat(pad.isDown(GamepadButtons.SOUTH)).isTrue();
        device.key(BTN_EAST, true).report();
        rig.until(rig.gamepads::isClosed);
        assertThat(pad.isRemoved()).isTrue();
        assertThatIllegalStateException().isThrownBy(() -> Gamepads.open(rig.toolkit));
    }

    public void closingLeavesNoDescriptorOrThread() {
        rig.gamepads.close();
        rig.plug(XBOX);
        rig.plug(PLAYSTATION.withKeys());
        int before = Meters.openFds();
        for (int i = 0; i < 3; i++) {
            try (Gamepads again = Gamepads.open(rig.toolkit)) {
                rig.until(() -> !again.gamepads().isEmpty());
            }
        }

        // umockdev closes its end of each device a little later.
        Eventually.passes(() -> assertThat(Meters.openFds()).isLessThanOrEqualTo(before));
        assertThat(threads()).isEmpty();
    }

    public void theNativeWrappersSurviveAnyOrderOfCalls() throws IOException {
        rig.plug(XBOX);
        InputDevices devices = new InputDevices(() -> {});
        String path = devices.scan().getFirst().path();
        InputDevice device = devices.open(path);
        assertThatThrownBy(() -> devices.open("/dev/null")).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> devices.open("")).isInstanceOf(IOException.class);
        CompletableFuture<Void> reader = CompletableFuture.runAsync(() -> {
            while (device.next() != InputDevice.Found.END) {
                device.rumble(Integer.MAX_VALUE, -1);
                devices.scan();
            }
        });

        for (int twice = 0; twice < 2; twice++) {
            devices.close();
            device.close();
        }
        reader.join();
        device.rumble(1, 1);
        assertThat(devices.scan()).isEmpty();
        assertThat(devices.next()).isNull();
        assertThatThrownBy(() -> devices.open(path)).hasMessageContaining("closed");
    }

    private void checkCommonControls(MockPad device, String north, String west, int min, int max) {
        Map<Integer, String> buttons = Map.ofEntries(
                Map.entry(BTN_SOUTH, "SOUTH"),
                Map.entry(BTN_EAST, "EAST"),
                Map.entry(BTN_NORTH, north),
                Map.entry(BTN_WEST, west),
                Map.entry(PadModel.BTN_TL, "LEFT_BUMPER"),
                Map.entry(PadModel.BTN_TR, "RIGHT_BUMPER"),
                Map.entry(PadModel.BTN_SELECT, "SELECT"),
                Map.entry(PadModel.BTN_START, "START"),
                Map.entry(PadModel.BTN_MODE, "HOME"),
                Map.entry(PadModel.BTN_THUMBL, "LEFT_STICK"),
                Map.entry(PadModel.BTN_THUMBR, "RIGHT_STICK"));
        buttons.forEach((code, name) -> {
            assertThat(rig.report(device.key(code, true))).containsExactly("+" + name + " 1.00");
            assertThat(rig.report(device.key(code, false))).containsExactly("-" + name + " 0.00");
        });
        assertThat(rig.report(device.axis(ABS_X, min)
                        .axis(ABS_Y, max)
                        .axis(ABS_RX, max)
                        .axis(ABS_RY, min)))
                .containsExactly("LEFT_X -1.00", "LEFT_Y 1.00", "RIGHT_X 1.00", "RIGHT_Y -1.00");
        assertThat(rig.report(device.axis(ABS_HAT0X, -1).axis(ABS_HAT0Y, -1)))
                .containsExactly("+DPAD_UP 1.00", "+DPAD_LEFT 1.00");
        assertThat(rig.report(device.axis(ABS_HAT0X, 1).axis(ABS_HAT0Y, 1)))
                .containsExactly("-DPAD_UP 0.00", "-DPAD_LEFT 0.00", "+DPAD_DOWN 1.00", "+DPAD_RIGHT 1.00");
    }

    private static Stream<Thread> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("waylark-(gamepads|vibration)"));
    }
}
