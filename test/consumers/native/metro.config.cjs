// eslint-disable-next-line @typescript-eslint/no-require-imports -- Metro loads this as CommonJS
module.exports = require('@react-native/metro-config').getDefaultConfig(__dirname);
