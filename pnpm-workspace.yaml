packages:
  - packages/*
  - apps/*

# Lets any script run in a fresh clone: pnpm installs first.
verifyDepsBeforeRun: install

# The packages that carry Helm name all of aws-cdk-lib as a peer, and we need none of it.
autoInstallPeers: false
peerDependencyRules:
  ignoreMissing:
    - aws-cdk-lib
    - constructs

ignoredBuiltDependencies:
  - esbuild

# The published packages name each other by plain ranges, and the root names them by path, so that npm can install
# this repository from git. Here they are the workspace's own.
linkWorkspacePackages: true
overrides:
  "@helmgen/chart": workspace:*
  "@helmgen/cli": workspace:*
  "@helmgen/comments": workspace:*
  "@helmgen/core": workspace:*
  "@helmgen/from-chart": workspace:*
  "@helmgen/from-values": workspace:*
  "@helmgen/k8s": workspace:*
  "@helmgen/template": workspace:*
  "@helmgen/testing": workspace:*

# npm would look for the private test kit in the registry if a published package named it, so tests find it at the root.
publicHoistPattern:
  - "@helmgen/test-kit"
