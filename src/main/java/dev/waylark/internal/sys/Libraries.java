package dev.waylark.internal.sys;

import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import org.jspecify.annotations.Nullable;

/** Tries a library before its jextract class does, whose failure would be an error from a class initialiser. */
@SuppressWarnings("restricted")
public final class Libraries {
    private Libraries() {}

    /** Loads a library for good, or returns null if the dynamic linker cannot. */
    public static @Nullable SymbolLookup load(String soname) {
        try {
            return SymbolLookup.libraryLookup(soname, Arena.global());
        } catch (IllegalArgumentException missing) {
            return null;
        }
    }

    /** The message for a library that {@link #load} did not find. */
    public static String missing(String soname, String debianPackage, String fedoraPackage) {
        return "Cannot load " + soname + " from LD_LIBRARY_PATH or the system's library folders. Install the package "
                + debianPackage + " (Debian, Ubuntu) or " + fedoraPackage + " (Fedora).";
    }
}
