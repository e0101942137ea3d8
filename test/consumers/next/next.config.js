export default {
  // The repository's own lock file is further up, and must not be taken for this app's.
  turbopack: { root: import.meta.dirname },
  experimental: { agentUpgrade: false },
};
