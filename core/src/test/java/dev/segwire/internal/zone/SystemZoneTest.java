package dev.segwire.internal.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemZoneTest {
    private static final Instant WINTER = Instant.parse("2027-01-15T12:00:00Z");
    private static final Instant SUMMER = Instant.parse("2027-07-15T12:00:00Z");

    @TempDir
    Path folder;

    /** The moments and offsets are those that GNU date gives. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EST5EDT,M3.2.0,M11.1.0                | 2027-03-14T07:00:00Z | -05:00    | -04:00
            EST5EDT,M3.2.0,M11.1.0                | 2027-11-07T06:00:00Z | -04:00    | -05:00
            :AAA5BBB                              | 2027-03-14T07:00:00Z | -05:00    | -04:00
            CET-1CEST,M3.5.0,M10.5.0/3            | 2027-10-31T01:00:00Z | +02:00    | +01:00
            AEST-10AEDT,M10.1.0,M4.1.0/3          | 2027-04-03T16:00:00Z | +11:00    | +10:00
            <+1030>-10:30<+11>-11,M10.1.0,M4.1.0  | 2027-10-02T15:30:00Z | +10:30    | +11:00
            IST-2IDT,M3.4.4/26,M10.5.0            | 2027-03-26T00:00:00Z | +02:00    | +03:00
            <-02>2<-01>,M3.5.0/-1,M10.5.0/0       | 2027-03-28T01:00:00Z | -02:00    | -01:00
            IST-1GMT0,M10.5.0,M3.5.0/1            | 2027-10-31T01:00:00Z | +01:00    | Z
            AAA0BBB,J60/0,J300                    | 2028-03-01T00:00:00Z | Z         | +01:00
            AAA0BBB,59/0,300                      | 2028-02-29T00:00:00Z | Z         | +01:00
            AAA+0:30:15BBB,J100/-0:30,J300        | 2027-04-10T00:00:15Z | -00:30:15 | +00:29:45
            <+03>-3                               | 2027-03-14T07:00:00Z | +03:00    | +03:00
            GMT+3                                 | 2027-03-14T07:00:00Z | -03:00    | -03:00
            Europe/Berlin                         | 2027-03-28T01:00:00Z | +01:00    | +02:00
            ''                                    | 2027-03-28T01:00:00Z | Z         | Z
            """)
    void theOffsetChangesOnTheSecond(String tz, Instant moment, ZoneOffset before, ZoneOffset after) {
        SystemZone zone = zone(tz);

        assertThat(zone.offsetAt(moment.minusNanos(1))).isEqualTo(before);
        assertThat(zone.offsetAt(moment)).isEqualTo(after);
    }

    /** This is how RFC 8536 writes it. */
    @Test
    void summerTimeMayLastAllYear() {
        for (int hour = 0; hour < 48; hour++) {
            Instant moment = Instant.parse("2027-12-31T00:00:00Z").plusSeconds(3600L * hour);

            assertThat(zone("EST5EDT,0/0,J365/25").offsetAt(moment)).isEqualTo(ZoneOffset.ofHours(-4));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mars/Base",
                "EST5EDT,M3.2.0",
                "EST5EDT,M13.1.0,M1.1.0",
                "AAA0BBB,J0,J9",
                "AAA0BBB,1,366",
                "AAA99"
            })
    void whatIsNoRuleLeavesJavasZone(String tz) {
        assertThatThrownBy(() -> PosixRule.parse(tz)).isInstanceOf(IllegalArgumentException.class);
        assertThat(zone(tz).offsetAt(SUMMER))
                .isEqualTo(SUMMER.atZone(ZoneId.systemDefault()).getOffset());
    }

    @Test
    void theSystemsLinkIsFollowedAsItChanges() throws IOException {
        Path localtime = Files.createSymbolicLink(folder.resolve("localtime"), write("tokyo", 9, "JST-9"));
        SystemZone zone = new SystemZone(Map.of(), localtime);
        assertThat(zone.offsetAt(SUMMER)).isEqualTo(ZoneOffset.ofHours(9));

        Files.delete(localtime);
        assertThat(zone.offsetAt(SUMMER)).isEqualTo(ZoneOffset.ofHours(9));

        Files.createSymbolicLink(localtime, write("berlin", 1, "CET-1CEST,M3.5.0,M10.5.0/3"));
        assertThat(zone.offsetAt(SUMMER)).isEqualTo(ZoneOffset.ofHours(2));
        assertThat(zone.offsetAt(WINTER)).isEqualTo(ZoneOffset.ofHours(1));
        assertThat(zone.offsetAt(Instant.EPOCH)).isEqualTo(ZoneOffset.ofHours(7));
    }

    @Test
    void aFileThatIsOverwrittenCountsOnlyOnceItIsWhole() throws IOException {
        byte[] next = Files.readAllBytes(write("next", -3, ""));
        Path file = write("here", 9, "JST-9");
        SystemZone zone = zone("here");

        for (int length = 0; length <= next.length; length++) {
            Files.write(file, Arrays.copyOf(next, length));

            assertThat(zone.offsetAt(SUMMER)).isEqualTo(ZoneOffset.ofHours(length < next.length ? 9 : -3));
        }
    }

    private SystemZone zone(String tz) {
        return new SystemZone(Map.of("TZ", tz, "TZDIR", folder.toString()), folder.resolve("unused"));
    }

    /** A zone file of version 2 that is at +07:00 until 2001, and has the given offset and rule from then on. */
    private Path write(String name, int hours, String rule) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(200);
        for (int changes = 0; changes <= 1; changes++) {
            file.put("TZif2".getBytes(StandardCharsets.US_ASCII)).put(new byte[27]);
            file.putInt(changes).putInt(2).putInt(1);
            if (changes == 1) {
                file.putLong(1_000_000_000).put((byte) 1);
            }
            file.putInt(7 * 3600)
                    .putShort((short) 0)
                    .putInt(hours * 3600)
                    .putShort((short) 0)
                    .put((byte) 0);
        }
        file.put(("\n" + rule + "\n").getBytes(StandardCharsets.US_ASCII));
        return Files.write(folder.resolve(name), Arrays.copyOf(file.array(), file.position()));
    }
}
