import apps from '../apps/playwright.config.js';

const KITS = ['mui', 'mantine'];

export default {
  ...apps,
  testDir: '.',
  projects: [
    ...['built-in', ...KITS, 'shadcn'].map((name) => ({
      name,
      metadata: { query: `look=${name}` },
    })),
    ...KITS.map((name) => ({
      name: `${name} with the headless hooks`,
      metadata: { query: `look=${name}&headless` },
      grep: /guards|modal/,
    })),
  ],
};
