# Kafka over SASL and TLS, and MongoDB over TLS, each with an authority of its own:
#   kubectl -n crier create configmap crier-authorities --from-file=kafka.pem --from-file=mongo.pem
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
configMapGenerator:
  - name: crier-settings
    behavior: merge
    envs: [settings.env]
patches:
  - path: authorities.yaml
    target:
      kind: Deployment
