# Two replicas behind nginx. See docs/deployment.md.
name: photocurve

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  # Longer than the 70 s that the service gives its requests in flight.
  stop_grace_period: 80s
  logging:
    driver: local

services:
  photocurve:
    <<: *confined
    build: .
    environment:
      PHOTOCURVE_API_KEYS: ${PHOTOCURVE_API_KEYS:-}
      # Within the 6 s in which the proxy still tries the other replica.
      PHOTOCURVE_QUEUE_WAIT: 5s
    tmpfs: ["/tmp:size=16m"]
    # The health check is the image's.
    deploy:
      replicas: 2
      resources:
        limits:
          memory: 1g

  proxy:
    <<: *confined
    image: nginx:1.28-alpine
    user: "101:101"
    depends_on:
      photocurve:
        condition: service_healthy
    ports:
      - "${PUBLISH:-127.0.0.1:8080}:8080"
    volumes:
      - ./deploy/nginx/nginx.conf:/etc/nginx/nginx.conf:ro
    # Holds each body until it is answered, so that it can be sent again: room for a dozen of the largest.
    tmpfs: ["/tmp:size=896m"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8080/actuator/health/readiness"]
      interval: 10s
      timeout: 5s
    deploy:
      resources:
        limits:
          memory: 1g
