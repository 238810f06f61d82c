/**
 * The immutable outcome of a solve, in SI units, kelvin and absolute pressure. Only the solver makes these: a later
 * release may add components to the records and methods to {@code Solution}, so neither construct nor implement them.
 */
@NullMarked
package org.draught.solver.result;

import org.jspecify.annotations.NullMarked;
