apiVersion: apps/v1
kind: Deployment
metadata:
  name: dispatcher-service
spec:
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: dispatcher-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: dispatcher-service
    spec:
      containers:
        - name: service
          image: crier
          args: [dispatcher-service/quarkus-run.jar]
---
apiVersion: v1
kind: Service
metadata:
  name: dispatcher-service
spec:
  selector:
    app.kubernetes.io/name: dispatcher-service
  ports:
    - name: http
      port: 8080
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: dispatcher-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: dispatcher-service
