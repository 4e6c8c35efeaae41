/** The built-in fonts. A config chooses one by id; these classes are for {@link dev.segwire.Segwire#of}. */
@NullMarked
package dev.segwire.fonts;

import org.jspecify.annotations.NullMarked;
