/** Reads tables as people save them. */
@NullMarked
package org.revbound.internal.table;

import org.jspecify.annotations.NullMarked;
