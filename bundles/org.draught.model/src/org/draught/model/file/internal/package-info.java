/** What every file reader and writer shares. */
@NullMarked
package org.draught.model.file.internal;

import org.jspecify.annotations.NullMarked;
