package photocurve.domain.modules;

import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Roots;
import photocurve.domain.plausibility.Plausibility;

/**
 * A module as PVsyst describes it. It leaves Iph and I0 to be found from Isc and Voc.
 *
 * @param idealityPerK Relative; if it is not stated, it is the one that meets the datasheet's γ.
 */
@Internal
public record PvsystModule(
        Datasheet sheet,
        Material material,
        double bandGapEv,
        double ideality,
        @Nullable Double idealityPerK,
        double rsOhm,
        double rshOhm,
        LightResponse light,
        CollectionLoss loss) {
    private static final double[] IRRADIANCES_WM2 = {100, 200, 400, 600, 800, 1000, 1100};
    private static final double[] TEMPERATURES_C = {0, 15, 25, 50, 75};
    private static final double LARGEST_IDEALITY_PER_K = 0.005;

    /** PVsyst's files round the change of ideality to one digit, which leaves γ this uncertain. */
    private static final double GAMMA_ROUNDING = 0.1;

    /** A device without a measured range, since a file does not say what was measured. It adds to the warnings. */
    public Device device(List<Warning> warnings) {
        warnings.addAll(sheet.doubts(material));
        Circuit circuit = circuit();
        DoubleFunction<Device> diodes = perK -> new Device(
                circuit,
                light,
                new TemperatureResponse(sheet.alphaAPerK() / sheet.iscA(), bandGapEv, 0, perK, 0, 0),
                null);
        Device stated = diodes.apply(
                idealityPerK != null
                        ? idealityPerK
                        : Roots.ofRising(
                                perK -> gammaPerK(diodes.apply(perK)) - sheet.gammaPerK(),
                                -LARGEST_IDEALITY_PER_K,
                                LARGEST_IDEALITY_PER_K));
        warnings.addAll(Plausibility.ofAgreement(
                "Imp × Vmp",
                sheet.impA() * sheet.vmpV(),
                "the power of the file's circuit",
                loss.keyPoints(circuit).pmpW()));
        double gammaPerK = gammaPerK(stated);
        if (Math.abs(gammaPerK - sheet.gammaPerK()) > GAMMA_ROUNDING * Math.abs(gammaPerK)) {
            warnings.add(Warning.of(
                    Warning.Code.MODEL_MISMATCH,
                    "The file's circuit changes Pmp by %s %% a kelvin, where its muPmpReq says %s.",
                    100 * gammaPerK,
                    100 * sheet.gammaPerK()));
        }
        return loss.lossV() == 0 ? stated : fitted(stated, warnings);
    }

    private Circuit circuit() {
        int cells = sheet.cellsInSeries();
        double slopeV = ideality * Constants.thermalVoltageV(STC_TEMPERATURE_C, cells);
        double shortV = sheet.iscA() * rsOhm;
        double shortShare = Math.expm1(shortV / slopeV) / Math.expm1(sheet.vocV() / slopeV);
        double openKept = loss.kept(sheet.vocV());
        double iphA = (sheet.iscA() + (shortV - shortShare * sheet.vocV()) / rshOhm)
                / (loss.kept(shortV) - shortShare * openKept);
        double i0A = (iphA * openKept - sheet.vocV() / rshOhm) / Math.expm1(sheet.vocV() / slopeV);
        if (!(shortV < sheet.vocV() && iphA > 0 && i0A > 0)) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "No circuit with this RSerie, RShunt, Gamma and D2MuTau has this Isc and Voc. Check them and NCelS.");
        }
        return new Circuit(iphA, i0A, ideality, null, null, rsOhm, rshOhm, STC_TEMPERATURE_C, cells);
    }

    private double gammaPerK(Device diodes) {
        return diodes.perK(circuit -> loss.keyPoints(circuit).pmpW());
    }

    /** A circuit has no term for the loss, so a device is fitted to the matrix that the file implies. */
    private Device fitted(Device diodes, List<Warning> warnings) {
        List<MatrixPoint> matrix = new ArrayList<>();
        for (double irradianceWm2 : IRRADIANCES_WM2) {
            for (double temperatureC : TEMPERATURES_C) {
                KeyPoints at = loss.keyPoints(diodes.at(irradianceWm2, temperatureC));
                matrix.add(
                        new MatrixPoint(irradianceWm2, temperatureC, at.iscA(), at.vocV(), at.impA(), at.vmpV(), null));
            }
        }
        Device device = MatrixFitter.fit(matrix, sheet.cellsInSeries(), material);
        List<MatrixError> errors =
                matrix.stream().map(point -> MatrixError.of(device, point)).toList();
        double pmp =
                errors.stream().mapToDouble(each -> Math.abs(each.pmp())).max().orElseThrow();
        double voc =
                errors.stream().mapToDouble(each -> Math.abs(each.voc())).max().orElseThrow();
        warnings.add(Warning.doubtIf(
                Math.max(pmp, voc) > MatrixFit.MISFIT,
                Warning.Code.MODEL_MISMATCH,
                "A circuit has no term for D2MuTau, so the device is fitted to the file's model over %s. There it"
                        + " keeps within %s %% of its Pmp and %s %% of its Voc.",
                MeasuredRange.of(matrix).inWords(),
                100 * pmp,
                100 * voc));
        return device;
    }
}
