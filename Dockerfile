FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY mvnw pom.xml ./
COPY .mvn .mvn
COPY config config
COPY examples examples
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 ./mvnw -B --no-transfer-progress -Dmaven.test.skip package
RUN java -Djarmode=tools -jar target/photocurve.jar extract --destination /app

FROM eclipse-temurin:17-jre
COPY --from=build /app /app
# One start records the classes that it loads, so that every later one can map them ready-made.
RUN java -XX:ArchiveClassesAtExit=/app/photocurve.jsa -XX:+UseG1GC -Xlog:cds=error -Dspring.context.exit=onRefresh -jar /app/photocurve.jar
USER 10001:10001
ENV SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080
EXPOSE 8080
# Bash speaks enough HTTP for this, so the image needs no curl.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '^HTTP/1.1 200' <&3"]
# The other 40 % is for the JVM itself. Below 2 GB it would pick the serial collector, whose pauses a station would feel.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError", "-XX:SharedArchiveFile=/app/photocurve.jsa", "-jar", "/app/photocurve.jar"]
