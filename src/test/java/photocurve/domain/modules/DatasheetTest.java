package photocurve.domain.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.MaterialName;
import photocurve.domain.curve.KeyPoints;

class DatasheetTest {
    private static DatasheetDevice extract(Datasheet sheet) {
        return DatasheetDevice.of(new DatasheetInput(sheet, Material.of(MaterialName.SILICON)));
    }

    private static Datasheet sheet(int cells, double alphaAPerK, double betaVPerK, double gammaPerK) {
        return new Datasheet(9.55, 46.4, 8.95, 37.8, cells, alphaAPerK, betaVPerK, gammaPerK, null);
    }

    private static KeyPoints at(Device device, double irradianceWm2, double temperatureC) {
        return device.at(irradianceWm2, temperatureC).keyPoints();
    }

    @Test
    void meetsTheKeyPointsAndCoefficientsOfAnySheet() {
        Random random = new Random(1);
        for (int k = 0; k < 300; k++) {
            int cells = 1 + random.nextInt(150);
            double isc = Math.pow(10, random.nextDouble(-3, 1.3));
            double voc = cells * random.nextDouble(0.55, 0.75);
            Datasheet sheet = new Datasheet(
                    isc,
                    voc,
                    isc * random.nextDouble(0.8, 0.975),
                    voc * random.nextDouble(0.7, 0.87),
                    cells,
                    isc * random.nextDouble(1e-4, 1e-3),
                    voc * random.nextDouble(-0.0045, -0.0023),
                    random.nextDouble(-0.0055, -0.0025),
                    null);

            Device device = extract(sheet).device();

            KeyPoints stc = at(device, 1000, 25);
            KeyPoints cool = at(device, 1000, 24.99);
            KeyPoints warm = at(device, 1000, 25.01);
            assertNear(stc.iscA(), isc, 1e-8);
            assertNear(stc.vocV(), voc, 1e-8);
            assertNear(stc.impA(), sheet.impA(), 1e-8);
            assertNear(stc.vmpV(), sheet.vmpV(), 1e-8);
            assertNear((warm.vocV() - cool.vocV()) / 0.02, sheet.betaVPerK(), 1e-5);
            assertNear((warm.pmpW() - cool.pmpW()) / 0.02 / stc.pmpW(), sheet.gammaPerK(), 1e-5);
            assertThat((warm.iscA() - cool.iscA()) / 0.02)
                    .isBetween(sheet.alphaAPerK() - 5e-5 * isc, sheet.alphaAPerK() + 5e-5 * isc);
        }
    }

    @Test
    void vocAndPowerRunStraightWithTemperatureEvenWhereGammaIsSteep() {
        Device device = extract(sheet(72, 0.0048, -0.139, -0.0046)).device();

        assertNear(at(device, 1000, 75).vocV(), 46.4 - 50 * 0.139, 0.005);
        assertNear(at(device, 1000, 75).pmpW(), 8.95 * 37.8 * (1 - 50 * 0.0046), 0.015);
    }

    @Test
    void aSquareCurveLowersTheIdealityUntilNoResistanceIsNegative() {
        DatasheetDevice found = extract(new Datasheet(10, 41, 9.65, 34, 60, 0.004, -0.12, -0.0037, null));

        assertThat(found.device().circuit().n1()).isBetween(0.6, 1.0);
        assertThat(found.device().circuit().rshOhm()).isNull();
        assertNear(41 - at(found.device(), 100, 25).vocV(), 1.1 * 60 * 0.025693 * Math.log(10), 1e-4);
        assertThat(found.warnings()).singleElement().asString().contains("no negative resistance");
    }

    @Test
    void aSoundSheetRaisesNoDoubt() {
        DatasheetDevice found = extract(sheet(72, 0.0048, -0.139, -0.0039));

        assertNear(found.device().circuit().n1(), 1.1, 1e-12);
        assertThat(found.warnings()).extracting(Warning::severity).containsOnly(Warning.Severity.NOTE);
    }

    @Test
    void halfCellsCountedInSeriesAreDoubtedAndHardlyMoveThePrediction() {
        DatasheetDevice wrong = extract(sheet(144, 0.0048, -0.139, -0.0039));
        DatasheetDevice right = extract(sheet(72, 0.0048, -0.139, -0.0039));

        assertThat(codes(wrong.warnings())).contains(Warning.Code.IMPLAUSIBLE);
        assertNear(
                at(wrong.device(), 400, 50).pmpW(), at(right.device(), 400, 50).pmpW(), 0.01);
    }

    static List<Datasheet> doubtful() {
        return List.of(
                sheet(72, 0.02, -0.139, -0.0039),
                sheet(72, 0.0048, -0.3, -0.0039),
                sheet(72, 0.0048, -0.003, -0.0039),
                sheet(72, 0.0048, -0.139, -0.009),
                new Datasheet(9.55, 46400, 8.95, 37800, 72, 0.0048, -139, -0.0039, null),
                new Datasheet(9.55, 46.4, 8.95, 37.8, 72, 0.0048, -0.139, -0.0039, 380.0));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void wrongUnitsAndContradictionsAreDoubted(Datasheet sheet) {
        assertThat(codes(extract(sheet).warnings())).contains(Warning.Code.IMPLAUSIBLE);
    }

    @Test
    void whatNoModuleDoesIsRefusedWithItsCause() {
        assertRefused(
                () -> extract(sheet(72, 0.0048, -0.139, -0.39)), Problem.Code.NO_SOLUTION, "gammaPerK", "percent");
        assertRefused(() -> sheet(72, 0.0048, -0.139, 0), Problem.Code.INVALID_FIELD, "gammaPerK");
        assertRefused(() -> extract(sheet(72, 4.8, -0.139, -0.0039)), Problem.Code.NO_SOLUTION, "alphaAPerK");
        assertRefused(
                () -> extract(new Datasheet(9.55, 46400, 8.95, 37.8, 72, 0.0048, -0.139, -0.0039, null)),
                Problem.Code.NO_SOLUTION,
                "units");
        assertRefused(
                () -> new Datasheet(8.95, 46.4, 9.55, 37.8, 72, 0.0048, -0.139, -0.0039, null),
                Problem.Code.INVALID_FIELD,
                "impA");
    }
}
