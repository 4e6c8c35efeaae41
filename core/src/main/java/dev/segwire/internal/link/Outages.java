package dev.segwire.internal.link;

import dev.segwire.DeviceException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.Health;
import dev.segwire.internal.time.LogLimit;
import dev.segwire.spi.Messages;
import dev.segwire.spi.Ticker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Which chips are out and why, and what the log is told of it. Sets of chips are bit masks. */
final class Outages {
    private static final Health OK = new Health(List.of());

    /** How long failed reads count against a chip once nobody reads it any more. */
    private static final long UNREADABLE_NANOS = 1_000_000_000;

    private final String chipId;
    private final Ticker ticker;
    private final @Nullable DeviceException[] causes;
    private final LogLimit limit;
    private long out;
    private long silent;
    private long lastReadFailed;

    /** Those that take writes and keep failing reads. They are told of as out, or each poll would be a new outage. */
    private long unreadable;

    private long unreadableUntil;

    /** As of the last {@link #settle()}. A failure that is mended before then is only a glitch. */
    private long settledOut;

    private Health health = OK;
    private @Nullable DeviceException latest;
    private long failures;

    Outages(String chipId, int chips, Ticker ticker) {
        this.chipId = chipId;
        this.ticker = ticker;
        causes = new DeviceException[chips];
        limit = new LogLimit(ticker, this::logSkipped);
    }

    long out() {
        return out;
    }

    /** Those that are out for want of an ACK. */
    long silent() {
        return silent;
    }

    /** The same object for as long as the same chips are out. */
    Health health() {
        return health;
    }

    /** Whatever a transport or a driver threw, as the device failure that callers are promised. */
    DeviceException explain(Throwable thrown) {
        return thrown instanceof DeviceException failure
                ? failure
                : new DeviceException(
                        Reason.IO,
                        chipId,
                        "its driver or transport threw " + Messages.printable(thrown.toString()),
                        "Mend that plugin, or report this to its author",
                        thrown);
    }

    void begin(long chips, DeviceException cause) {
        for (long rest = chips; rest != 0; rest &= rest - 1) {
            causes[Long.numberOfTrailingZeros(rest)] = cause;
        }
        out |= chips;
        silent = cause.reason() == Reason.NO_ACK ? silent | chips : silent & ~chips;
        latest = cause;
        failures++;
    }

    void end(long chips) {
        out &= ~chips;
        silent &= ~chips;
    }

    /** Takes note of how a read of the keys went, and says whether that ends an outage. */
    boolean noteRead(long chip, boolean worked) {
        if (!worked) {
            unreadable |= lastReadFailed & chip;
            lastReadFailed |= chip;
            unreadableUntil = ticker.nanos() + UNREADABLE_NANOS;
            return false;
        }
        boolean ends = (unreadable & chip) != 0;
        lastReadFailed &= ~chip;
        unreadable &= ~chip;
        return ends;
    }

    void throwFirst() {
        if (out != 0) {
            throw cause(Long.numberOfTrailingZeros(out));
        }
    }

    /** Publishes and logs what a whole transfer, with its retries, has come to. */
    void settle() {
        if (unreadable != 0 && ticker.nanos() - unreadableUntil >= 0) {
            unreadable = 0;
        }
        long before = settledOut;
        settledOut = out | unreadable;
        long began = settledOut & ~before;
        long ended = before & ~settledOut;
        if ((began | ended) != 0) {
            health = snapshot();
        }
        if (began != 0 && limit.allows()) {
            DeviceException cause = cause(Long.numberOfTrailingZeros(began));
            log().warn("{} is out. {}", subject(began), cause.getMessage(), cause.getCause());
        }
        if (ended != 0 && limit.allows()) {
            log().info("{} is back after {} failed tries, and has been sent its state.", subject(ended), failures);
        }
        if (settledOut == 0 && failures > 0) {
            if (ended == 0 && latest != null && limit.allows()) {
                log().info("{}: a chip was slow to answer, and has been initialised.", latest.device());
            }
            failures = 0;
        }
        limit.tick();
    }

    void close() {
        limit.flush();
    }

    private Health snapshot() {
        List<Health.Outage> outages = new ArrayList<>();
        for (long rest = settledOut; rest != 0; rest &= rest - 1) {
            int chip = Long.numberOfTrailingZeros(rest);
            outages.add(new Health.Outage(chip, cause(chip)));
        }
        return new Health(outages);
    }

    private DeviceException cause(int chip) {
        return Objects.requireNonNull(causes[chip]);
    }

    private String subject(long chips) {
        int count = Long.bitCount(chips);
        if (count == causes.length) {
            return "The display";
        }
        return count == 1 ? "Chip " + (Long.numberOfTrailingZeros(chips) + 1) : "Part of the display";
    }

    private void logSkipped(long lines) {
        log().warn(
                        "The display keeps failing: {} more failures and recoveries were not logged. It is {} now."
                                + " The last failure: {}",
                        lines,
                        settledOut == 0 ? "working" : "out",
                        latest == null ? "none" : latest.getMessage());
    }

    /** Asked for only when needed, as starting SLF4J costs a short-lived command time. */
    private static Logger log() {
        return LoggerFactory.getLogger(Link.class);
    }
}
