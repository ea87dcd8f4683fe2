package dev.waylark.conformance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Makes up valid protocols from the names that generated code itself uses. */
final class AwkwardProtocols {
    private static final List<String> WORDS = List.of("""
            a A t T x 0 9a _a a_ a__b a_b aB INTERFACE TABLE table of value a_value a_since since interface class int new
            null true var record yield sealed this com dev java org handle handler listener event event_event definition
            event_adapter args arguments schema target opcode binding request type version id close close_request wait
            notify to_string hash_code get_class equals on_event set_listener error string object objects override
            deprecated nullable null_marked consumer byte_buffer fd enum_value enum_table wayland_proxy wayland_interface
            illegal_state_exception wl_surface wl_output thing client post_error on_destroy is_destroyed resource
            resource_type descriptor new_resource list message array_type array_types integer long a_as_list""".split("\\s+"));

    private static final List<String> PLAIN_TYPES = List.of(
            "type='int'",
            "type='fixed'",
            "type='string'",
            "type='string' allow-null='true'",
            "type='array'",
            "type='array' allow-null='true'",
            "type='fd'",
            "type='object'",
            "type='object' interface='unknown'",
            "type='uint' enum='wl_seat.capability'",
            "type='object' interface='wl_surface' allow-null='true'");

    private final Random random;
    private final List<String> interfaces = new ArrayList<>();

    AwkwardProtocols(Random random) {
        this.random = random;
    }

    /** Each protocol also refers to the interfaces of those made before it, whose names it may repeat. */
    String protocol(String name) {
        List<String> own = words(7);
        interfaces.addAll(own);
        var xml = new StringBuilder("<protocol name='" + name + "'>");
        for (String each : own) {
            xml.append("<interface name='" + each + "' version='3'>");
            List<String> enums = words(4);
            words(5).forEach(request -> xml.append(message("request", request, enums)));
            words(6).forEach(event -> xml.append(message("event", event, enums)));
            for (String enumeration : enums) {
                xml.append("<enum name='" + enumeration + "' bitfield='" + random.nextBoolean() + "'>");
                words(8).forEach(entry -> xml.append("<entry name='" + entry + "' value='1'" + versions() + "/>"));
                xml.append("</enum>");
            }
            xml.append("</interface>");
        }
        return xml + "</protocol>";
    }

    private String message(String tag, String name, List<String> enums) {
        var xml = new StringBuilder("<" + tag + " name='" + name + "'" + versions() + ">");
        List<String> args = words(5);
        int newId = random.nextInt(8);
        for (int i = 0; i < args.size(); i++) {
            String type = switch (i == newId ? 0 : random.nextInt(1, 5)) {
                case 0 ->
                    "type='new_id'" + (tag.equals("request") && i == 0 ? "" : " interface='" + pick(interfaces) + "'");
                case 1 -> "type='object' interface='" + pick(interfaces) + "'";
                case 2 -> "type='uint' enum='" + pick(enums) + "'";
                default -> pick(PLAIN_TYPES);
            };
            String contents = type.startsWith("type='array'") ? contents(enums) : "";
            xml.append("<arg name='" + args.get(i) + "' " + type + ">" + contents + "</arg>");
        }
        return xml + "</" + tag + ">";
    }

    private String contents(List<String> enums) {
        String type =
                pick(List.of("", "uint8", "dev_t", "string", "uint32 " + pick(enums), "int32 wl_output.transform"));
        return type.isEmpty() ? "" : "<?waylark array-of " + type + "?>";
    }

    private String versions() {
        return pick(List.of("", " since='2'", " since='2' deprecated-since='3'"));
    }

    private List<String> words(int count) {
        List<String> shuffled = new ArrayList<>(WORDS);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
