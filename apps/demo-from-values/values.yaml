# Values of a small web service.

# -- Number of pods.
replicas: 2

image:
  ## @param image.repository Where the image comes from.
  repository: example.org/web
  tag: "1.10" # quoted, or Helm would read 1.1

# -- (int) A fixed port on every node, if you want one.
nodePort:

hosts: [web.example.org]

resources: {}
  # limits:
  #   memory: 128Mi
