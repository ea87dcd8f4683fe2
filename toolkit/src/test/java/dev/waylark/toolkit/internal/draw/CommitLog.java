package dev.waylark.toolkit.internal.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks each frame of one window at scale 1 in libwayland's log, which has the driver's requests as well as ours. */
final class CommitLog {
    private static final Pattern REQUEST = Pattern.compile("-> \\w+[@#](\\d+)\\.(\\w+)\\((.*)\\)$");

    final List<String> faults = new ArrayList<>();
    final Set<String> sizes = new HashSet<>();

    private final String surface;
    private final Map<String, String> buffers = new HashMap<>();
    private String viewport = "";
    private String attached;
    private String destination = "";
    private String geometry = "";

    CommitLog(String surfaceId, String log) {
        surface = surfaceId;
        log.lines()
                .map(REQUEST::matcher)
                .filter(Matcher::find)
                .forEach(request -> take(
                        request.group(1),
                        request.group(2),
                        request.group(3).replaceAll("[^, ][^,]*[@#]", "").split(", ", -1)));
    }

    private void take(String object, String request, String[] arguments) {
        switch (request) {
            case "create_buffer" -> buffers.put(arguments[0], arguments[2] + "x" + arguments[3]);
            case "get_viewport" -> viewport = arguments[1].equals(surface) ? arguments[0] : viewport;
            case "set_destination" ->
                destination = object.equals(viewport) ? arguments[0] + "x" + arguments[1] : destination;
            case "ack_configure" -> geometry = "not yet stated";
            case "set_window_geometry" ->
                geometry = arguments[2] + "x" + (Integer.parseInt(arguments[3]) + Integer.parseInt(arguments[1]));
            case "attach" -> attached = object.equals(surface) ? buffers.get(arguments[0]) : attached;
            case "commit" -> {
                if (object.equals(surface)) {
                    check();
                }
            }
            default -> {}
        }
    }

    /** The toolkit's own blank is one pixel. */
    private void check() {
        if (attached != null && !attached.equals("1x1")) {
            sizes.add(attached);
            if (!attached.equals(destination) || !attached.equals(geometry)) {
                faults.add(
                        "a buffer of " + attached + " for a surface of " + destination + " in a window of " + geometry);
            }
        }
        attached = null;
    }
}
