package dev.segwire.internal.assembly;

import dev.segwire.ConfigException;
import dev.segwire.internal.catalog.Catalog;
import dev.segwire.internal.config.Assignment;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Messages;
import dev.segwire.spi.NamedLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A module's layout on a chip of another family can be wrong in every line, all for one cause. */
final class ForeignLayout {
    private ForeignLayout() {}

    /** Throws the problems with that cause in place of the layout's lines, if it is the cause of any. */
    static void refuse(List<String> problems, Assignment choice, Chip chosen, Catalog catalog) {
        if (problems.isEmpty() || broughtBy(chosen, choice).isPresent()) {
            return;
        }
        for (Chip maker : catalog.all(Chip.class)) {
            Optional<NamedLayout> layout = broughtBy(maker, choice);
            List<String> rest = new ArrayList<>(problems);
            if (layout.isPresent()
                    && rest.removeIf(
                            line -> line.startsWith("layout " + layout.get().id() + " line "))) {
                String cause = "That is a module with the " + maker.id() + ", and its wiring does not fit the "
                        + chosen.id() + ". Set chip=" + maker.id() + ", or choose another layout";
                rest.addAll(0, choice.refuse(cause).problems());
                throw new ConfigException(rest);
            }
        }
    }

    private static Optional<NamedLayout> broughtBy(Chip chip, Assignment choice) {
        return chip.layouts().stream()
                .filter(layout -> Messages.isSameName(layout.id(), choice.value()))
                .findFirst();
    }
}
