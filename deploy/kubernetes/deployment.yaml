apiVersion: apps/v1
kind: Deployment
metadata:
  name: photocurve
spec:
  # The autoscaler sets the replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: photocurve
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  template:
    metadata:
      labels:
        app.kubernetes.io/name: photocurve
    spec:
      # The preStop pause, and the 70 s that the service gives its requests in flight.
      terminationGracePeriodSeconds: 90
      automountServiceAccountToken: false
      # The Service's variables would start with PHOTOCURVE_, as the settings do.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: photocurve
      containers:
        - name: photocurve
          image: photocurve
          ports:
            - name: http
              containerPort: 8080
          env:
            - name: PHOTOCURVE_API_KEYS
              valueFrom:
                secretKeyRef:
                  name: photocurve
                  key: api-keys
          resources:
            requests:
              cpu: "1"
              memory: 1Gi
            # The JVM counts its cores, and sizes its heap, from these.
            limits:
              cpu: "2"
              memory: 1Gi
          startupProbe:
            httpGet:
              path: /actuator/health/readiness
              port: http
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet:
              path: /actuator/health/readiness
              port: http
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet:
              path: /actuator/health/liveness
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            # Keeps answering until every node has stopped sending requests here.
            preStop:
              exec:
                command: [sleep, "10"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir:
            sizeLimit: 16Mi
