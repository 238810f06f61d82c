/** What the laws share with the network and with studies. */
@NullMarked
package org.draught.solver.law.internal;

import org.jspecify.annotations.NullMarked;
