/** Graphics tablets, their pens and their pads. Start at {@link dev.waylark.toolkit.tablet.Tablets}. */
@NullMarked
package dev.waylark.toolkit.tablet;

import org.jspecify.annotations.NullMarked;
