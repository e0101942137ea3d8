import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { useState } from 'react';
import './pages.css';

Object.entries({ css, typescript, xml }).forEach(([name, language]) =>
  hljs.registerLanguage(name, language),
);

/** `code` as HTML, with colours if its language is known. */
function highlight(code: string, language: string) {
  const known = /^([jt]sx?|json)$/.test(language) ? 'typescript' : language;
  if (hljs.getLanguage(known)) return hljs.highlight(code, { language: known }).value;
  return Object.assign(document.createElement('p'), { textContent: code }).innerHTML;
}

/** A block of code with a Copy button. The first line that contains `lit` is marked. */
export function Code({
  code,
  language = 'ts',
  lit,
}: {
  code: string;
  language?: string;
  lit?: string;
}) {
  const [isCopied, setCopied] = useState(false);
  const copy = () => navigator.clipboard.writeText(code).then(() => setCopied(true));
  const lines = code.split('\n');
  const litIndex = lit ? lines.findIndex((line) => line.includes(lit)) : -1;
  const toLine = (line: string, index: number) =>
    `<div aria-current="${index === litIndex}">${highlight(line, language) || ' '}</div>`;
  const html = lit ? lines.map(toLine).join('') : highlight(code, language);
  return (
    <div className="listing" dir="ltr">
      <button className="button" onClick={copy} onBlur={() => setCopied(false)}>
        {isCopied ? 'Copied' : 'Copy'}
      </button>
      <pre className="code" tabIndex={0} dangerouslySetInnerHTML={{ __html: html }} />
    </div>
  );
}
