# Prometheus rules. They expect the four services to be scraped as the job "crier".
groups:
  - name: crier
    rules:
      - alert: CrierServiceDown
        expr: >-
          up{job="crier"} == 0 or absent(up{job="crier"})
        for: 3m
        labels:
          severity: critical
        annotations:
          summary: "A service of Crier does not answer {{ $labels.instance }}"
          description: Read its log. Nothing is lost meanwhile, but nothing moves on.
      - alert: CrierDeliveriesStuck
        expr: >-
          sum(crier_deliveries_backlog) > 0 unless sum(rate(crier_deliveries_total{outcome="sent"}[5m])) > 0
        for: 10m
        labels:
          severity: critical
        annotations:
          summary: "Deliveries are waiting and none is sent"
          description: Telegram is out of reach or rejects the token. Run crier doctor.
      - alert: CrierDeliveriesSlow
        expr: >-
          histogram_quantile(0.95, sum by (le) (rate(crier_delivery_delay_seconds_bucket[15m]))) > 900
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: "Messages take more than 15 minutes to arrive"
          description: The audience may have outgrown 30 messages a second. See TELEGRAM_PAID_BROADCASTS.
      - alert: CrierDeliveriesFailing
        expr: >-
          sum(increase(crier_deliveries_total{outcome="failed"}[30m])) > 10 and
          sum(rate(crier_deliveries_total{outcome="failed"}[30m])) / sum(rate(crier_deliveries_total[30m])) > 0.2
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "More than a fifth of deliveries fail"
          description: The delivery report of the latest message gives the reasons.
      - alert: CrierTelegramFloods
        expr: >-
          sum(increase(crier_telegram_floods_total[10m])) > 20
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "Telegram keeps answering 429"
          description: Another program may use the same bot, or TELEGRAM_RATE_PER_SECOND is too high.
      - alert: CrierTelegramProblem
        expr: >-
          max by (subject) (crier_problems) > 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "Telegram refuses the bot or a channel, or updates do not arrive ({{ $labels.subject }})"
          description: The admin overview and crier doctor give the cause and the fix.
      - alert: CrierSourceStale
        expr: >-
          min by (source) (crier_source_age_seconds{source!="official"}) > 3600 or
          min by (source) (crier_source_age_seconds) > 2 * 86400
        for: 10m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.source }} has not been read for a long time"
          description: New notices are being missed, unless the sources were paused. crier poll shows the error.
      - alert: CrierDeadLetters
        expr: >-
          increase(crier_dead_letters_total[30m]) > 0 or (crier_dead_letters_total unless crier_dead_letters_total offset 30m)
        labels:
          severity: warning
        annotations:
          summary: "A record of {{ $labels.topic }} could not be handled"
          description: The admin pages show it with its reason, and can replay it.
      - alert: CrierLlmFailing
        expr: >-
          sum(increase(crier_llm_calls_total{outcome!="ok"}[1h])) > 5 unless
          sum(increase(crier_llm_calls_total{outcome="ok"}[1h])) > 0
        for: 15m
        labels:
          severity: info
        annotations:
          summary: "The language model gives no usable answers"
          description: Notices still go out, read by rules alone. Check its key and its quota with `crier doctor`.
