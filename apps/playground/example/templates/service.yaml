{{- if .Values.service.enabled }}
apiVersion: v1
kind: Service
metadata:
  name: {{ include "web.name" . }}
  {{- with .Values.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  selector:
    app: {{ include "web.name" . }}
  ports:
    {{- range $name, $port := .Values.service.ports }}
    - name: {{ $name | quote }}
      port: {{ $port }}
    {{- end }}
{{- end }}
