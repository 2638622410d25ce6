apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: crier
spec:
  tls:
    - hosts: [crier.example.edu]
      secretName: crier-tls
  rules:
    - host: crier.example.edu
      http:
        paths:
          - path: /internal
            pathType: Prefix
            backend:
              service:
                name: nowhere
                port:
                  name: http
          - path: /q
            pathType: Prefix
            backend:
              service:
                name: nowhere
                port:
                  name: http
          - path: /
            pathType: Prefix
            backend:
              service:
                name: bot-gateway
                port:
                  name: http
---
# An ingress cannot refuse a path, so the private ones go to a service that has no pods.
apiVersion: v1
kind: Service
metadata:
  name: nowhere
spec:
  ports:
    - name: http
      port: 8080
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crier-ingress
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: bot-gateway
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: ingress
      ports:
        - port: 8080
