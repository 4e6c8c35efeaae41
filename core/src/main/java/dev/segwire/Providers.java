package dev.segwire;

import dev.segwire.internal.assembly.Resolver;
import dev.segwire.internal.catalog.Catalog;
import dev.segwire.spi.Provider;
import dev.segwire.spi.Scheduler;
import java.util.List;

/**
 * The one {@link Segwire}. That is an interface so that its static methods cannot be called on an instance, where
 * they would ignore its providers and might take real wires in a test.
 */
record Providers(Catalog catalog, Scheduler scheduler) implements Segwire {
    @Override
    public Segwire with(Provider provider) {
        return new Providers(catalog.with(provider), scheduler);
    }

    @Override
    public Segwire withScheduler(Scheduler other) {
        return new Providers(catalog, other);
    }

    @Override
    public <P extends Provider> List<P> providers(Class<P> kind) {
        return catalog.all(kind);
    }

    @Override
    public List<String> problems() {
        return catalog.problems();
    }

    @Override
    public List<String> overrides() {
        return catalog.overrides();
    }

    @Override
    public Setup check(Config config) {
        return resolve(config, Layout.class);
    }

    @Override
    public SegmentDisplay openSegmentDisplay(Config config) {
        return (SegmentDisplay) resolve(config, SegmentLayout.class).open();
    }

    @Override
    public MatrixDisplay openMatrixDisplay(Config config) {
        return (MatrixDisplay) resolve(config, MatrixLayout.class).open();
    }

    private Setup resolve(Config config, Class<? extends Layout> kind) {
        return new Resolver(config.name(), config.layers(), catalog, scheduler).resolve(kind);
    }
}
