/** How a plug-in draws its own element types. */
@NullMarked
package org.draught.drawing.symbol;

import org.jspecify.annotations.NullMarked;
