/** What a plug-in implements to offer other ways to build an element. */
@NullMarked
package org.draught.studies.swap;

import org.jspecify.annotations.NullMarked;
