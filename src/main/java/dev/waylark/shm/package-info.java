/**
 * Memory shared with the compositor: {@link dev.waylark.shm.ShmBuffer} for one image, {@link dev.waylark.shm.ShmPool}
 * for many in one file, and {@link dev.waylark.shm.SharedMemory} for the file itself.
 *
 * <p>Every mapping belongs to an arena, so touching memory that has been released throws
 * {@link java.lang.IllegalStateException} and cannot crash the process.
 */
@NullMarked
package dev.waylark.shm;

import org.jspecify.annotations.NullMarked;
