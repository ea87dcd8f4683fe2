/** HDCP and secure outputs. Start at {@link dev.waylark.toolkit.protection.ContentProtection}. */
@NullMarked
package dev.waylark.toolkit.protection;

import org.jspecify.annotations.NullMarked;
