/** The MAX7219 family. A config chooses a variant by id; these classes are for {@link dev.segwire.Segwire#of}. */
@NullMarked
package dev.segwire.max7219;

import org.jspecify.annotations.NullMarked;
