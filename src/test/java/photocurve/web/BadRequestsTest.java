package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class BadRequestsTest {
    private final Service service = Service.shared();
    private final ObjectNode fit = Service.example("fit");
    private final ObjectNode curve = (ObjectNode) fit.get("curve");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "temperatureC": "25"        | /curve/temperatureC  | the text '25'
            "temperatureC": -300        | /curve/temperatureC  | -273
            "temperatureC": 1e999       | /curve/temperatureC  | finite
            "temperatureC": NaN         | /curve/temperatureC  | finite
            "cellsInSeries": 1.9        | /curve/cellsInSeries | whole number
            "cellsInSeries": 4294967297 | /curve/cellsInSeries | whole number
            "cellsInSeries": true       | /curve/cellsInSeries | whole number
            "areaCm2": [1]              | /curve/areaCm2       | an array
            "id": 7                     | /curve/id            | a string
            """)
    void aBadValueIsNamed(String member, String pointer, String words) {
        String body = "{\"curve\": {\"voltageV\": [0], \"currentA\": [1], " + member + "}}";

        assertThat(service.post("fit", body)
                        .problem(400, "INVALID_FIELD", words)
                        .at("/errors/0/pointer")
                        .asString())
                .isEqualTo(pointer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1, null]", "[1, \"NaN\"]", "[1, -Infinity]", "[1, [2]]", "[1, {\"a\": []}]"})
    void aBadReadingIsNamedByItsPosition(String currents) {
        JsonNode problem = service.post("fit", "{\"curve\": {\"currentA\": " + currents + ", \"voltageV\": [0, 1]}}")
                .problem(400, "INVALID_FIELD");

        assertThat(problem.get("errors").findValuesAsString("pointer")).containsExactly("/curve/currentA/1");
    }

    @Test
    void base64IsNoArray() {
        curve.put("currentA", "AAAAAAAA8D8=");

        service.post("fit", fit).problem(400, "INVALID_FIELD", "currentA must be an array");
    }

    @Test
    void everyBadFieldIsListed() {
        JsonNode problem = service.post("simulate", "{\"circuit\": {\"iphA\": 1, \"n1\": null}, \"method\": 1}")
                .problem(400, "INVALID_FIELD", "EXACT, PICCIANO");

        assertThat(problem.get("errors").findValuesAsString("pointer"))
                .containsExactlyInAnyOrder("/circuit/i01A", "/circuit/n1", "/circuit/rsOhm", "/method");
    }

    @Test
    void unknownAndRepeatedFieldsAreRefused() {
        service.post("fit", "{\"model\": \"SINGLE_DIODE\", \"model\": \"DOUBLE_DIODE\"}")
                .problem(400, "MALFORMED_REQUEST", "'model' is given twice");
        curve.put("temp/K", 300);

        assertThat(service.post("fit", fit)
                        .problem(400, "MALFORMED_REQUEST", "temperatureC")
                        .at("/errors/0/pointer")
                        .asString())
                .isEqualTo("/curve/temp~1K");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "[]", "null", "{", "{\"curve\": {\"voltageV\": [1,", "{'curve': 1}", "%s"})
    void whatIsNoJsonObjectIsMalformed(String body) {
        service.post("fit", body).problem(400, "MALFORMED_REQUEST");
    }

    @Test
    void nothingMayFollowTheObject() {
        service.post("fit", fit + "{}").problem(400, "MALFORMED_REQUEST", "more than one");
    }

    @Test
    void nullAndAnEmptyListMeanLeftOut() {
        ObjectNode simulate = Service.example("simulate");
        String plain = service.post("simulate", simulate).text();
        simulate.putNull("method").putArray("voltageV");

        assertThat(service.post("simulate", simulate).answer()).isEqualTo(Service.JSON.readTree(plain));
    }

    @Test
    void aBadCurveCostsNoOtherItsAnswer() {
        String body = """
                {"curves": [{"currentA": [NaN, [1]], "voltageV": [0, 1], "id": "late id"}, null, %s, {"id": "bare"}, 5]}""".formatted(curve);

        JsonNode results = service.post("fit/batch", body).answer().get("results");

        assertThat(results.valueStream().map(result -> result.get("id").asString()))
                .containsExactly("late id", "1", "cell", "bare", "4");
        assertThat(results.valueStream().map(result -> result.has("fit")))
                .containsExactly(false, false, true, false, false);
        assertThat(results.at("/0/problem/errors/0/pointer").asString()).isEqualTo("/curves/0/currentA/0");
        assertThat(results.at("/2/fit")).isEqualTo(service.post("fit", fit).answer());
    }

    @Test
    void aMisspeltFieldOrRepeatedIdFailsTheWholeLot() {
        service.post("fit/batch", "{\"curves\": [%s, {\"voltage\": []}]}".formatted(curve))
                .problem(400, "MALFORMED_REQUEST", "'voltage'");
        service.post("screen", "{\"curves\": [%s, %s]}".formatted(curve, curve)).problem(400, "DUPLICATE_ID", "'cell'");
    }

    @Test
    void mistakesInHttpAreProblemsToo() {
        service.post("fits", fit).problem(404, "NOT_FOUND");
        service.get("/api/v1/fit").problem(405, "METHOD_NOT_ALLOWED");
        service.get("/error").problem(404, "NOT_FOUND");
        service.post("fit", fit, "Accept", "text/csv").problem(406, "NOT_ACCEPTABLE");
        service.post("fit", fit, "Content-Type", "application/x-www-form-urlencoded")
                .problem(415, "UNSUPPORTED_MEDIA_TYPE", "application/json");
        service.post("fit/batch", "{}", "Accept", "text/csv").problem(400, "INVALID_FIELD", "curves is required");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import?currentUnit=µA       | Accept: */*
            import?voltageColumn=U (V)  | Accept: text/html
            fit%2Fbatch                 | Accept: */*
            fit                         | Content-Length: many
            fit                         | Content-Length: 10
            fit                         | Transfer-Encoding: gzip
            fit                         | Expect: wonders
            """)
    void whatTomcatRefusesIsAProblemToo(String route, String header) throws IOException {
        assertThat(service.raw("POST /api/v1/" + route, header))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json", "X-Request-Id", "X-Photocurve-Version")
                .containsOnlyOnce("MALFORMED_REQUEST");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/csv"})
    void anAnswerIsInUtf8WhateverIsAskedFor(String type) {
        String lot = "{\"curves\": [%s]}".formatted(curve.put("id", "größe"));
        for (String charset : List.of("ISO-8859-1", "utf-16", "ansi")) {
            Service.Reply reply = service.post("fit/batch", lot, "Accept", type + "; charset=" + charset);

            assertThat(reply.header("Content-Type")).isIn(type, type + ";charset=UTF-8");
            assertThat(reply.text()).contains("größe");
        }
    }

    @Test
    void whatARouteWouldNotReadIsRefused() {
        service.post("fit?temperatureC=60", fit).problem(400, "MALFORMED_REQUEST", "JSON body", "temperatureC=60");
        service.post("fits?temperatureC=60", fit).problem(404, "NOT_FOUND");
        for (String route : List.of("fit", "import")) {
            service.post(route, fit, "Content-Encoding", "gzip").problem(415, "UNSUPPORTED_MEDIA_TYPE", "uncompressed");
        }
        assertThat(service.post("fit", fit, "Content-Encoding", "UTF-8").status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ANSI", "utf-16", "\"windows 1252\"", ""})
    void aRequestsCharsetIsPassedOver(String charset) {
        assertThat(service.post("fit", fit, "Content-Type", "application/json; charset=" + charset)
                        .answer())
                .isEqualTo(service.post("fit", fit).answer());
    }

    @Test
    void aProblemHasAType() {
        assertThat(service.post("fit", "{}")
                        .problem(400, "INVALID_FIELD")
                        .get("type")
                        .asString())
                .isEqualTo("urn:photocurve:problem:invalid-field");
    }

    @Test
    void csvForExcelStartsWithAByteOrderMark() {
        String lot = "{\"curves\": [%s]}".formatted(curve.put("id", "größe"));

        assertThat(service.post("fit/batch", lot, "Accept", "text/csv; bom=true")
                        .text())
                .isEqualTo("\uFEFF"
                        + service.post("fit/batch", lot, "Accept", "text/csv").text())
                .contains("größe");
    }
}
