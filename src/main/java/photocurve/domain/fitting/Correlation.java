package photocurve.domain.fitting;

/**
 * How the errors of two parameters move together.
 *
 * @param first One parameter, by its name in the circuit.
 * @param second The other parameter.
 * @param coefficient From −1 to 1. Near either end, the data fix only a combination of the two.
 */
public record Correlation(String first, String second, double coefficient) {}
