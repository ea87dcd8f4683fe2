package dev.waylark.internal.sys;

import dev.waylark.WaylandException;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.Consumer;

/** Maps files for as long as an arena lives. */
public final class Mappings {
    /** The largest page size of the supported architectures. */
    private static final long PAGE = 1 << 16;

    private static final MemorySegment MMAP = WordCall.function(LibC.mmap$address());
    private static final MemorySegment MUNMAP = WordCall.function(LibC.munmap$address());

    private record Unmapper(long length) implements Consumer<MemorySegment> {
        @Override
        public void accept(MemorySegment start) {
            WordCall.call(MUNMAP, start.address(), length);
        }
    }

    private Mappings() {}

    /**
     * Maps a part of a file, which the caller knows to be there.
     *
     * @param file names it in an error
     */
    @SuppressWarnings("restricted")
    public static MemorySegment map(int fd, long offset, long length, boolean readOnly, Arena arena, Object file) {
        long lead = offset % PAGE;
        long span = lead + length;
        int access = LibC.PROT_READ() | (readOnly ? 0 : LibC.PROT_WRITE());
        int sharing = readOnly ? LibC.MAP_PRIVATE() : LibC.MAP_SHARED();
        long address = WordCall.call(MMAP, 0, span, access, sharing, fd, offset - lead);
        if (address == -1) {
            // Linking the call that captures errno costs start-up time, so only a failure is repeated through it.
            address = ErrnoCall.longCall(MMAP, 0, span, access, sharing, fd, offset - lead);
        }
        if (address < 0) {
            throw new WaylandException("Cannot map " + file + ": " + ErrnoCall.describe((int) -address));
        }
        MemorySegment start = MemorySegment.ofAddress(address);
        Unmapper unmapper = new Unmapper(span);
        try {
            MemorySegment part = start.reinterpret(span, arena, unmapper).asSlice(lead);
            return readOnly ? part.asReadOnly() : part;
        } catch (RuntimeException unusableArena) {
            unmapper.accept(start);
            throw unusableArena;
        }
    }
}
