/** What each chip is known to hold, retries, and outages. */
@NullMarked
package dev.segwire.internal.link;

import org.jspecify.annotations.NullMarked;
