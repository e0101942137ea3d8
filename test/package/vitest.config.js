// Keeps Vitest from taking the root's projects: these tests read the build, not the source.
export default { test: { testTimeout: 60_000 } };
