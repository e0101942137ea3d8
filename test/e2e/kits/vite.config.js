export default {
  // React's development build, so that StrictMode rehearses.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: {
    minify: false,
    rolldownOptions: {
      output: {
        // In a file of its own, so that a stack trace tells our listeners from everyone else's.
        codeSplitting: {
          includeDependenciesRecursively: false,
          groups: [{ name: 'ours', test: /node_modules[\\/]react-deferred-ui[\\/].*\.js$/ }],
        },
        strictExecutionOrder: true,
      },
    },
  },
};
