package photocurve.web.openapi;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.core.util.Json;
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
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.boot.info.BuildProperties;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.method.HandlerMethod;
import photocurve.domain.Problem;
import photocurve.web.Examples;
import photocurve.web.TakesFiles;
import photocurve.web.guards.ApiKeys;
import photocurve.web.guards.Tracing;
import photocurve.web.json.CsvAnswers;
import photocurve.web.json.Field;
import photocurve.web.json.Upload;

/** Completes the document that springdoc makes of the routes: bodies, examples, problems and the key. */
@Component
final class ApiDocument implements OperationCustomizer, OpenApiCustomizer {
    private static final String INTRODUCTION = """
            Characterises solar cells from their current-voltage sweeps. Nothing is stored, and the same request gives \
            the same answer. A name ends in its unit, and ratios are fractions. Generated current is positive. A value \
            that does not apply is left out. Later versions may add fields and codes to answers.""";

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
    private final BuildProperties build;

    ApiDocument(BuildProperties build) {
        this.build = build;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        PostMapping route = requireNonNull(handler.getMethodAnnotation(PostMapping.class));
        TakesFiles files = handler.getMethodAnnotation(TakesFiles.class);
        Content body = files == null ? json(handler, route.path()[0]) : files(handler);
        if (files != null) {
            Field.of(files.options()).values().stream().map(this::parameter).forEach(operation::addParametersItem);
            // Generated clients then take options by name, not as two dozen arguments whose order could change.
            operation.addExtension("x-group-parameters", true);
        }
        tags.computeIfAbsent(
                operation.getTags().get(0),
                name -> new Tag().name(name).description(Schemas.describe(handler.getBeanType())));
        Content answer =
                content("application/json", schemas.of(handler.getMethod().getReturnType()));
        if (List.of(route.produces()).contains(CsvAnswers.TYPE)) {
            answer.addMediaType(
                    CsvAnswers.TYPE,
                    new MediaType().schema(new StringSchema().description("A row per cell, rejected ones too.")));
        }
        ApiResponses responses = new ApiResponses().addApiResponse("200", response("The answer.", answer));
        FAILURES.forEach(failure -> responses.addApiResponse(failure.status(), new ApiResponse().$ref(failure.name())));
        String[] sentences = operation.getDescription().replaceAll("\\s+", " ").split("(?<=\\.) ", 2);
        return operation
                .summary(sentences[0])
                .description(sentences[1].strip())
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
                                .description("Needed once the operator has set PHOTOCURVE_API_KEYS."));
        for (Failure failure : FAILURES) {
            ApiResponse response =
                    response(failure.description(), content("application/problem+json", schemas.of(Problem.class)));
            if (failure.status().equals("503")) {
                response.addHeaderObject(
                        "Retry-After", new Header().schema(new IntegerSchema()).description("The seconds to wait."));
            }
            components.addResponses(failure.name(), response);
        }
        schemas.components().forEach(components::addSchemas);
        document.components(components)
                .info(new Info().title("Photocurve").version(build.getVersion()).description(INTRODUCTION))
                .servers(List.of(new Server().url("/")))
                .security(List.of(new SecurityRequirement().addList("apiKey"), new SecurityRequirement()));
        document.setTags(List.copyOf(tags.values()));
        Paths sorted = new Paths();
        sorted.putAll(new TreeMap<>(document.getPaths()));
        document.setPaths(sorted);
    }

    private Content json(HandlerMethod handler, String route) {
        Content content =
                content("application/json", schemas.of(handler.getMethod().getParameterTypes()[0]));
        try {
            content.values().iterator().next().setExample(Json.mapper().readTree(Examples.request(route)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return content;
    }

    private static Content files(HandlerMethod handler) {
        if (Upload.takesForm(handler)) {
            Schema<?> files = new ArraySchema()
                    .items(new BinarySchema())
                    .description("Text files or .xlsx workbooks. Options may be sent beside them, as form fields.");
            return content(
                    "multipart/form-data",
                    new ObjectSchema().addProperty(Upload.FILES, files).addRequiredItem(Upload.FILES));
        }
        MediaType file = new MediaType().schema(new BinarySchema().description("A text file or an .xlsx workbook."));
        return new Content()
                .addMediaType(
                        "application/octet-stream",
                        file.example(new String(Examples.file("cell.csv"), StandardCharsets.UTF_8)));
    }

    /** Generators disagree on how an object goes into a query, so it goes as text. */
    private Parameter parameter(Field field) {
        Parameter parameter = new QueryParameter().name(field.name());
        if (field.rawType().isRecord() || field.rawType() == List.class) {
            return parameter
                    .schema(new StringSchema())
                    .description(Schemas.describe(field) + " Written as JSON, as in the route that takes curves.");
        }
        return parameter.schema(schemas.of(field.type())).description(Schemas.describe(field));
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
