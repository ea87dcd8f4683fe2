package dev.waylark.toolkit.gamepad;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.internal.evdev.DeviceInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Mappings in SDL's format, one to a line: a device's GUID, a name, and then pairs such as {@code a:b0}. */
final class SdlMappings {
    private static final Pattern GUID = Pattern.compile("\\p{XDigit}{32}");
    private static final int NAME_BYTES = 11;

    /** Marks the twin of a line that goes by the letters on Nintendo's buttons, where ours go by their places. */
    private static final String BY_LABEL = "hint:SDL_GAMECONTROLLER_USE_BUTTON_LABELS";

    private final Map<String, List<SdlBinding>> byGuid = new HashMap<>();

    /** Takes what is for Linux, each line in place of any earlier for its device. Gives the lines that make no sense. */
    List<String> add(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !addLine(line))
                .toList();
    }

    /** The bindings for this version of a device, or else for version 0, which stands for any. */
    @Nullable
    List<SdlBinding> find(DeviceInfo device) {
        List<SdlBinding> exact = byGuid.get(guid(device, device.version()));
        return exact != null ? exact : byGuid.get(guid(device, 0));
    }

    private boolean addLine(String line) {
        String[] fields = line.split(",", -1);
        List<SdlBinding> bindings = new ArrayList<>();
        for (int i = 2; i < fields.length; i++) {
            String field = fields[i].replace(" ", "");
            if (field.startsWith(BY_LABEL)
                    || (field.startsWith("platform:") && !field.equalsIgnoreCase("platform:Linux"))) {
                return true;
            }
            SdlBinding binding = SdlBinding.parse(field);
            if (binding != null) {
                bindings.add(binding);
            }
        }
        String guid = fields[0].toLowerCase(Locale.ROOT);
        if (bindings.isEmpty() || !GUID.matcher(guid).matches()) {
            // SDL keeps these names for drivers of its own.
            return List.of("xinput", "hidapi", "default").contains(guid);
        }
        // The second word is a checksum of a name that differs between SDL's versions.
        byGuid.put(guid.substring(0, 4) + "0000" + guid.substring(8), List.copyOf(bindings));
        return true;
    }

    /** A device with no vendor goes by the start of its name. */
    private static String guid(DeviceInfo device, int version) {
        ByteBuffer guid = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN).putInt(device.bus());
        if (device.vendor() != 0) {
            guid.putInt(device.vendor()).putInt(device.product()).putInt(version);
        } else {
            byte[] name = device.name().getBytes(UTF_8);
            guid.put(name, 0, Math.min(name.length, NAME_BYTES));
        }
        return HexFormat.of().formatHex(guid.array());
    }
}
