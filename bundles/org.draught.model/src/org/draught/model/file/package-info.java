/** Reads and writes {@code .duct} files. */
@NullMarked
package org.draught.model.file;

import org.jspecify.annotations.NullMarked;
