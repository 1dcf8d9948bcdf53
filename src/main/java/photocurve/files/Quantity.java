package photocurve.files;

/** What a column or a line of a header is about. */
enum Quantity {
    VOLTAGE,
    CURRENT,
    DENSITY,
    AREA,
    TEMPERATURE,
    IRRADIANCE,
    CELLS,
    /** A short-circuit current or current density that the instrument worked out. */
    SHORT_CIRCUIT,
    /** What tells one curve from another. */
    ID,
    /** Known to be none of these: time, power, a gate voltage, a limit. */
    OTHER,
    UNKNOWN;

    boolean isCurrent() {
        return this == CURRENT || this == DENSITY;
    }

    boolean isElectrical() {
        return this == VOLTAGE || isCurrent();
    }

    /** Whether a name of this kind leaves open what the numbers under it are. "Cell 1" may head ids or currents. */
    boolean isOpen() {
        return this == UNKNOWN || this == ID;
    }

    boolean isCondition() {
        return this == AREA || this == TEMPERATURE || this == IRRADIANCE || this == CELLS;
    }

    /** Whether a unit of the other quantity can belong to a name of this one. */
    boolean admits(Quantity measured) {
        return this == measured || ((isCurrent() || this == SHORT_CIRCUIT) && measured.isCurrent());
    }
}
