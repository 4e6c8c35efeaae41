/** The HT16K33. A config chooses it by id; its class is for {@link dev.segwire.Segwire#of}. */
@NullMarked
package dev.segwire.ht16k33;

import org.jspecify.annotations.NullMarked;
