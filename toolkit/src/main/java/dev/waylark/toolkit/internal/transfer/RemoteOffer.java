package dev.waylark.toolkit.internal.transfer;

import dev.waylark.Fd;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionOfferV1;
import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlDataOffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An offer of either protocol, with what the compositor has said of it. */
final class RemoteOffer implements WlDataOffer.Listener, ZwpPrimarySelectionOfferV1.Listener {
    /** Starts the type by which a program knows its own selection when the compositor offers it back. */
    static final String MARK = "application/x-waylark-source-";

    final WaylandProxy proxy;

    private final Set<String> types = new LinkedHashSet<>();
    private @Nullable List<String> snapshot;
    private String mark = "";

    DndAction sourceActions = DndAction.NONE;
    DndAction action = DndAction.NONE;

    @Nullable
    DropTarget drop;

    RemoteOffer(WaylandProxy proxy) {
        this.proxy = proxy;
    }

    List<String> mimeTypes() {
        if (snapshot == null) {
            snapshot = List.copyOf(types);
        }
        return snapshot;
    }

    String mark() {
        return mark;
    }

    /** Asks for one type, and gives the end of the pipe to read it from. */
    Fd receive(String mimeType) {
        Fd.Pipe pipe = Fd.pipe();
        try (Fd writeEnd = pipe.writeEnd()) {
            if (proxy instanceof WlDataOffer offer) {
                offer.receive(mimeType, writeEnd);
            } else {
                ((ZwpPrimarySelectionOfferV1) proxy).receive(mimeType, writeEnd);
            }
            proxy.display().flush();
            return pipe.readEnd();
        } catch (RuntimeException notSent) {
            pipe.close();
            throw notSent;
        }
    }

    @Override
    public void offer(String mimeType) {
        if (mimeType.startsWith(MARK)) {
            mark = mimeType;
        } else {
            types.add(mimeType);
            snapshot = null;
        }
    }

    @Override
    public void sourceActions(DndAction actions) {
        sourceActions = actions;
    }

    @Override
    public void action(DndAction chosen) {
        action = chosen;
        if (drop != null) {
            drop.actionChanged();
        }
    }
}
