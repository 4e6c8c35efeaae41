package dev.segwire.gpio.internal.device;

import org.jspecify.annotations.Nullable;

/** While a controller is away, its number or its lines' names may lead to another, which must be left alone. */
public final class SameDevice {
    private @Nullable String first;

    public boolean isKnown() {
        return first != null;
    }

    /** Takes the first label as the truth. Digits do not count, as labels such as "on hidraw0" change in those. */
    public void require(String device, String label) {
        if (first == null) {
            first = label;
        } else if (!first.replaceAll("\\d", "").equals(label.replaceAll("\\d", ""))) {
            throw Failures.removed(device);
        }
    }
}
