import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import './pages.css';

Object.entries({ css, typescript, xml }).forEach(([name, language]) =>
  hljs.registerLanguage(name, language),
);

/** `code` as HTML, with colours if its language is known. */
export function highlight(code: string, language = '') {
  const known = /^([jt]sx?|json)$/.test(language) ? 'typescript' : language;
  if (hljs.getLanguage(known)) return hljs.highlight(code, { language: known }).value;
  return Object.assign(document.createElement('p'), { textContent: code }).innerHTML;
}

/** A block of TypeScript. The line that contains `lit` is marked. */
export function Code({ code, lit }: { code: string; lit?: string }) {
  return (
    <pre className="code" tabIndex={0}>
      {code.split('\n').map((line, index) => (
        <div
          key={index}
          aria-current={!!lit && line.includes(lit)}
          dangerouslySetInnerHTML={{ __html: highlight(line, 'ts') || ' ' }}
        />
      ))}
    </pre>
  );
}
