/** Reads tables of figures, and writes workbooks. */
@NullMarked
package org.draught.exchange.internal.table;

import org.jspecify.annotations.NullMarked;
