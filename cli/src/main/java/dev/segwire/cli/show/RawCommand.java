package dev.segwire.cli.show;

import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Typed;
import java.util.HexFormat;
import java.util.stream.IntStream;

public final class RawCommand extends Command {
    private final Argument hex = syntax.parameter("HEX", "1..*", "Bytes, such as 3f, 0x3F or 3f065b.");
    private final Effects effects = new Effects(syntax, Effects.Blink.ALL);

    public RawCommand() {
        super("raw", "Write bytes to display RAM from grid 0, past the layout.", "segwire raw 76 79 38 73");
    }

    @Override
    public Status run(Session session) {
        int[] bytes = Typed.words(String.join(" ", hex.texts()).replace(',', ' ')).stream()
                .flatMapToInt(this::bytes)
                .toArray();
        if (bytes.length == 0) {
            throw hex.refuse(hex.text(), "Give at least one byte, such as 3f");
        }
        Stage stage = effects.open(session);
        return stage.leave(() -> stage.display.writeRam(0, bytes));
    }

    private IntStream bytes(String word) {
        String digits = word.regionMatches(true, 0, "0x", 0, 2) ? word.substring(2) : word;
        if (digits.isEmpty()
                || !digits.chars().allMatch(HexFormat::isHexDigit)
                || (digits.length() > 1 && digits.length() % 2 != 0)) {
            throw hex.refuse(word, "Write each byte in hexadecimal, from 00 to ff");
        }
        byte[] parsed = HexFormat.of().parseHex(digits.length() == 1 ? "0" + digits : digits);
        return IntStream.range(0, parsed.length).map(i -> parsed[i] & 0xFF);
    }
}
