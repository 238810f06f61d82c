/** A vendor's table of products, read as element types with their laws. */
@NullMarked
package org.draught.solver.internal.catalogue;

import org.jspecify.annotations.NullMarked;
