package dev.waylark.toolkit.gamepad;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One pair of an SDL mapping, such as {@code dpup:h0.1} or {@code +leftx:-a2~}. A half is -1 or 1, or 0 for a whole
 * axis.
 *
 * @param target one of {@link GamepadAxes} if it goes to a stick, or else of {@link GamepadButtons}
 * @param kind {@code a} for an axis, {@code b} for a button or {@code h} for a hat
 * @param index counts the device's controls of that kind
 * @param directions of a hat: 1 for up, 2 for right, 4 for down and 8 for left
 */
record SdlBinding(
        boolean toStick, int target, int targetHalf, char kind, int index, int half, boolean inverted, int directions) {
    /** SDL's names, in the order of our numbers. */
    private static final List<String> STICKS = List.of("leftx", "lefty", "rightx", "righty");

    private static final List<String> BUTTONS = List.of(
            "a",
            "b",
            "x",
            "y",
            "leftshoulder",
            "rightshoulder",
            "lefttrigger",
            "righttrigger",
            "back",
            "start",
            "leftstick",
            "rightstick",
            "dpup",
            "dpdown",
            "dpleft",
            "dpright",
            "guide");

    private static final Pattern PAIR = Pattern.compile("(?<targetHalf>[+-]?)(?<target>[a-z]+):"
            + "(?<half>[+-]?)(?<kind>[abh])(?<index>\\d{1,4})(?:\\.(?<directions>\\d{1,2}))?(?<inverted>~?)");

    /** Null for a field that binds nothing of the standard gamepad, such as a paddle. */
    static @Nullable SdlBinding parse(String field) {
        Matcher pair = PAIR.matcher(field);
        if (!pair.matches()) {
            return null;
        }
        boolean toStick = STICKS.contains(pair.group("target"));
        int target = (toStick ? STICKS : BUTTONS).indexOf(pair.group("target"));
        char kind = pair.group("kind").charAt(0);
        String directions = pair.group("directions");
        if (target < 0 || (kind == 'h') == (directions == null)) {
            return null;
        }
        return new SdlBinding(
                toStick,
                target,
                sign(pair.group("targetHalf")),
                kind,
                Integer.parseInt(pair.group("index")),
                sign(pair.group("half")),
                !pair.group("inverted").isEmpty(),
                directions == null ? 0 : Integer.parseInt(directions));
    }

    private static int sign(String text) {
        return text.isEmpty() ? 0 : text.equals("+") ? 1 : -1;
    }
}
