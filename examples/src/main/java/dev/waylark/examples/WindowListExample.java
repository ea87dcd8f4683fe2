package dev.waylark.examples;

import dev.waylark.Display;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandProxy;
import dev.waylark.examples.launch.Frames;
import dev.waylark.protocol.extforeigntoplevellist.v1.ExtForeignToplevelHandleV1;
import dev.waylark.protocol.extforeigntoplevellist.v1.ExtForeignToplevelListV1;
import dev.waylark.protocol.plasmawindowmanagement.OrgKdePlasmaWindow;
import dev.waylark.protocol.plasmawindowmanagement.OrgKdePlasmaWindowManagement;
import dev.waylark.protocol.wlrforeigntoplevelmanagement.v1.ZwlrForeignToplevelHandleV1;
import dev.waylark.protocol.wlrforeigntoplevelmanagement.v1.ZwlrForeignToplevelManagerV1;
import java.util.LinkedHashMap;
import java.util.Map;

/** Prints each window's title, with the typed protocols alone: the standard one, or else wlroots' or Plasma's. */
public final class WindowListExample {
    private final Map<WaylandProxy, String> titles = new LinkedHashMap<>();

    private WindowListExample() {}

    public static void main(String[] args) {
        if (args.length > 0) {
            throw new Frames.UsageException("window-list takes no arguments");
        }
        try (Display display = Display.connect()) {
            WindowListExample list = new WindowListExample();
            var _ = display.tryBind(ExtForeignToplevelListV1.INTERFACE, 1)
                    .map(list::follow)
                    .or(() -> display.tryBind(ZwlrForeignToplevelManagerV1.INTERFACE, 3)
                            .map(list::follow))
                    .or(() -> display.tryBind(OrgKdePlasmaWindowManagement.INTERFACE, 13, 16)
                            .map(list::follow))
                    .orElseThrow(() -> new MissingGlobalException(
                            "ext_foreign_toplevel_list_v1",
                            "This compositor has no list of windows: it does not offer ext_foreign_toplevel_list_v1,"
                                    + " zwlr_foreign_toplevel_manager_v1 or org_kde_plasma_window_management."));
            // Plasma answers the first with names, which we then ask about.
            display.roundtrip();
            display.roundtrip();
            list.titles.values().forEach(System.out::println);
        }
    }

    private WaylandProxy follow(ExtForeignToplevelListV1 list) {
        list.onEvent(announced -> {
            if (announced instanceof ExtForeignToplevelListV1.Event.Toplevel(var window)) {
                window.onEvent(event -> {
                    if (event instanceof ExtForeignToplevelHandleV1.Event.Title(String title)) {
                        titles.put(window, title);
                    }
                });
            }
        });
        return list;
    }

    private WaylandProxy follow(ZwlrForeignToplevelManagerV1 list) {
        list.onEvent(announced -> {
            if (announced instanceof ZwlrForeignToplevelManagerV1.Event.Toplevel(var window)) {
                window.onEvent(event -> {
                    if (event instanceof ZwlrForeignToplevelHandleV1.Event.Title(String title)) {
                        titles.put(window, title);
                    }
                });
            }
        });
        return list;
    }

    private WaylandProxy follow(OrgKdePlasmaWindowManagement list) {
        list.onEvent(announced -> {
            if (announced instanceof OrgKdePlasmaWindowManagement.Event.WindowWithUuid named) {
                OrgKdePlasmaWindow window = list.getWindowByUuid(named.uuid());
                window.onEvent(event -> {
                    if (event instanceof OrgKdePlasmaWindow.Event.TitleChanged(String title)) {
                        titles.put(window, title);
                    }
                });
            }
        });
        return list;
    }
}
