package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FilesTest {
    private static final String CELL = Service.CELL_FILE;
    private final Service service = Service.shared();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "text/csv",
                "text/csv; charset=ansi",
                "csv",
                "application/json",
                "application/octet-stream",
                "multipart/form-data"
            })
    void aFileIsImportedWhateverItsContentType(String type) {
        Service.Reply reply = service.post("import?temperatureC=40&currentUnit=A", CELL, "Content-Type", type);

        JsonNode curve = reply.answer().at("/curves/0");
        assertThat(curve.get("currentA")).isEqualTo(Service.example("fit").at("/curve/currentA"));
        assertThat(curve.get("temperatureC").asDouble()).isEqualTo(40);
        assertThat(curve.get("areaCm2").asDouble()).isEqualTo(244.3);
        Contract.assertDocumented("import", reply, type);
    }

    @Test
    void aPreviewIsDocumentedAndGivenOnlyOnRequest() {
        Service.Reply reply = service.post("import?preview=true&currentUnit=mA", CELL);

        assertThat(reply.answer().at("/preview/tables/0/curves/0/choices").toString())
                .contains("{\"option\":\"currentUnit\",\"value\":\"mA\",\"source\":\"OPTION\"}");
        Contract.assertDocumented("import", reply, "preview");
        assertThat(service.post("import", CELL).answer().has("preview")).isFalse();
    }

    @Test
    void aCalibratedCurrentTakesThePlaceOfTheFilesIrradiance() {
        JsonNode points = service.upload("fit/files?calibratedIscA=19.6", List.of(Service.file("a.csv", CELL)))
                .answer()
                .at("/results/0/fit/keyPoints");

        assertNear(
                points.get("irradianceWm2").asDouble(),
                1000 * points.get("iscA").asDouble() / 19.6,
                1e-12);
    }

    @Test
    void badOptionsAreNamed() {
        service.post("import?area=1", CELL).problem(400, "MALFORMED_REQUEST", "'area'", "areaCm2");
        service.post("import?areaCm2=1,5", CELL).problem(400, "INVALID_FIELD", "areaCm2", "comma");
        service.upload("fit/files?details=yes", List.of(Service.file("a.csv", CELL)))
                .problem(400, "INVALID_FIELD", "true or false");
        service.upload(
                        "fit/files",
                        List.of(Service.file("a.csv", CELL), Service.field("areaCm2", "1" + " ".repeat(70_000) + "5")))
                .problem(413, "LIMIT_EXCEEDED", "areaCm2");
        service.post("import?areaCm2=NaN", CELL).problem(400, "INVALID_FIELD", "areaCm2");
        service.post("import?areaCm2=1&areaCm2=2", CELL).problem(400, "MALFORMED_REQUEST", "twice");
        service.post("import?currentUnit=furlong", CELL).problem(400, "INVALID_FIELD", "currentUnit");
        service.upload("fit/files?model=BEST", List.of(Service.file("a.csv", CELL)))
                .problem(400, "INVALID_FIELD", "DOUBLE_DIODE");
    }

    @Test
    void aNumberInAQueryNeedNotBeJson() {
        assertThat(service.post("import?areaCm2=.5&temperatureC=%2B030.", CELL)
                        .answer()
                        .at("/curves/0/areaCm2")
                        .asDouble())
                .isEqualTo(0.5);
    }

    @Test
    void aBooleanMayBeWrittenAsPythonDoes() {
        List<String> file = List.of(Service.file("a.csv", CELL));

        assertThat(service.upload("fit/files?details=True", file).answer())
                .isEqualTo(service.upload("fit/files?details=true", file).answer())
                .isNotEqualTo(service.upload("fit/files?details=False", file).answer());
    }

    @Test
    void filesAreKnownByTheirNamesLessAnyFolder() {
        List<String> files = Stream.of("a #2", "C:\\lot 1\\a", "C:\\\\lot 2\\\\a", "lot/6\\\" b")
                .map(name -> Service.file(name, CELL))
                .toList();

        assertThat(service.upload("fit/files", files).answer().findValuesAsString("id"))
                .containsExactly("a #2", "a", "a #2 #2", "6\" b");
    }

    @Test
    void aFormInTheWrongPlaceOrShapeIsExplained() {
        service.upload("fit/files", List.of("name=\"file\"; filename=\"a.csv\"\r\n\r\n" + CELL))
                .problem(400, "INVALID_FIELD", "files must be the name", "'file'");
        service.upload("fit/files", List.of(Service.file("a".repeat(3000), CELL)))
                .problem(413, "LIMIT_EXCEEDED", "file name");
        service.upload("fit/files", List.of(Service.file("a\0.csv", CELL))).problem(400, "MALFORMED_REQUEST");
        service.upload("import", List.of(Service.file("a.csv", CELL)))
                .problem(415, "UNSUPPORTED_MEDIA_TYPE", "--data-binary");
        service.upload("fit/files", List.of(Service.field("model", "SINGLE_DIODE")))
                .problem(400, "INVALID_FIELD", "files is required");
        service.post("fit/files", "--edge\r\nContent-", "Content-Type", "multipart/form-data; boundary=edge")
                .problem(400, "MALFORMED_REQUEST");
        service.post("fit/files", CELL, "Content-Type", "text/csv")
                .problem(415, "UNSUPPORTED_MEDIA_TYPE", "multipart/form-data");
    }

    @Test
    void aFileThatCannotBeReadCostsNoOtherItsAnswer() {
        Service.Reply reply = service.upload(
                "fit/files",
                List.of(
                        Service.file("notes.txt", "No numbers here"),
                        Service.file("a/cell.csv", CELL),
                        Service.file("b/cell.csv", CELL)));

        JsonNode results = reply.answer().get("results");
        assertThat(results.valueStream().map(result -> result.get("id").asString()))
                .startsWith("notes.txt")
                .hasSize(3)
                .doesNotHaveDuplicates();
        assertThat(results.at("/0/problem/code").asString()).isEqualTo("UNREADABLE_FILE");
        assertThat(results.at("/2/fit"))
                .isEqualTo(service.post("fit", Service.example("fit")).answer());
        Contract.assertDocumented("fit/files", reply, "three files");
    }

    @Test
    void aHundredFilesAreScreenedWithOptionsFromQueryAndForm() {
        List<String> parts = new ArrayList<>(List.of(Service.field("select", "3"), Service.field("model", "")));
        IntStream.range(0, 100).forEach(k -> parts.add(Service.file("größe-" + k + ".csv", CELL)));

        Service.Reply reply = service.upload(
                "screen/files?fixed=" + URLEncoder.encode("{\"n1\": 1.1}", StandardCharsets.UTF_8), parts);

        assertThat(reply.answer().get("ranking")).hasSize(100);
        assertThat(reply.answer().get("selected")).hasSize(3);
        assertThat(reply.answer().at("/selected/0").asString()).contains("größe-0");
        assertThat(reply.answer().at("/ranking/0/circuit/n1").asDouble()).isEqualTo(1.1);
        Contract.assertDocumented("screen/files", reply, "100 files");
    }

    @Test
    void csvHasARowPerCellAndKeepsIdsAsText() {
        Service.Reply reply = service.upload(
                "fit/files",
                List.of(Service.file("=1+1.csv", CELL), Service.file("empty.csv", "")),
                "Accept",
                "text/csv");

        assertThat(reply.header("Content-Type")).isEqualTo("text/csv;charset=UTF-8");
        assertThat(reply.text().lines()).hasSize(3).element(1).asString().contains("'=1+1");
        assertThat(service.post("screen", Service.example("screen"), "Accept", "text/csv")
                        .text()
                        .lines())
                .hasSize(1 + Service.example("screen").get("curves").size());
        assertThat(service.post("screen", Service.example("screen"), "Accept", "*/*")
                        .header("Content-Type"))
                .isEqualTo("application/json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"import", "fit/files", "screen/files"})
    void noOptionGivesA500(String route) {
        for (JsonNode parameter : Contract.operation(route).get("parameters")) {
            for (String value : List.of(
                    "0", "-1", "1e308", "1e-300", "2147483647", "NaN", "null", "[]", "{}", "[{}]", "{\"", "%", "é\n")) {
                String call = route + "?" + parameter.get("name").asString() + "="
                        + URLEncoder.encode(value, StandardCharsets.UTF_8);

                Contract.assertDocumented(
                        route,
                        route.equals("import")
                                ? service.post(call, CELL)
                                : service.upload(call, List.of(Service.file("cell.csv", CELL))),
                        call);
            }
        }
    }
}
