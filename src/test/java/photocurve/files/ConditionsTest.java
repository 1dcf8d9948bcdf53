package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;

class ConditionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Area (cm2),4\nTemperature (C),40\nIrradiance (W/m2),800\n",
                "Cell area:,400,mm²\nCell temperature:,313.15,K\nIntensity:,0.8,suns\n",
                "# area = 4 cm^2; T = 104 °F; G = 80 mW/cm2\n",
                "# Area=4 T=40 G=800\n",
                "Area: 2 x 2 cm2\nT: 40\nG: 800\n",
                "Area: 10x40 mm\nT: 40\nG: 800\n",
                "Area (cm2),\"[4.0, 4.0, 4.0]\"\nT: 40\nG: 800\n",
                "Area (square mm),400\nT: 40\nLight level,80% sun\n",
                "Area in sq. mm: 400\nT: 40\nG: 800\n",
                "A = 4 cm2\nT = 40 C\nE = 800 W/m2\n",
                "Mask size (mm2),400\nTraps (cm-2),1e4\nT: 40\nG: 800\n",
                "Soaked the device 4.0 cm2 over 2 min\nT: 40\nG: 800\n",
                "\"area=4cm2,T=40C,G=800W/m2\",\n",
                "Area (cm2)\n4\nTemperature (C)\n40\nIrradiance (W/m2)\n800\n.\n",
                "Cell,Area (cm2)\nx1,4\nT: 40\nG: 800\n",
                "Anneal temperature (C),110\nSubstrate area (cm2),9\nArea (cm2),4\nT: 40\nG: 800\n",
                "STC irradiance (W/m2),1000\nIrradiance (W/m2),800\nArea (cm2),4\nT: 40\n",
                "Cell area: 1 cm2\nModule area: 4 cm2\nT: 40\nG: 800\n",
                "Area: 4 cm2, Temperature: 40 °C, Irradiance: 800 W/m2\n",
                "Active area 0.0004 m2\nTemp 40 degC\nIllumination 0.8 sun\n",
                "Sample,Area [cm²],Tcell [°C],Irradiance [W/m²]\nx1,4,40,800\n\n",
                "Area,Temperature,Irradiance\ncm2,°C,W/m2\n4,40,800\n\n",
                "Ambient temperature (C),21\nTemperature coefficient,-0.4\nReference cell area,1\nSet temperature (C),39.5\n"
                        + "Module temp. (C),40\nArea (cm2),4\nIrradiance (W/m2),800\n",
                "\"Fläche [cm²]\",\"4,0\"\nTemperatur [°C],40\nBestrahlungsstärke [W/m²],800\n"
            })
    void readsThemFromAHeaderOrAFooter(String notes) {
        for (String text : List.of(notes + Samples.table(), Samples.table() + notes)) {
            Curve curve = assertCell(read(text));
            assertNear(curve.areaCm2(), 4, 1e-12);
            assertNear(curve.temperatureC(), 40, 1e-12);
            assertNear(curve.irradianceWm2(), 800, 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"4,Area (cm2)", "Area (cm2),4", ",Area:,4,cm2"})
    void readsANoteBesideTheTable(String note) {
        String text = "V,J (mA/cm2)\n" + rows("%1$f,%5$f," + note, 1, 0, 1) + rows("%1$f,%5$f", 1, 1, Samples.POINTS);
        assertThat(assertCell(read(text)).areaCm2()).isEqualTo(4);
    }

    @Test
    void takesTheAreaFromACurrentBesideItsDensity() {
        assertNear(
                assertCell(read("V,J (mA/cm2),I (A)\n" + rows("%1$f,%5$f,%2$f")))
                        .areaCm2(),
                4,
                1e-5);
    }

    @Test
    void readsAThousandByTheMarksOfTheTable() {
        String table = Samples.table().replace(',', ';');
        assertThat(assertCell(read("Irradiance;1,000 W/m2\n" + table)).irradianceWm2())
                .isEqualTo(1000);
        assertThat(assertCell(read("Irradiance;1,000 suns\n" + table.replace('.', ',')))
                        .irradianceWm2())
                .isEqualTo(1000);
    }

    @Test
    void readsSquareInches() {
        assertNear(assertCell(read("Area: 2 in2\n" + Samples.table())).areaCm2(), 12.9032, 1e-12);
    }

    @Test
    void warnsOfAnAreaThatCannotGiveTheCurrent() {
        assertThat(Samples.messages(read("Area: 0.01 cm2\n" + Samples.table()))).contains("too large", "areaCm2");
        assertThat(Samples.messages(read("Area: 0.01 cm2\nIntensity: 500 suns\n" + Samples.table())))
                .doesNotContain("too large");
    }

    @Test
    void readsTheCellsInSeries() {
        assertThat(assertCell(read("Cells in series: 36\n" + Samples.table())).cellsInSeries())
                .isEqualTo(36);
    }

    @Test
    void readsADensityWithoutAreaAsOneSquareCentimetre() {
        Imported imported = read("V,J (mA/cm2)\n" + rows("%1$f,%5$f"));
        assertCell(imported.curves().get(0), 1 / Samples.AREA_CM2);
        assertThat(Samples.messages(imported)).contains("1 cm²", "areaCm2");
    }

    @Test
    void letsOptionsOverrideTheFile() {
        ImportOptions options = new ImportOptions(null, null, "mV", "mA/cm2", 4.0, 50.0, 2, 900.0, null);
        Curve curve = assertCell(read("Area,1,2,3\nT=20\nG=1000\nV (V),I (A)\n" + rows("%3$f,%5$f"), options));
        assertThat(List.of(curve.temperatureC(), curve.cellsInSeries(), curve.irradianceWm2()))
                .isEqualTo(List.of(50.0, 2, 900.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Intensity: 100", "Area: 0.0043 ft2", "Area: -4", "Temperature: 9999 C"})
    void leavesOutWhatIsUnclearAndSaysSo(String note) {
        Imported imported = read(note + "\n" + Samples.table());
        assertThat(assertCell(imported)).isEqualTo(assertCell(read(Samples.table())));
        assertThat(codes(imported.warnings())).contains(Warning.Code.IMPLAUSIBLE);
    }

    @Test
    void doesNotTakeAClockForATemperature() {
        assertThat(assertCell(read("t,V,I\n" + rows("%7$d,%1$f,%2$f"))).temperatureC())
                .isEqualTo(25);
    }

    @Test
    void refusesAListOfAreasOnlyIfTheCurrentsDependOnIt() {
        assertThat(assertCell(read("Area (cm2),1,2,3\n" + Samples.table())).areaCm2())
                .isNull();
        assertRefused(
                () -> read("Area (cm2),1,2,3\nV,J (mA/cm2)\n" + rows("%1$f,%5$f")),
                Problem.Code.AMBIGUOUS_FILE,
                "areaCm2");
    }

    @Test
    void warnsOfTwoAreas() {
        assertThat(Samples.messages(read("Cell area: 4 cm2\nMask area: 3 cm2\n" + Samples.table())))
                .contains("Mask area", "areaCm2");
    }
}
