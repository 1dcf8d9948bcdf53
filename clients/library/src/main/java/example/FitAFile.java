package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import photocurve.domain.curve.Curve;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.files.CurveReader;
import photocurve.files.ImportOptions;
import photocurve.files.Imported;

public class FitAFile {
    public static void main(String[] args) throws IOException {
        CurveReader reader = new CurveReader(100_000, 1000, 64 << 20); // Points a curve, curves, bytes.
        Imported file = reader.read(args[0], Files.readAllBytes(Path.of(args[0])), ImportOptions.NONE);
        file.warnings().forEach(System.err::println);
        for (Curve curve : file.curves()) {
            Fit fit = Fitter.fit(curve, FitOptions.DEFAULT);
            System.out.printf(
                    "Pmp %.3f W, Rs %.2f mOhm%n",
                    fit.keyPoints().pmpW(), 1e3 * fit.circuit().rsOhm());
            fit.warnings().forEach(System.err::println);
        }
    }
}
