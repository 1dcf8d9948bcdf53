package photocurve.domain.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;
import static photocurve.domain.translation.Device.CELL;
import static photocurve.domain.translation.Device.MODULE;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;

class InterpolationTest {
    private static Translated at(double irradianceWm2, double temperatureC, List<Curve> curves) {
        return Translated.of(new TranslationInput(
                curves.get(0),
                new Conditions(irradianceWm2, temperatureC),
                TranslationMethod.IEC_60891_3,
                null,
                null,
                curves.subList(1, curves.size())));
    }

    private static List<Curve> sweeps(String conditions) {
        return Stream.of(conditions.split(" "))
                .map(pair -> pair.split("/"))
                .map(pair -> MODULE.sweep(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "500/25 1000/25, 700, 25",
        "1000/25 500/25, 700, 25",
        "1000/15 1000/65, 1000, 40",
        "600/20 1000/60, 800, 40",
        "500/25 1000/25 1000/60, 700, 45",
        "500/25 750/25.2 1000/24.9, 850, 25",
        "400/20 1100/20 400/60 1100/60, 1000, 25",
        "620/31 940/44 1080/58 710/52, 1000, 25"
    })
    void reachesTheTrueCurve(String conditions, double irradianceWm2, double temperatureC) {
        KeyPoints found = at(irradianceWm2, temperatureC, sweeps(conditions)).keyPoints();
        KeyPoints truth = MODULE.keyPoints(irradianceWm2, temperatureC);
        assertNear(found.iscA(), truth.iscA(), 3e-3);
        assertNear(found.vocV(), truth.vocV(), 1.5e-3);
        assertNear(found.pmpW(), truth.pmpW(), 3e-3);
    }

    @Test
    void pairsPointsOnANoisyPlateau() {
        Random random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            List<Curve> noisy = sweeps("500/25 1000/25 1000/55").stream()
                    .map(curve -> Cells.noisy(curve, 0.01, random))
                    .toList();
            KeyPoints found = at(850, 35, noisy).keyPoints();
            assertNear(found.pmpW(), MODULE.keyPoints(850, 35).pmpW(), 3e-3);
            assertNear(found.iscA(), MODULE.keyPoints(850, 35).iscA(), 2e-3);
        }
    }

    @Test
    void givesACurveBackAtItsOwnConditions() {
        List<Curve> curves = sweeps("500/25 1000/25");
        Curve back = at(500, 25, curves).curve();
        double[] expectedA = MODULE.at(new Conditions(500, 25)).currentsA(back.voltageV());
        assertThat(Vectors.largestMagnitude(Vectors.of(back.size(), k -> back.currentA()[k] - expectedA[k])))
                .isLessThan(2e-3);
    }

    @Test
    void saysWhereTheCurvesDoNotReach() {
        assertRefused(() -> at(700, 50, sweeps("500/25 1000/25")), Problem.Code.UNDETERMINED, "one line");
        assertRefused(() -> at(700, 25, sweeps("1000/25 1000/25")), Problem.Code.UNDETERMINED);
        assertThat(codes(at(700, 26, sweeps("500/25 1000/25")).warnings())).contains(Warning.Code.MIXED_CONDITIONS);
        assertThat(at(300, 25, sweeps("900/25 1000/25")).warnings())
                .anyMatch(warning -> warning.severity() == Warning.Severity.DOUBT
                        && warning.message().contains("amid"));
    }

    @Test
    void takesTwoToFourCurvesOfOneDevice() {
        Curve module = MODULE.sweep(500, 25);
        assertRefused(() -> at(700, 25, List.of(module)), Problem.Code.INVALID_FIELD, "otherCurves");
        assertRefused(() -> at(700, 25, List.of(module, module, module, module, module)), Problem.Code.INVALID_FIELD);
        assertRefused(() -> at(700, 25, List.of(module, CELL.sweep(1000, 25))), Problem.Code.NOT_COMPARABLE);
        assertRefused(
                () -> new Translation(Device.STC, TranslationMethod.IEC_60891_3, null, null),
                Problem.Code.INVALID_FIELD,
                "otherCurves");
    }
}
