apiVersion: apps/v1
kind: Deployment
metadata:
  name: bot-gateway
spec:
  replicas: 2
  strategy:
    type: RollingUpdate
