package org.lifecurve.law;

import java.util.List;

/** What every law in {@link Laws} states about itself. */
abstract class CataloguedLaw implements Law {
    private final String name;
    private final String title;
    private final String formula;
    private final List<Parameter> parameters;

    CataloguedLaw(String name, String title, String formula, List<Parameter> parameters) {
        this.name = name;
        this.title = title;
        this.formula = formula;
        this.parameters = List.copyOf(parameters);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String formula() {
        return formula;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final String toString() {
        return name;
    }
}
