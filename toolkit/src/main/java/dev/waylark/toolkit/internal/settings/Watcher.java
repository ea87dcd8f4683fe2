package dev.waylark.toolkit.internal.settings;

import dev.waylark.internal.dbus.BusConnection;
import dev.waylark.internal.dbus.BusMessage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The thread that reads the settings, and reads them again whenever the session bus tells of a change. */
final class Watcher extends Thread {
    private final Sources sources;
    private final DesktopSettings settings;
    private Map<Setting, String> known;
    private volatile @Nullable BusConnection listening;
    private volatile boolean ended;
    private volatile boolean following;

    Watcher(Sources sources, Map<Setting, String> known, DesktopSettings settings) {
        super("waylark-settings");
        setDaemon(true);
        this.sources = sources;
        this.known = known;
        this.settings = settings;
    }

    @Override
    public void run() {
        // The files come first, since a portal can take many seconds to start, or to fail.
        Portal silent = new Portal(List.of());
        read(silent);
        while (!following && !ended) {
            LockSupport.park(this);
        }
        try (BusConnection bus = ended ? null : BusConnection.open(sources.busAddress())) {
            listening = bus;
            if (bus != null && !ended) {
                listen(bus, silent);
            }
        }
    }

    /** Lets the thread go on from the files to the bus. */
    void follow() {
        if (!following) {
            following = true;
            LockSupport.unpark(this);
        }
    }

    /** Lets the thread end soon, and does not wait for that. */
    void end() {
        ended = true;
        LockSupport.unpark(this);
        BusConnection bus = listening;
        if (bus != null) {
            bus.hangUp();
        }
    }

    private void listen(BusConnection bus, Portal silent) {
        for (String rule : List.of(Portal.CHANGES, Dconf.CHANGES, KdeFiles.CHANGES, KdeFiles.OLDER_CHANGES)) {
            bus.subscribe(rule);
        }
        Portal portal = silent;
        int question = Portal.ask(bus);
        boolean outdated = false;
        for (BusMessage message = bus.receive(); message != null && !ended; message = bus.receive()) {
            if (message.signal()) {
                outdated = true;
                read(portal);
            } else if (question != 0 && message.replyTo() == question) {
                question = 0;
                portal = new Portal(message.arguments());
                read(portal);
            }
            // One question at a time, however many settings change at once.
            if (outdated && question == 0) {
                outdated = false;
                question = Portal.ask(bus);
            }
        }
    }

    private void read(Portal portal) {
        Map<Setting, String> values = sources.read(portal);
        if (!values.equals(known)) {
            known = values;
            settings.publish(new Preferences(values));
        }
    }
}
