package photocurve.client;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import photocurve.client.api.ExtractionApi;
import photocurve.client.api.FilesApi;
import photocurve.client.api.FittingApi;
import photocurve.client.api.GradingApi;
import photocurve.client.api.ScreeningApi;
import photocurve.client.api.TranslationApi;
import photocurve.client.model.BatchResult;
import photocurve.client.model.CellLimit;
import photocurve.client.model.CellQuantity;
import photocurve.client.model.Circuit;
import photocurve.client.model.CircuitParameters;
import photocurve.client.model.Coefficients;
import photocurve.client.model.Conditions;
import photocurve.client.model.Curve;
import photocurve.client.model.Extraction;
import photocurve.client.model.ExtractionInput;
import photocurve.client.model.FitInput;
import photocurve.client.model.Grade;
import photocurve.client.model.GradeInput;
import photocurve.client.model.Grading;
import photocurve.client.model.Objective;
import photocurve.client.model.Problem;
import photocurve.client.model.RankedCell;
import photocurve.client.model.Recipe;
import photocurve.client.model.ScreenInput;
import photocurve.client.model.Screening;
import photocurve.client.model.TestedCell;
import photocurve.client.model.ThreePoints;
import photocurve.client.model.TranslationInput;
import photocurve.client.model.Warning;

/** Calls the service at PHOTOCURVE_URL through the generated client. */
class ClientTest {
    private static final double THERMAL_VOLTAGE_V = 1.380649e-23 * 298.15 / 1.602176634e-19;
    private static final String KEY = System.getenv().getOrDefault("PHOTOCURVE_API_KEY", "");

    private final ApiClient client =
            new ApiClient().setBasePath(System.getenv("PHOTOCURVE_URL")).setReadTimeout(90_000);

    @TempDir
    Path folder;

    ClientTest() {
        client.setApiKey(KEY);
    }

    @Test
    void extractsPiccianosFirstExample() throws ApiException {
        ThreePoints points =
                new ThreePoints().iscA(0.135).vocV(0.552).impA(0.122).vmpV(0.420);

        Extraction answer = new ExtractionApi(client)
                .extract(new ExtractionInput().keyPoints(points).temperatureC(23.0));

        assertEquals(0.040884, answer.getPicciano().getbV(), 1e-6);
        assertEquals(0.29769, answer.getCircuit().getRsOhm(), 1e-5);
    }

    @Test
    void fitsTheCircuitThatMadeACurve() throws ApiException {
        assertMadeTheCell(
                new FittingApi(client).fit(new FitInput().curve(cell("A1", 9))).getCircuit(), 9);
    }

    @Test
    void translatesBySandstromsEquations() throws ApiException {
        Curve hot = cell("A1", 9).temperatureC(45.0).irradianceWm2(1000.0);
        Coefficients coefficients = new Coefficients()
                .alphaAPerK(0.005)
                .betaVPerK(-0.002)
                .rsOhm(0.004)
                .kappaOhmPerK(0.0);

        Curve cooled = new TranslationApi(client)
                .translate(new TranslationInput()
                        .curve(hot)
                        .target(new Conditions())
                        .coefficients(coefficients))
                .getCurve();

        // 20 K cooler: ΔI = −20·α, and ΔV = −20·β − Rs·ΔI.
        for (int k = 0; k < hot.getVoltageV().size(); k++) {
            assertEquals(hot.getCurrentA().get(k) - 0.1, cooled.getCurrentA().get(k), 1e-12);
            assertEquals(hot.getVoltageV().get(k) + 0.0404, cooled.getVoltageV().get(k), 1e-12);
        }
    }

    @Test
    void gradesCells() throws ApiException {
        Recipe recipe = new Recipe().id("r1").addGradesItem(fromIsc("A", 9.2)).addGradesItem(fromIsc("B", 8.8));
        Curve unreadable = new Curve().voltageV(List.of(0.0, 0.6)).currentA(List.of(9.0));
        List<TestedCell> cells = Stream.concat(lot().getCurves().stream(), Stream.of(unreadable))
                .map(curve -> new TestedCell().light(curve.temperatureC(25.0).irradianceWm2(1000.0)))
                .toList();

        Grading answer =
                new GradingApi(client).grade(new GradeInput().recipe(recipe).cells(cells));

        assertEquals(
                List.of("FAIL null", "PASS B", "PASS A", "RETEST null"),
                answer.getResults().stream()
                        .map(cell -> cell.getVerdict() + " " + cell.getGrade())
                        .toList());
    }

    private static Grade fromIsc(String name, double iscA) {
        return new Grade()
                .name(name)
                .addLimitsItem(new CellLimit().quantity(CellQuantity.ISC).min(iscA));
    }

    @Test
    void screensALotWithABadCell() throws ApiException {
        Curve stub = new Curve().id("stub").voltageV(List.of(0.0, 0.6)).currentA(List.of(9.0, 0.0));

        Screening answer =
                new ScreeningApi(client).screen(lot().addCurvesItem(stub).select(1));

        assertEquals(
                List.of("typical", "strong", "weak"),
                answer.getRanking().stream().map(RankedCell::getId).toList());
        assertEquals(List.of("typical"), answer.getSelected());
        assertEquals("TOO_FEW_POINTS", answer.getRejected().get(0).getProblem().getCode());
    }

    @Test
    void asksForCsv() throws ApiException, IOException {
        Request request = new ScreeningApi(client).screenCall(lot(), null).request();

        List<String> rows =
                send(request.newBuilder().header("Accept", "text/csv")).lines().toList();

        assertEquals(4, rows.size());
        assertTrue(rows.get(1).contains("typical"), rows.get(1));
    }

