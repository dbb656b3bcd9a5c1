/** What a mechanism earns on the rows of samples, and whether independent goods could have earned that. */
@NullMarked
package org.revbound.internal.rows;

import org.jspecify.annotations.NullMarked;
