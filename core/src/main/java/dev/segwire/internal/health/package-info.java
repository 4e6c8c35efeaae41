/** Tells applications of outages. */
@NullMarked
package dev.segwire.internal.health;

import org.jspecify.annotations.NullMarked;
