package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontStackTest {
    @Test
    void aConfigThatNamesAFontForAScriptKeepsItThoughTheBuiltInFontHasThatScript(@TempDir Path folder)
            throws IOException {
        String bar = " 0\nDWIDTH 1 0\nBBX 1 7 0 0\nBITMAP\n" + "80\n".repeat(7) + "ENDCHAR\n";
        Path own = Files.writeString(
                folder.resolve("own.bdf"),
                "STARTFONT 2.1\nFONTBOUNDINGBOX 1 7 0 0\nCHARS 2\n"
                        + "STARTCHAR zhe\nENCODING 1046\nSWIDTH 0" + bar
                        + "STARTCHAR a\nENCODING 65\nSWIDTH 0" + bar
                        + "ENDFONT\n");
        try (Board stacked = Board.of("chip=tm1640 layout=matrix-16x8 font=5x7," + own);
                Board plain = Board.of("chip=tm1640 layout=matrix-16x8")) {
            stacked.display.show("Ж");
            assertThat(stacked.ram()).isEqualTo("7f");
            for (String builtIn : new String[] {"A", "Я"}) {
                stacked.display.show(builtIn);
                plain.display.show(builtIn);
                assertThat(stacked.ram()).isEqualTo(plain.ram()).hasSizeGreaterThan(8);
            }
        }
    }
}
