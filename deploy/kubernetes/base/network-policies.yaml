# Whatever is not allowed here is refused.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crier
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/part-of: crier
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/part-of: crier
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: 8080
  egress:
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/part-of: crier
      ports:
        - port: 8080
    - ports:
        - port: 53
          protocol: UDP
        - port: 53
        - port: 443 # Telegram, SuperSet, the language model, push services
        - port: 9092 # Kafka
          endPort: 9096
        - port: 27017 # MongoDB
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crier-sources
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: ingest-service
  policyTypes: [Egress]
  egress:
    - ports:
        - port: 993 # IMAP
        - port: 6011 # Webportal
