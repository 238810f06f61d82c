/** Collision tests, automatic layout, connectors and labels. */
@NullMarked
package org.draught.drawing.internal.layout;

import org.jspecify.annotations.NullMarked;
