import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// Apart from the root's config, because the types are those of the installed package.
export default defineConfig(typescript.configs.recommendedTypeChecked, {
  languageOptions: {
    parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
  },
});
