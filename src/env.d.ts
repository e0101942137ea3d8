// The app's bundler replaces this expression, which strips development warnings from production.
declare const process: { env: { NODE_ENV?: string } };
