apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ingest-service.yaml
  - formatter-service.yaml
  - dispatcher-service.yaml
  - bot-gateway.yaml
  - network-policies.yaml
patches:
  - path: pod.yaml
    target:
      kind: Deployment
  # The formatter reads a PDF in a second process.
  - target:
      kind: Deployment
      name: formatter-service
    patch: |-
      - op: replace
        path: /spec/template/spec/containers/0/resources/limits/memory
        value: 640Mi
configMapGenerator:
  - name: crier-settings
    envs: [settings.env]
labels:
  - pairs:
      app.kubernetes.io/part-of: crier
    includeTemplates: true
images:
  - name: crier
    newTag: 1.0.0
