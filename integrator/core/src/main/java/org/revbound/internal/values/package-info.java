/** Distributions of one good's value, and their text form. */
@NullMarked
package org.revbound.internal.values;

import org.jspecify.annotations.NullMarked;
