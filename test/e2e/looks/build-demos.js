// Pastes each Storybook demo into an app of its own, and builds it with the packed package.
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { exec, repository } from '../../support/pack.js';

const here = import.meta.dirname;
const apps = join(here, 'src/.generated');

function pasteIntoApp(folder, file) {
  const app = join(apps, basename(file, '.tsx'));
  mkdirSync(app, { recursive: true });
  cpSync(join(folder, file), join(app, 'App.tsx'));
  const styles = file === 'shadcn.tsx' ? "import './tailwind.css';" : '';
  if (styles)
    writeFileSync(join(app, 'tailwind.css'), "@import '../../shadcn.css';\n@source './App.tsx';\n");
  const main = `${styles}import { createRoot } from 'react-dom/client';import App from './App';createRoot(document.querySelector('main')!).render(<App />);`;
  writeFileSync(join(app, 'main.tsx'), main);
  const head =
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Demo</title>';
  writeFileSync(
    join(app, 'index.html'),
    `<!doctype html><html lang="en">${head}<main></main><script type="module" src="./main.tsx"></script></html>`,
  );
}

/** Type-checks and builds every demo. The shadcn parts must have been added. */
export function buildDemos() {
  rmSync(apps, { recursive: true, force: true });
  for (const folder of ['stories/demos', 'stories/kits'].map((name) => join(repository, name))) {
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.tsx')))
      pasteIntoApp(folder, file);
  }
  exec(repository, 'tsc', '-p', join(here, 'tsconfig.demos.json'));
  exec(
    join(here, '..'),
    'vite',
    'build',
    '--config',
    'looks/vite.demos.config.js',
    '--logLevel',
    'error',
  );
}
