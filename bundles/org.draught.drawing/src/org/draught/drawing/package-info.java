/** A route as a picture, with labels and colours of the caller's choice. */
@NullMarked
package org.draught.drawing;

import org.jspecify.annotations.NullMarked;
