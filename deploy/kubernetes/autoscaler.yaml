apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: photocurve
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: photocurve
  minReplicas: 2
  maxReplicas: 8
  # By processor time only: a JVM keeps its heap, busy or not.
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
  behavior:
    # One lot, or a replica's warm-up, fills the cores for seconds. That is no reason for another replica.
    scaleUp:
      stabilizationWindowSeconds: 60
