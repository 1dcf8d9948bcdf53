apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: photocurve
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: photocurve
