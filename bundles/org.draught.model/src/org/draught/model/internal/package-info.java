/** What Draught's own bundles share about names and services. */
@NullMarked
package org.draught.model.internal;

import org.jspecify.annotations.NullMarked;
