/** The values of the fields that describe how a line loses heat. */
@NullMarked
package org.draught.physics.heat;

import org.jspecify.annotations.NullMarked;
