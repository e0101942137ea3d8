import { Marked, type Tokens } from 'marked';
import { useEffect } from 'react';
import { Code } from './code';

const pictures = import.meta.glob<string>('../../docs/*.{png,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** The id that GitHub gives to a heading. */
const toId = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const examples = import.meta.glob<string>('../../docs/examples/**', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The address of an example's source, as plain text. */
const sourceUrl = (href: string) =>
  URL.createObjectURL(
    new Blob([examples[`../../docs/${href}`]], { type: 'text/plain;charset=utf-8' }),
  );

const markdown = new Marked({
  renderer: {
    // On a phone a row becomes a list, so each cell carries the name of its column.
    table({ header, rows }) {
      const html = ({ tokens }: Tokens.TableCell) => this.parser.parseInline(tokens);
      const toCell = (cell: Tokens.TableCell, column: number) =>
        `<td data-column="${header[column]?.text.replace(/[`"]/g, '')}">${html(cell)}</td>`;
      const head = header.map((cell) => `<th>${html(cell)}</th>`).join('');
      const body = rows.map((row) => `<tr>${row.map(toCell).join('')}</tr>`).join('');
      return `<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
    },
    heading({ tokens, text, depth }) {
      return `<h${depth} id="${toId(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    image: ({ href, text }) => `<img src="${pictures[`../../docs/${href}`]}" alt="${text}">`,
    link({ href, tokens }) {
      if (href.startsWith('examples/'))
        return `<a href="${sourceUrl(href)}" target="_blank">${this.parser.parseInline(tokens)}</a>`;
      // Each page is the story that is named after its file. The first page has the README's table.
      const url = href
        .replace('../README.md', './?path=/story/introduction--introduction')
        .replace(
          /^(?:docs\/)?(\w[\w-]*)\.md/,
          (_, name) => `./?path=/story/manual--${name.toLowerCase()}`,
        );
      const target = url.startsWith('#') ? '_self' : '_top';
      return `<a href="${url}" target="${target}">${this.parser.parseInline(tokens)}</a>`;
    },
  },
});

/** Markdown from the docs. It scrolls to the heading that the address names. */
export function Markdown({ text }: { text: string }) {
  useEffect(() => {
    const heading = document.getElementById(parent.location.hash.slice(1));
    if (heading) heading.scrollIntoView();
    else scrollTo(0, 0);
  }, [text]);
  return markdown
    .lexer(text)
    .map((token, index) =>
      token.type === 'code' ? (
        <Code key={index} code={token.text} language={token.lang} />
      ) : (
        <div key={index} dangerouslySetInnerHTML={{ __html: markdown.parser([token]) }} />
      ),
    );
}
