/** Lays a chart out at a given size. */
@NullMarked
package org.draught.drawing.internal.chart;

import org.jspecify.annotations.NullMarked;
