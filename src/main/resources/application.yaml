# docs/operations.md explains the settings.
photocurve:
  max-body: 64MB
  max-points-per-curve: 100000
  max-points-per-request: 6000000
  max-curves: 20000
  deadline: 60s
  queue-wait: 10s
  warm-up: 1s

server:
  address: 127.0.0.1
  tomcat:
    # Each has buffers on the heap.
    max-connections: 512
    connection-timeout: 20s
    keep-alive-timeout: 75s
    max-keep-alive-requests: -1
    # Most clients send their whole body before they read, so a refusal reaches them only if the rest is taken in.
    max-swallow-size: 1GB
    # Options hold JSON and column headings, which people type as they are.
    relaxed-query-chars: ['"', '[', ']', '{', '}', '^', '|']

spring:
  application.name: photocurve
  main.banner-mode: "off"
  autoconfigure.exclude:
    # Problems and ContainerErrors answer every failure, so there is no error page.
    - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
    # Nothing uses these, and each slows the start.
    - org.springframework.boot.actuate.autoconfigure.info.InfoContributorAutoConfiguration
    - org.springframework.boot.autoconfigure.aop.AopAutoConfiguration
    - org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration
    - org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration
  lifecycle.timeout-per-shutdown-phase: 70s
  mvc:
    formcontent.filter.enabled: false
    servlet.load-on-startup: 1
  # Or an upgrade could mix old and new modules of the workbench.
  web.resources.cache.cachecontrol.no-cache: true
  # Upload reads forms as they arrive.
  servlet.multipart.enabled: false
  jackson:
    default-property-inclusion: non_null
    # Shortest digits, and the same ones on every Java version.
    write.use-fast-double-writer: true
    visibility:
      is-getter: none

management:
  endpoints.web.exposure.include: health, prometheus
  metrics.distribution.slo.http.server.requests: 5ms, 25ms, 100ms, 500ms, 2s, 10s, 60s

logging:
  pattern.correlation: "%replace([%X{requestId}] ){'\\[\\] ', ''}"
  level:
    org.springframework.web.servlet.PageNotFound: error
    org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver: error
    # It would quote a malformed header, and so perhaps a key.
    org.apache.coyote.http11.Http11Processor: warn
    # It reports a damaged .xls, which the sender is told of.
    org.apache.poi: "off"
    org.springdoc: error
    org.springframework.validation: warn

springdoc:
  api-docs.version: openapi_3_0
  # Or it would build the document anew for each Accept-Language.
  allowed-locales: en
  paths-to-match: /api/**
  swagger-ui.disable-swagger-default-url: true
  swagger-ui.validator-url: none
