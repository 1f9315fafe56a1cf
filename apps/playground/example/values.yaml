service:
  enabled: true
  annotations: {}
  # The number of each port, by its name.
  ports:
    http: 80
