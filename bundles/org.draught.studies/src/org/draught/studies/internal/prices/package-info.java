/** The prices of a design, with a study's options laid over them. */
@NullMarked
package org.draught.studies.internal.prices;

import org.jspecify.annotations.NullMarked;
