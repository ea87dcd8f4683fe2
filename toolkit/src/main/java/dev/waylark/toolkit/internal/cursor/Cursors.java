package dev.waylark.toolkit.internal.cursor;

import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.internal.loop.Globals;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the cursors of one toolkit are made from. The theme is not looked for until a cursor needs it. */
public final class Cursors {
    private final Globals globals;
    private final Function<Cursor, CursorSpec> specs;
    private @Nullable CursorThemes themes;

    public Cursors(Globals globals, Function<Cursor, CursorSpec> specs) {
        this.globals = globals;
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
        if (themes != null) {
            themes.close();
        }
    }

    CursorSpec specOf(Cursor cursor) {
        return specs.apply(cursor);
    }

    CursorThemes themes() {
        if (themes == null) {
            themes = new CursorThemes(globals);
        }
        return themes;
    }
}
