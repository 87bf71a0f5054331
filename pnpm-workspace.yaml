packages:
  - packages/*
  - examples/vitest
  - examples/jest
  - test/runners/*

# The runners are optional peers of the root; each test/runners/* package names the version it tests.
autoInstallPeers: false
resolvePeersFromWorkspaceRoot: false

onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - msw
  - unrs-resolver
