import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Plugin } from 'vite';

const FORMATS = { esm: 'es', cjs: 'cjs' } as const;

/** The registry item that shadcn's CLI installs: https://ui.shadcn.com/docs/registry/registry-item-json */
function shadcnItem(): object {
  const content = readFileSync('src/adapters/shadcn/dialog-parts.tsx', 'utf8');
  return {
    name: 'dialog-parts',
    type: 'registry:component',
    description: "react-deferred-ui's dialogs, forms and wizards, made from your own components.",
    registryDependencies: Array.from(
      content.matchAll(/@\/components\/ui\/([\w-]+)/g),
      ([, name]) => name,
    ),
    files: [{ path: 'components/dialog-parts.tsx', type: 'registry:component', content }],
  };
}

/** Adds what the bundler does not emit. Each format needs declarations of its own. */
function completePackage(): Plugin {
  return {
    name: 'complete-package',
    closeBundle() {
      const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
      for (const folder of Object.keys(FORMATS)) {
        const emit = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly'];
        execFileSync(process.execPath, [tsc, ...emit, '--outDir', `dist/${folder}`], {
          stdio: 'inherit',
        });
      }
      writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
      writeFileSync('dist/shadcn.json', JSON.stringify(shadcnItem(), null, 2));
      copyFileSync('src/ui/styles.css', 'dist/styles.css');
      // TypeScript checks that an import for side effects alone resolves.
      writeFileSync('dist/styles.d.ts', 'export {};\n');
    },
  };
}

export default defineConfig({
  plugins: [completePackage()],
  // The development runtime would ship file paths whenever NODE_ENV says so.
  oxc: { jsx: { development: false } },
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    lib: {
      entry: [
        'src/index.ts',
        'src/headless.ts',
        'src/forms.ts',
        'src/core/index.ts',
        'src/testing/index.ts',
        'src/adapters/mui/index.ts',
        'src/adapters/mantine/index.ts',
      ],
    },
    rolldownOptions: {
      // An inlined constant leaves a bare import behind, which the app's bundler warns about.
      optimization: { inlineConst: false },
      external: /^(react(-dom)?($|\/)|@mui\/|@mantine\/)/,
      onwarn(warning, warn) {
        if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
      },
      // One file per module keeps each 'use client', and lets bundlers drop whole files.
      output: Object.entries(FORMATS).map(([folder, format]) => ({
        format,
        dir: `dist/${folder}`,
        entryFileNames: '[name].js',
        preserveModules: true,
        preserveModulesRoot: 'src',
        strict: true,
      })),
    },
  },
});
