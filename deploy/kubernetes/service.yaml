apiVersion: v1
kind: Service
metadata:
  name: photocurve
spec:
  selector:
    app.kubernetes.io/name: photocurve
  ports:
    - name: http
      port: 8080
      targetPort: http
