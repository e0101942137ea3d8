// All that a user's test needs: no setup file and no shim.
export default { test: { environment: 'jsdom', globals: true, include: ['src/**/*.test.tsx'] } };
