/** Real time, listeners on their own threads, and bounded logs. */
@NullMarked
package dev.segwire.internal.time;

import org.jspecify.annotations.NullMarked;
