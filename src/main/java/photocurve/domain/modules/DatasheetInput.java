package photocurve.domain.modules;

import photocurve.domain.Default;
import photocurve.domain.circuit.Material;

/**
 * A datasheet, and what the module is made of.
 *
 * @param datasheet The maker's figures.
 * @param material It sets the ideality factor, and with that the efficiency in dim light. Silicon, if left out.
 */
public record DatasheetInput(
        Datasheet datasheet, @Default("{}") Material material) {}
