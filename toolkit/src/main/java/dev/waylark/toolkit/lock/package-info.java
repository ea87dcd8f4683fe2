/** Screen lockers. Start at {@link dev.waylark.toolkit.lock.SessionLock}. */
@NullMarked
package dev.waylark.toolkit.lock;

import org.jspecify.annotations.NullMarked;
