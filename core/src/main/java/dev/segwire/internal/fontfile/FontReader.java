package dev.segwire.internal.fontfile;

import dev.segwire.ConfigException;
import dev.segwire.internal.io.Source;
import dev.segwire.internal.io.TextLines;
import dev.segwire.internal.words.Names;
import dev.segwire.internal.words.Values;
import dev.segwire.spi.Font;
import java.io.InputStream;

/** Reads a font file, as BDF if it starts with STARTFONT and otherwise as a drawing. */
public final class FontReader {
    private static final int MOST_CHARS = 24 << 20;

    private FontReader() {}

    public static Font read(Source source) {
        if (source.size() > MOST_CHARS) {
            throw new ConfigException(Names.printable(source.name()) + " is larger than the limit of "
                    + (MOST_CHARS >> 20) + " MiB for a font. Keep only the scripts that you need.");
        }
        return source.read(in -> read(source.name(), in));
    }

    public static Font read(String name, InputStream content) {
        TextLines lines = new TextLines(name, content, MOST_CHARS);
        for (String line = lines.next(); line != null; line = lines.next()) {
            String keyword = BdfLines.keyword(Values.words(line));
            if (keyword.equals("STARTFONT")) {
                return new BdfReader(name, lines).read();
            }
            if (keyword.chars().anyMatch(c -> c < ' ') || line.startsWith("\u001F")) {
                throw new ConfigException(lines.place() + ": This is not text. Unpack the font if it is compressed,"
                        + " and convert it to BDF with pcf2bdf or otf2bdf.");
            }
            if (!keyword.isEmpty()) {
                return new DrawingReader(name, lines).read(line);
            }
        }
        throw new ConfigException(lines.place() + ": The file has nothing in it. " + DrawingReader.WHAT_A_FONT_IS);
    }
}
