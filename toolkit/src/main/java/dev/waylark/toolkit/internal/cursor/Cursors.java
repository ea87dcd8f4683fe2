package dev.waylark.toolkit.internal.cursor;

import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.settings.DesktopSettings;
import dev.waylark.toolkit.internal.settings.Preferences;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What the cursors of one toolkit are made from. The theme is not looked for until a cursor needs it. */
public final class Cursors {
    private final Globals globals;
    private final DesktopSettings settings;
    private final Function<Cursor, CursorSpec> specs;

    /** Every theme that the user has chosen so far, since a cursor on the screen may still come from an earlier one. */
    private final List<CursorThemes> themes = new ArrayList<>();

    public Cursors(Globals globals, DesktopSettings settings, Function<Cursor, CursorSpec> specs) {
        this.globals = globals;
        this.settings = settings;
        this.specs = specs;
    }

    public CursorView of(WlPointer pointer) {
        return new CursorView.OfPointer(this, globals, pointer);
    }

    /** The icon of a drag, which starts when the icon is first shown. */
    public CursorView ofDrag(WlDataDevice device, WlDataSource source, WlSurface origin) {
        return new CursorView.OfDrag(this, globals, device, source, origin);
    }

    public void close() {
        for (CursorThemes each : themes) {
            each.close();
        }
    }

    CursorSpec specOf(Cursor cursor) {
        return specs.apply(cursor);
    }

    /** Those of the desktop's settings, as they are now. */
    CursorThemes themes() {
        settings.follow();
        Preferences preferences = settings.current();
        for (int i = 0; i < themes.size(); i++) {
            if (themes.get(i).is(preferences.cursorTheme, preferences.cursorSize)) {
                return themes.get(i);
            }
        }
        themes.add(new CursorThemes(globals, preferences.cursorTheme, preferences.cursorSize));
        return themes.getLast();
    }
}
