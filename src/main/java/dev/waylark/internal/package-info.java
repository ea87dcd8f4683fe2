/** What every room may use: the log, and the way behind the exported classes. It uses no room. */
@NullMarked
package dev.waylark.internal;

import org.jspecify.annotations.NullMarked;
