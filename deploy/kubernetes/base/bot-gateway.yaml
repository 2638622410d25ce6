apiVersion: apps/v1
kind: Deployment
metadata:
  name: bot-gateway
spec:
  # Telegram allows one poller, so even an update must stop the old one first.
  replicas: 1
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/name: bot-gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: bot-gateway
    spec:
      containers:
        - name: service
          image: crier
          args: [bot-gateway/quarkus-run.jar]
---
apiVersion: v1
kind: Service
metadata:
  name: bot-gateway
spec:
  selector:
    app.kubernetes.io/name: bot-gateway
  ports:
    - name: http
      port: 8080
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: bot-gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: bot-gateway
