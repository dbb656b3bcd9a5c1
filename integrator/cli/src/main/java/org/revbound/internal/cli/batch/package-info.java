/** Runs a command in shards that share nothing but a folder. */
@NullMarked
package org.revbound.internal.cli.batch;

import org.jspecify.annotations.NullMarked;
