apiVersion: apps/v1
kind: Deployment
metadata:
  name: formatter-service
spec:
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: formatter-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: formatter-service
    spec:
      containers:
        - name: service
          image: crier
          args: [formatter-service/quarkus-run.jar]
---
apiVersion: v1
kind: Service
metadata:
  name: formatter-service
spec:
  selector:
    app.kubernetes.io/name: formatter-service
  ports:
    - name: http
      port: 8080
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: formatter-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: formatter-service
