package dev.waylark;

import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what goes to the {@code dev.waylark} System.Logger, and keeps it off the console. */
public final class LogCapture extends Handler implements AutoCloseable {
    public final List<String> lines = Rig.log();
    private final Logger logger = Logger.getLogger("dev.waylark");

    public LogCapture() {
        logger.setUseParentHandlers(false);
        logger.addHandler(this);
    }

    @Override
    public void publish(LogRecord entry) {
        lines.add(entry.getLevel() + " " + entry.getMessage()
                + (entry.getThrown() == null ? "" : ": " + entry.getThrown()));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
        logger.setUseParentHandlers(true);
    }
}
