// The app's bundler replaces this expression, which strips development advice from production.
declare const process: { env: { NODE_ENV?: string } };