    @Test
    void fitsFiles() throws ApiException, IOException {
        List<BatchResult> results = new FilesApi(client)
                .fitFiles(List.of(file("A1.csv", 9), file("cell 2.csv", 8)))
                .objective(Objective.SIGMA)
                .fixed(new CircuitParameters().n1(1.2).toJson())
                .execute()
                .getResults();

        assertTrue(results.get(1).getId().startsWith("cell 2"), results.get(1).getId());
        assertMadeTheCell(results.get(0).getFit().getCircuit(), 9);
        assertMadeTheCell(results.get(1).getFit().getCircuit(), 8);
        assertEquals(1.2, results.get(0).getFit().getCircuit().getN1());
    }

    @Test
    void importsAFile() throws ApiException, IOException {
        Curve read = new FilesApi(client)
                .importFile(file("A1.csv", 9))
                .voltageColumn("Voltage (V)")
                .areaCm2(244.3)
                .execute()
                .getCurves()
                .get(0);

        assertEquals(cell("A1", 9).getVoltageV(), read.getVoltageV());
        assertEquals(cell("A1", 9).getCurrentA(), read.getCurrentA());
        assertEquals(244.3, read.getAreaCm2());
    }

    @Test
    void readsAProblem() throws IOException {
        FitInput input = new FitInput().curve(cell("A1", 9).areaCm2(-1.0));

        ApiException failure = assertThrows(ApiException.class, () -> new FittingApi(client).fit(input));

        Problem problem = Problem.fromJson(failure.getResponseBody());
        assertEquals(400, failure.getCode());
        assertEquals("INVALID_FIELD", problem.getCode());
        assertEquals("/curve/areaCm2", problem.getErrors().get(0).getPointer());
    }

    @Test
    void toleratesTheFieldsAndCodesOfALaterVersion() throws IOException {
        assertEquals(
                "NEW",
                Warning.fromJson("{\"code\": \"NEW\", \"message\": \"\", \"severity\": \"NOTE\", \"added\": 1}")
                        .getCode());
    }

    /** The client fills in defaults and empty lists, which must mean the same as leaving them out. */
    @TestFactory
    Stream<DynamicTest> everyExampleGivesTheAnswerThatItGivesAsPlainJson() throws IOException {
        JsonObject document = JsonParser.parseString(Files.readString(Path.of("../../openapi/photocurve.json")))
                .getAsJsonObject();
        return document.getAsJsonObject("paths").entrySet().stream()
                .filter(route ->
                        at(route.getValue(), "post", "requestBody", "content").has("application/json"))
                .map(route -> dynamicTest(route.getKey(), () -> compareWithPlainJson(route)));
    }

    private void compareWithPlainJson(Map.Entry<String, JsonElement> route) throws Exception {
        JsonObject operation = at(route.getValue(), "post");
        JsonObject example = at(operation, "requestBody", "content", "application/json", "example");
        Class<?> api =
                Class.forName("photocurve.client.api." + operation.get("tags").getAsString() + "Api");
        Method method = Stream.of(api.getMethods())
                .filter(each ->
                        each.getName().equals(operation.get("operationId").getAsString()))
                .findFirst()
                .orElseThrow();

        Object answer = method.invoke(
                api.getConstructor(ApiClient.class).newInstance(client),
                JSON.getGson().fromJson(example, method.getParameterTypes()[0]));

        String plain = send(new Request.Builder()
                .url(client.getBasePath() + route.getKey())
                .header("X-API-Key", KEY)
                .post(RequestBody.create(example.toString(), MediaType.get("application/json"))));
        assertEquals(JSON.getGson().fromJson(plain, method.getReturnType()), answer);
    }

    private static JsonObject at(JsonElement node, String... path) {
        JsonObject found = node.getAsJsonObject();
        for (String name : path) {
            found = found.getAsJsonObject(name);
        }
        return found;
    }

    private String send(Request.Builder request) throws IOException {
        try (Response response = client.getHttpClient().newCall(request.build()).execute()) {
            assertEquals(200, response.code());
            return response.body().string();
        }
    }

    /** The single-diode equation is explicit in the junction's voltage, so this needs no solver. */
    private static Curve cell(String id, double iphA) {
        Curve curve = new Curve().id(id);
        for (int k = 0; k <= 72; k++) {
            double junctionV = 0.01 * k;
            double currentA = iphA - 1e-9 * Math.expm1(junctionV / (1.2 * THERMAL_VOLTAGE_V)) - junctionV / 20;
            curve.addVoltageVItem(junctionV - 0.004 * currentA).addCurrentAItem(currentA);
        }
        return curve;
    }

    private static void assertMadeTheCell(Circuit circuit, double iphA) {
        assertEquals(iphA, circuit.getIphA(), 1e-6);
        assertEquals(1e-9, circuit.getI01A(), 1e-14);
        assertEquals(1.2, circuit.getN1(), 1e-6);
        assertEquals(0.004, circuit.getRsOhm(), 1e-8);
        assertEquals(20, circuit.getRshOhm(), 1e-4);
    }

    private static ScreenInput lot() {
        return new ScreenInput()
                .addCurvesItem(cell("weak", 8.5))
                .addCurvesItem(cell("typical", 9))
                .addCurvesItem(cell("strong", 9.3));
    }

    private File file(String name, double iphA) throws IOException {
        Curve curve = cell(name, iphA);
        StringBuilder text = new StringBuilder("Voltage (V),Current (A)\n");
        for (int k = 0; k < curve.getVoltageV().size(); k++) {
            text.append(curve.getVoltageV().get(k) + "," + curve.getCurrentA().get(k) + "\n");
        }
        return Files.writeString(folder.resolve(name), text).toFile();
    }
}
