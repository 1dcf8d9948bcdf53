package photocurve.web.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import jakarta.servlet.ServletContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.boot.info.BuildProperties;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletPath;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import photocurve.domain.Problem;
import photocurve.web.Metrics;
import photocurve.web.Settings;
import photocurve.web.guards.ApiKeys;
import photocurve.web.guards.Tracing;
import photocurve.web.json.CsvAnswers;
import photocurve.web.json.Field;
import photocurve.web.json.Route;
import photocurve.web.json.Upload;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Completes the document that springdoc makes of the routes: bodies, examples, problems and the key. */
@Component
final class ApiDocument implements OperationCustomizer, OpenApiCustomizer {
    private static final String INTRODUCTION = """
            Characterises solar cells from their current-voltage sweeps. Nothing is stored, and the same request gives \
            the same answer. A name ends in its unit, and ratios are fractions. Generated current is positive. A value \
            that does not apply is left out. Later versions may add fields and codes to answers. Each example \
            of an answer is the route's own to the example of its request, rounded to six digits.""";

    private static final List<Failure> FAILURES = List.of(
            new Failure("400", "Malformed", "The request is malformed. The problem names the field."),
            new Failure("401", "Unauthorized", "The service has API keys, and the request has no valid one."),
            new Failure("413", "TooLarge", "The request is past a limit, which the problem names."),
            new Failure("415", "WrongContentType", "The route does not take this content type."),
            new Failure(
                    "422", "NoAnswer", "The request is well formed but has no answer. The problem gives the cause."),
            new Failure("503", "Unavailable", "The service is overloaded, or the request ran past its deadline."));

    private record Failure(String status, String name, String description) {}

    private final Schemas schemas = new Schemas();
    private final Map<String, Tag> tags = new TreeMap<>();
    private final Map<String, Example> examples = new TreeMap<>();
    private final BuildProperties build;
    private final Settings limits;
    private final JsonMapper mapper;
    private final Metrics metrics;
    private final String root;

    ApiDocument(
            BuildProperties build,
            Settings limits,
            JsonMapper mapper,
            Metrics metrics,
            ServletContext context,
            DispatcherServletPath servlet) {
        this.build = build;
        this.limits = limits;
        this.mapper = mapper;
        this.metrics = metrics;
        root = context.getContextPath() + servlet.getPrefix();
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        Route route = new Route(handler.getMethod());
        Example example = examples.computeIfAbsent(route.path(), path -> {
            try (Metrics.Pause unused = metrics.pause()) {
                return Example.of(handler, mapper, limits);
            }
        });
        schemas.markAsSent(route.input());
        if (route.takesFiles()) {
            operation.setParameters(Field.of(route.input()).values().stream()
                    .map(schemas::parameter)
                    .collect(Collectors.toList()));
            // Generated clients then take options by name, not as two dozen arguments whose order could change.
            operation.addExtension("x-group-parameters", true);
        }
        tags.computeIfAbsent(
                operation.getTags().get(0),
                name -> new Tag().name(name).description(Schemas.describe(handler.getBeanType())));
        Content answer = json(route.method().getReturnType(), example.shownAnswer(mapper));
        if (route.givesCsv()) {
            String rows =
                    "A row per cell, rejected ones too. `Accept: text/csv; bom=true` adds the byte-order mark that Excel needs.";
            answer.addMediaType(CsvAnswers.TYPE, new MediaType().schema(new StringSchema().description(rows)));
        }
        Content body = route.takesFiles() ? files(route, example) : json(route.input(), example.request());
        ApiResponses responses = new ApiResponses().addApiResponse("200", response("The answer.", answer));
        FAILURES.forEach(failure -> responses.addApiResponse(failure.status(), new ApiResponse().$ref(failure.name())));
        String[] sentences = operation.getDescription().replaceAll("\\s+", " ").split("(?<=\\.) ", 2);
        return operation
                .summary(sentences[0])
                .description(sentences[sentences.length - 1].strip())
                .requestBody(new RequestBody().required(true).content(body))
                .responses(responses);
    }

    @Override
    public void customise(OpenAPI document) {
        Components components = new Components()
                .addHeaders(
                        Tracing.REQUEST_ID,
                        new Header()
                                .schema(new StringSchema())
                                .description("The request's own id if it sent a plain one, or else a new one."))
                .addHeaders(
                        Tracing.VERSION,
                        new Header().schema(new StringSchema()).description("The version that answered."))
                .addSecuritySchemes(
                        "apiKey",
                        new SecurityScheme()
                                .type(SecurityScheme.Type.APIKEY)
                                .in(SecurityScheme.In.HEADER)
                                .name(ApiKeys.HEADER)
                                .description(
                                        "Needed once the operator has set PHOTOCURVE_API_KEYS. `Authorization: Bearer` may carry it instead."));
        for (Failure failure : FAILURES) {
            ApiResponse response =
                    response(failure.description(), content("application/problem+json", schemas.of(Problem.class)));
            if (failure.status().equals("503")) {
                response.addHeaderObject(
                        "Retry-After", new Header().schema(new IntegerSchema()).description("The seconds to wait."));
            }
            components.addResponses(failure.name(), response);
        }
        Ranges ranges = new Ranges(limits);
        examples.values().forEach(example -> ranges.learnFrom(Arrays.asList(example.input(), example.answer())));
        schemas.forEachSent(ranges::state);
        schemas.components().forEach(components::addSchemas);
        document.components(components)
                .info(new Info().title("Photocurve").version(build.getVersion()).description(INTRODUCTION))
                .servers(List.of(new Server().url(root.isEmpty() ? "/" : root)))
                .security(List.of(new SecurityRequirement().addList("apiKey"), new SecurityRequirement()));
        document.setTags(List.copyOf(tags.values()));
        Paths sorted = new Paths();
        sorted.putAll(new TreeMap<>(document.getPaths()));
        document.setPaths(sorted);
    }

    private Content json(Class<?> record, JsonNode example) {
        MediaType json = new MediaType().schema(schemas.of(record));
        if (!example.isNull()) {
            // As maps and lists, since springdoc writes with another version of Jackson.
            json.setExample(mapper.treeToValue(example, Object.class));
        }
        return new Content().addMediaType("application/json", json);
    }

    private static Content files(Route route, Example example) {
        if (route.takesForm()) {
            Schema<?> files = new ArraySchema()
                    .items(new BinarySchema())
                    .description("The files. Options may be sent beside them, as form fields.");
            return content(
                    "multipart/form-data",
                    new ObjectSchema().addProperty(Upload.FILES, files).addRequiredItem(Upload.FILES));
        }
        MediaType file = new MediaType().schema(new BinarySchema().description("The file itself."));
        String text = new String(example.files().get(0).content(), StandardCharsets.UTF_8);
        return new Content().addMediaType("application/octet-stream", file.example(text));
    }

    private static ApiResponse response(String description, Content content) {
        return new ApiResponse()
                .description(description)
                .content(content)
                .addHeaderObject(Tracing.REQUEST_ID, new Header().$ref(Tracing.REQUEST_ID))
                .addHeaderObject(Tracing.VERSION, new Header().$ref(Tracing.VERSION));
    }

    private static Content content(String type, Schema<?> schema) {
        return new Content().addMediaType(type, new MediaType().schema(schema));
    }
}
