# One image for all four services; its argument chooses which. From the project's root:
#   docker build -f deploy/Dockerfile -t crier:1.0.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -Dquick -Darchive.skip=false package \
    && mkdir /opt/crier \
    && tar -xzf target/crier-*.tar.gz -C /opt/crier --strip-components=1

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl tesseract-ocr \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home crier \
    && ln -s /opt/crier/crier /usr/local/bin/crier
COPY --from=build /opt/crier /opt/crier
# The addresses let `crier publish` and `crier poll` work inside any container.
ENV MALLOC_ARENA_MAX=1 \
    CRIER_DATA_DIR=/tmp/crier \
    CRIER_GATEWAY_URL=http://bot-gateway:8080 \
    CRIER_INGEST_URL=http://ingest-service:8080
USER 10001:10001
WORKDIR /opt/crier/services
EXPOSE 8080
ENTRYPOINT ["java", "@jvm.options", "-XX:MaxRAMPercentage=45", "-jar"]
CMD ["bot-gateway/quarkus-run.jar"]
