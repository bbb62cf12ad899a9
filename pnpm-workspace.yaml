packages:
  - packages/*
  - examples
  - bench
  - test
onlyBuiltDependencies:
  - esbuild
