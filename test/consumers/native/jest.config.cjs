module.exports = {
  preset: '@react-native/jest-preset',
  setupFiles: ['./phone-globals.js'],
  // The first render compiles React Native.
  testTimeout: 240_000,
};
