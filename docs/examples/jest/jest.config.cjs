module.exports = {
  testEnvironment: 'jsdom',
  // Jest would run the stylesheet as a script.
  moduleNameMapper: { '\\.css$': 'identity-obj-proxy' },
};
