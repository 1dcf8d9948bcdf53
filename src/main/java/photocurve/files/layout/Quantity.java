package photocurve.files.layout;

import photocurve.domain.Internal;

/** What a column or a line of a header is about. */
@Internal
public enum Quantity {
    VOLTAGE,
    CURRENT,
    DENSITY,
    AREA,
    TEMPERATURE,
    IRRADIANCE,
    CELLS,
    /** The cells of a module that are in parallel. */
    STRINGS,
    TIME,
    /** A short-circuit current or current density that the instrument worked out. */
    SHORT_CIRCUIT,
    /** What tells one curve from another. */
    ID,
    /** Known to be none of these: power, a gate voltage, a limit. */
    OTHER,
    UNKNOWN;

    public boolean isCurrent() {
        return this == CURRENT || this == DENSITY;
    }

    public boolean isElectrical() {
        return this == VOLTAGE || isCurrent();
    }

    /** Whether a name of this kind leaves open what the numbers under it are. "Cell 1" may head ids or currents. */
    public boolean isOpen() {
        return this == UNKNOWN || this == ID;
    }

    public boolean isCondition() {
        return this == AREA || this == TEMPERATURE || this == IRRADIANCE || this == CELLS || this == STRINGS;
    }

    /** Whether a unit of the other quantity can belong to a name of this one. */
    boolean admits(Quantity measured) {
        return this == measured || ((isCurrent() || this == SHORT_CIRCUIT) && measured.isCurrent());
    }
}
