/** What each element looks like, and where its ports are. */
@NullMarked
package org.draught.drawing.internal.symbol;

import org.jspecify.annotations.NullMarked;
