/** Searches for violated constraints. */
@NullMarked
package org.revbound.internal.certify;

import org.jspecify.annotations.NullMarked;
