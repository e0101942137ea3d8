import { transformAsync } from '@babel/core';

/** A Vite plugin that puts the components of the test files through React Compiler. */
export const reactCompiler = () => ({
  name: 'react-compiler',
  enforce: 'pre',
  async transform(source, filename) {
    if (!filename.endsWith('.test.tsx')) return undefined;
    const result = await transformAsync(source, {
      filename,
      sourceMaps: true,
      parserOpts: { plugins: ['jsx', 'typescript'] },
      plugins: ['babel-plugin-react-compiler'],
    });
    if (!result.code.includes('react/compiler-runtime'))
      throw new Error(`Nothing in ${filename} was compiled.`);
    return result;
  },
});
