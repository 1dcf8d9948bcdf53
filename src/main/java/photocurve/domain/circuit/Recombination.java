package photocurve.domain.circuit;

import photocurve.domain.silicon.Bulk;
import photocurve.domain.silicon.Wafer;

/** A path by which a junction loses current. It carries none at 0 V, and ever more as the voltage rises. */
sealed interface Recombination {

    double currentA(double junctionV);

    double conductanceS(double junctionV);

    /** A diode that carries no more current than this path in either direction. */
    Diode floor();

    /** A diode with its saturation current and n·kT/q. */
    record Diode(double i0A, double slopeV) implements Recombination {
        @Override
        public double currentA(double junctionV) {
            double x = junctionV / slopeV;
            if (i0A == 0 || Math.abs(x) < 0.5) {
                return i0A == 0 ? 0 : i0A * Math.expm1(x);
            }
            // Plain exp is several times faster than expm1, and the logarithm keeps a tiny I0 from overflowing it.
            return x < 700 ? i0A * (Math.exp(x) - 1) : Math.exp(x + Math.log(i0A));
        }

        @Override
        public double conductanceS(double junctionV) {
            return (currentA(junctionV) + i0A) / slopeV;
        }

        @Override
        public Diode floor() {
            return this;
        }

        /** The voltage at which this diode alone carries a forward current. */
        double voltageV(double currentA) {
            if (i0A == 0) {
                return Double.POSITIVE_INFINITY;
            }
            return slopeV * (currentA < i0A ? Math.log1p(currentA / i0A) : Math.log(currentA + i0A) - Math.log(i0A));
        }
    }

    /** A silicon wafer's defects, at the rate Δn/τ, and its Auger and radiative recombination. */
    record InWafer(Bulk bulk, double chargeCCm3, double ratePerS, double thermalV) implements Recombination {

        static InWafer of(Circuit circuit, Wafer wafer, double areaCm2) {
            Double lifetimeS = circuit.lifetimeS();
            return new InWafer(
                    Bulk.of(wafer, circuit.temperatureC()),
                    Bulk.chargeCCm3(areaCm2, wafer.thicknessUm()),
                    lifetimeS == null ? 0 : 1 / lifetimeS,
                    circuit.thermalVoltageV());
        }

        @Override
        public double currentA(double junctionV) {
            double product = productCm6(junctionV);
            double excess = bulk.excessCm3(product);
            return chargeCCm3
                    * (ratePerS * excess + product * (bulk.lowInjectionCm3PerS() + Bulk.augerCm3PerS(excess)));
        }

        @Override
        public double conductanceS(double junctionV) {
            double product = productCm6(junctionV);
            double excess = bulk.excessCm3(product);
            double auger = Bulk.augerCm3PerS(excess);
            double byExcess = ratePerS + (excess > 0 ? Bulk.AUGER_POWER * auger * product / excess : 0);
            double byProduct = bulk.lowInjectionCm3PerS() + auger + byExcess / bulk.carriersCm3(product);
            return chargeCCm3 * byProduct * (product + bulk.intrinsicCm6()) / thermalV;
        }

        @Override
        public Diode floor() {
            return new Diode(chargeCCm3 * bulk.intrinsicCm6() * bulk.lowInjectionCm3PerS(), thermalV);
        }

        private double productCm6(double junctionV) {
            return new Diode(bulk.intrinsicCm6(), thermalV).currentA(junctionV);
        }
    }
}
