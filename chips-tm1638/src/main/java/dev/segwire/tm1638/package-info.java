/** The TM1638 family. A config chooses a variant by id; these classes are for {@link dev.segwire.Segwire#of}. */
@NullMarked
package dev.segwire.tm1638;

import org.jspecify.annotations.NullMarked;
