package dev.waylark.toolkit.outputmanagement;

/** How the compositor answered a request to change a monitor. These three cover every case, and no more will come. */
public enum ChangeOutcome {
    /** The change was made or, for a test, looks possible. */
    SUCCEEDED,

    /** The compositor could not or would not make the change. */
    FAILED,

    /** Something else changed first, so the request no longer applied. Asking again may work. */
    CANCELLED
}
