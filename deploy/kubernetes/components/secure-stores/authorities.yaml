apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      containers:
        - name: service
          volumeMounts:
            - name: authorities
              mountPath: /etc/crier
              readOnly: true
      volumes:
        - name: authorities
          configMap:
            name: crier-authorities
