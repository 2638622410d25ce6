# Crier on real Kafka and MongoDB. Put TELEGRAM_BOT_TOKEN, TELEGRAM_CHAT_ID and CRIER_SECRET in .env, then:
#   docker compose up -d --build
name: crier

x-service: &service
  image: crier:1.0.0
  build:
    context: .
    dockerfile: deploy/Dockerfile
  env_file: .env
  environment:
    CRIER_SECRET: ${CRIER_SECRET:?put one in .env; openssl rand -hex 32 makes it}
    CRIER_PUBLIC_URL: ${CRIER_PUBLIC_URL:-http://127.0.0.1:8000}
    KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    MONGO_CONNECTION_STR: mongodb://mongo:27017
    # Docker keeps the log, and the file system is read-only.
    LOG_FILE: ""
  depends_on:
    kafka:
      condition: service_healthy
    mongo:
      condition: service_healthy
  networks: [default, stores]
  healthcheck:
    test: [CMD, curl, -fsS, "http://127.0.0.1:8080/q/health/ready"]
    interval: 10s
    timeout: 8s
    start_period: 60s
  restart: unless-stopped
  stop_grace_period: 30s
  mem_limit: 384m
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

services:
  ingest-service:
    <<: *service
    command: [ingest-service/quarkus-run.jar]

  formatter-service:
    <<: *service
    command: [formatter-service/quarkus-run.jar]

  dispatcher-service:
    <<: *service
    command: [dispatcher-service/quarkus-run.jar]

  bot-gateway:
    <<: *service
    command: [bot-gateway/quarkus-run.jar]
    ports: ["${WEBHOOK_HOST:-127.0.0.1}:${WEBHOOK_PORT:-8000}:8080"]

  kafka:
    image: apache/kafka:4.1.2
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_ROLL_HOURS: 24
      KAFKA_HEAP_OPTS: -Xmx384m
    volumes: ["kafka:/var/lib/kafka/data"]
    networks: [stores]
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/9092"]
      interval: 5s
      start_period: 60s
    restart: unless-stopped
    logging:
      driver: local

  mongo:
    image: mongo:8.0
    command: [--quiet, --wiredTigerCacheSizeGB, "0.25"]
    volumes: ["mongo:/data/db"]
    networks: [stores]
    healthcheck:
      test: [CMD, mongosh, --quiet, --eval, "db.runCommand({ping: 1})"]
      interval: 10s
      start_period: 60s
    restart: unless-stopped
    logging:
      driver: local

networks:
  # The stores have no passwords, so nothing but the four services can reach them.
  stores:
    internal: true

volumes:
  kafka:
  mongo:
