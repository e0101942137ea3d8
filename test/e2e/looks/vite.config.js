import { join } from 'node:path';
import tailwind from '@tailwindcss/vite';

export default {
  plugins: [tailwind()],
  resolve: { alias: { '@/': join(import.meta.dirname, 'src/') } },
  // React's development build, so that StrictMode runs effects twice and warnings show.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: { minify: false, cssTarget: 'chrome125' },
};
