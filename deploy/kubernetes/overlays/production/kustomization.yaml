# Webhook mode, two of every service, and encrypted connections to the stores.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: crier
resources:
  - ../webhook
components:
  - ../../components/secure-stores
replicas:
  - name: ingest-service
    count: 2
  - name: formatter-service
    count: 2
  - name: dispatcher-service
    count: 2
