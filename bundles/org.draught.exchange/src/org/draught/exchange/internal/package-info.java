/** What the formats and the command line share. */
@NullMarked
package org.draught.exchange.internal;

import org.jspecify.annotations.NullMarked;
