/** Sizing pipes and insulation, and what an investment returns. */
@NullMarked
package org.draught.studies.internal.money;

import org.jspecify.annotations.NullMarked;
