package photocurve.files.devices;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.curve.KeyPoints;

/** The expected powers are those of PVsyst's equations, solved in SciPy on a grid of junction voltages. */
class PanReaderTest {
    private static final String SILICON = """
            PVObject_=pvModule
              PVObject_Commercial=pvCommercial
                Manufacturer=Süd, Ltd
                Model=S=340
                Remarks, Count=1
                  Str_1
                End of Remarks
              End of PVObject pvCommercial
              Technol=mtSiMono
              NCelS=72
              NDiode=3
              GRef=1000
              PNom=340.0
              Isc=9.550
              Voc=46.40
              Imp=9.000
              Vmp=37.80
              muISC=4.80
              muVocSpec = -139.0
              muPmpReq=-0.390
              RShunt=400
              Rp_0=2000
              Rp_Exp=5.00
              RSerie=0.350
              Gamma=0.990
              muGamma=-0.0004
            End of PVObject pvModule
            """;

    private static final String CDTE = String.join(
            "\n",
            ("PVObject_=pvModule Technol=mtCdTe NCelS=100 Isc=2 Voc=82 Imp=1.8 Vmp=65.3 muISC=0.8 muVocSpec=-230 muPmpReq=-0.33"
                            + " RShunt=6000 Rp_0=18000 Rp_Exp=4 RSerie=3.5 Gamma=1.5 muGamma=0.001 D2MuTau=0.4")
                    .split(" "));

    private static ImportedDevice read(String text) {
        return PanReader.read(text.getBytes(UTF_8), 1 << 20);
    }

    private static KeyPoints at(ImportedDevice module, double irradianceWm2, double temperatureC) {
        return module.device().at(irradianceWm2, temperatureC).keyPoints();
    }

    @Test
    void aCrystallineModuleFollowsPvsystsEquations() {
        ImportedDevice module = read(SILICON);

        assertNear(module.keyPoints().iscA(), 9.55, 1e-12);
        assertNear(module.keyPoints().vocV(), 46.4, 1e-12);
        assertNear(at(module, 200, 60).pmpW(), 56.5417, 1e-5);
        assertNear(module.datasheet().betaVPerK(), -0.139, 1e-12);
        assertThat(module.name()).isEqualTo("Süd, Ltd S=340");
        assertThat(module.bypassDiodes()).isEqualTo(3);
        assertThat(module.warnings()).isEmpty();
    }

    @Test
    void aThinFilmKeepsItsCollectionLoss() {
        ImportedDevice module = read(CDTE);

        assertNear(at(module, 1000, 25).pmpW(), 119.227, 0.002);
        assertNear(at(module, 300, 55).pmpW(), 31.7577, 0.002);
        assertThat(module.warnings()).singleElement().asString().contains("NOTE", "D2MuTau");
        assertThat(module.device().measured()).isNull();
    }

    @Test
    void readsAsWindowsSavesIt() {
        String windows = SILICON.replace("\n", "\r\n");

        assertThat(PanReader.read(windows.getBytes(ISO_8859_1), 1 << 20)).isEqualTo(read(SILICON));
        assertThat(PanReader.read(windows.getBytes(UTF_16), 1 << 20)).isEqualTo(read(SILICON));
        assertThat(read("\uFEFF" + windows.replace('.', ','))).isEqualTo(read(SILICON));
    }

    @Test
    void withoutMuGammaItMeetsTheStatedCoefficient() {
        ImportedDevice module = read(SILICON.replace("muGamma=-0.0004", "").replace("muVocSpec = -139.0", ""));

        assertNear(
                at(module, 1000, 25.5).pmpW() - at(module, 1000, 24.5).pmpW(),
                -0.0039 * module.keyPoints().pmpW(),
                1e-3);
        assertThat(module.datasheet()).isNull();
    }

    @Test
    void doubtsAFileThatContradictsItself() {
        assertThat(codes(read(SILICON.replace("RSerie=0.350", "RSerie=0.6")).warnings()))
                .contains(Warning.Code.IMPLAUSIBLE);
        assertThat(codes(read(SILICON.replace("NCelS=72", "NCelS=144")).warnings()))
                .contains(Warning.Code.IMPLAUSIBLE);
        assertThat(codes(read(SILICON.replace("-0.390", "-0.250")).warnings())).contains(Warning.Code.MODEL_MISMATCH);
        assertThat(codes(read(SILICON.replace("mtSiMono", "mtOther")).warnings()))
                .contains(Warning.Code.ASSUMED);
    }

    @Test
    void namesWhyAFileCannotBeRead() {
        assertRefused(() -> read(SILICON.replace("RShunt=400", "")), Problem.Code.UNREADABLE_FILE, "RShunt");
        assertRefused(() -> read(SILICON.replace("9.550", "n/a")), Problem.Code.UNREADABLE_FILE, "Isc");
        assertRefused(() -> read(SILICON.replace("Imp=9", "Imp=19")), Problem.Code.UNREADABLE_FILE, "impA");
        assertRefused(() -> read(SILICON.replace("GRef=1000", "GRef=800")), Problem.Code.UNREADABLE_FILE, "GRef");
        assertRefused(() -> read(SILICON.replace("RShunt=400", "RShunt=4")), Problem.Code.NO_SOLUTION, "RShunt");
        assertRefused(() -> read(SILICON.replace("pvModule", "pvGInverter")), Problem.Code.UNREADABLE_FILE, "pvModule");
        assertRefused(() -> read(SILICON + SILICON), Problem.Code.AMBIGUOUS_FILE);
        assertRefused(() -> PanReader.read(new byte[] {0, 1, 2, 0, 0, 9}, 100), Problem.Code.UNREADABLE_FILE, "binary");
    }
}
