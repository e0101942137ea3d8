import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import looks from './vite.config.js';

const root = join(import.meta.dirname, 'src/.generated');

export default {
  root,
  base: './',
  plugins: looks.plugins,
  resolve: looks.resolve,
  build: {
    outDir: join(import.meta.dirname, '.generated/demos/dist'),
    emptyOutDir: true,
    cssTarget: looks.build.cssTarget,
    rolldownOptions: { input: readdirSync(root).map((name) => join(root, name, 'index.html')) },
  },
};
