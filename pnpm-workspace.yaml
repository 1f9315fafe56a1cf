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
