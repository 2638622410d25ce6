# For a Prometheus on the network of docker-compose.yml. Each name resolves to all replicas of its service.
global:
  scrape_interval: 30s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: crier
    metrics_path: /q/metrics
    dns_sd_configs:
      - names: [ingest-service, formatter-service, dispatcher-service, bot-gateway]
        type: A
        port: 8080
