package photocurve;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import photocurve.domain.Constants;
import photocurve.domain.circuit.Circuit;

/** Single-diode devices from nanoampere cells to 150-cell modules, each with a knee that fixes all five parameters. */
public final class Devices implements ArbitrarySupplier<Circuit> {
    @Override
    public Arbitrary<Circuit> get() {
        return Arbitraries.longs().map(seed -> device(new Random(seed)));
    }

    private static Circuit device(Random random) {
        double iphA = Math.pow(10, random.nextDouble(-9, 1.3));
        int cells = random.nextBoolean() ? 1 : random.nextInt(2, 151);
        double n = random.nextDouble(0.9, 3);
        double temperatureC = random.nextDouble(-40, 90);
        double span = random.nextDouble(9, 35);
        double ohms = span * n * Constants.thermalVoltageV(temperatureC, cells) / iphA;
        return new Circuit(
                iphA,
                iphA / Math.expm1(span),
                n,
                null,
                null,
                ohms * random.nextDouble(0.005, 0.15),
                ohms * Math.pow(10, random.nextDouble(1, 3.5)),
                temperatureC,
                cells);
    }
}
