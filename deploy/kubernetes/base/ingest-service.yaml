apiVersion: apps/v1
kind: Deployment
metadata:
  name: ingest-service
spec:
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: ingest-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: ingest-service
    spec:
      containers:
        - name: service
          image: crier
          args: [ingest-service/quarkus-run.jar]
---
apiVersion: v1
kind: Service
metadata:
  name: ingest-service
spec:
  selector:
    app.kubernetes.io/name: ingest-service
  ports:
    - name: http
      port: 8080
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ingest-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: ingest-service
