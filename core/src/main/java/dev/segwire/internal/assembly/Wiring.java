package dev.segwire.internal.assembly;

import dev.segwire.internal.catalog.Catalog;
import dev.segwire.internal.config.GivenSettings;
import dev.segwire.internal.wire.Addresses;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Chip;
import dev.segwire.spi.KeyReader;
import dev.segwire.spi.Transport;
import java.util.List;
import java.util.Optional;

/** Checks that a transport can reach a chip, and counts the chips that it reaches. */
record Wiring(Chip chip, Transport transport, GivenSettings settings) {
    private static final int LONGEST_REPLY = 32;
    private static final int MOST_STEPS = 256;

    /** Refuses a plugin's chip whose facts do not go together. */
    static void checkFacts(Chip chip, GivenSettings settings) {
        BusKind kind = chip.busKind();
        int reply = chip.keyReader().map(KeyReader::replyBytes).orElse(0);
        int longest = switch (kind) {
            case TWO_WIRE -> 1;
            case THREE_WIRE, I2C -> LONGEST_REPLY;
            case SHIFT_CHAIN -> 0;
        };
        String fault;
        if (reply > longest) {
            fault = "has a reply of " + reply + " bytes, where its " + kind + " bus carries " + longest;
        } else if (chip.addresses().isEmpty() == (kind == BusKind.I2C)) {
            fault = "must have addresses if its bus is I2C, and only then";
        } else if (chip.brightnessSteps() < 1 || chip.brightnessSteps() > MOST_STEPS) {
            fault = "must have 1 to " + MOST_STEPS + " steps of brightness";
        } else {
            return;
        }
        throw settings.refuse(CoreKeys.CHIP.key(), "The " + chip.id() + " " + fault + ". Correct its plugin");
    }

    boolean isCarried() {
        return transport.carries().contains(chip.busKind());
    }

    void requireCarried(Catalog catalog) {
        if (isCarried()) {
            return;
        }
        List<String> able = catalog.all(Transport.class).stream()
                .filter(other -> other.carries().contains(chip.busKind()))
                .map(Transport::id)
                .toList();
        throw settings.refuse(
                CoreKeys.TRANSPORT.key(),
                "The " + chip.id() + "'s bus is " + chip.busKind() + ", which the " + transport.id()
                        + " transport does not carry. "
                        + (able.isEmpty()
                                ? "Add one that does, such as dev.segwire:segwire-transport-gpio"
                                : "Choose one that does: " + String.join(", ", able)));
    }

    /** The transport's lines, {@code i2c.address} and {@code bus.chips} can each tell. Those that do must agree. */
    int chips() {
        BusKind kind = chip.busKind();
        int most = chip.addresses().isEmpty()
                ? kind.mostChips()
                : Math.min(kind.mostChips(), chip.addresses().size());
        int wired = transport.chips(chip, settings);
        Optional<Integer> addressed = Addresses.given(chip, settings).map(List::size);
        Optional<Integer> stated = settings.find(CoreKeys.CHIPS);
        boolean linesTell = !kind.sharesLane() || wired != 1;
        int chips = linesTell ? wired : addressed.or(() -> stated).orElse(1);
        if (chips < 1 || chips > most) {
            throw settings.refuse(
                    linesTell ? CoreKeys.TRANSPORT.key() : CoreKeys.CHIPS.key(),
                    "The settings put " + chips + " chips on one clock. Chain 1 to " + most + " of the " + chip.id());
        }
        if (addressed.orElse(chips) != chips) {
            throw settings.refuse(Addresses.SETTING.key(), "Give one address for each of the " + chips + " chips");
        }
        if (stated.orElse(chips) != chips) {
            String each = addressed.isPresent() ? "an address" : kind.isStrobed() ? "a strobe line" : "a data line";
            throw settings.refuse(
                    CoreKeys.CHIPS.key(),
                    "The other settings wire up " + chips + ". Give each chip " + each
                            + " of its own, on a transport that has them, or remove this line");
        }
        return chips;
    }
}
