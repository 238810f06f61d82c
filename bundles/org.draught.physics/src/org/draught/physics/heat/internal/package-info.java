/** Steady heat loss from a line in the open air, for each metre of its length. Everything is SI. */
@NullMarked
package org.draught.physics.heat.internal;

import org.jspecify.annotations.NullMarked;
