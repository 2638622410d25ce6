# Telegram posts to the ingress, so the gateway can have replicas too.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: crier
resources:
  - ../../base
  - ingress.yaml
configMapGenerator:
  - name: crier-settings
    behavior: merge
    envs: [settings.env]
patches:
  - path: gateway.yaml
