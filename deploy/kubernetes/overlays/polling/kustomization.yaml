# The smallest installation: one of each service, and no way in from outside.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: crier
resources:
  - ../../base
