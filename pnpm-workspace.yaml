packages:
  - . # Listed so that Changesets versions the root with the rest.
  - packages/*
  - tools

# Lets `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - "@vscode/vsce-sign"
  - esbuild
  - keytar
