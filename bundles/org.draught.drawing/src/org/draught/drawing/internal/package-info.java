/** Where a route's parts lie, and the picture of each. */
@NullMarked
package org.draught.drawing.internal;

import org.jspecify.annotations.NullMarked;
