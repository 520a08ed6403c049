package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;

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

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof CataloguedLaw that
                && name.equals(that.name)
                && findDefinition().equals(that.findDefinition());
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }
}
