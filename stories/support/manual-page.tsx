import { Marked } from 'marked';
import { useEffect } from 'react';
import { highlight } from './code';

const texts = import.meta.glob<string>('../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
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
    code: ({ text, lang }) => `<pre class="code" tabindex="0">${highlight(text, lang)}</pre>`,
    heading({ tokens, text, depth }) {
      return `<h${depth} id="${toId(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    image: ({ href, text }) => `<img src="${pictures[`../../docs/${href}`]}" alt="${text}">`,
    link({ href, tokens }) {
      if (href.startsWith('examples/'))
        return `<a href="${sourceUrl(href)}" target="_blank">${this.parser.parseInline(tokens)}</a>`;
      // Each page is the story that is named after its file.
      const url = href.replace(
        /^(\w[\w-]*)\.md/,
        (_, name) => `./?path=/story/manual--${name.toLowerCase()}`,
      );
      const target = url.startsWith('#') ? '_self' : '_top';
      return `<a href="${url}" target="${target}">${this.parser.parseInline(tokens)}</a>`;
    },
  },
});

/** One Markdown file of the manual. */
export function ManualPage({ name }: { name: string }) {
  useEffect(() => {
    const heading = document.getElementById(parent.location.hash.slice(1));
    if (heading) heading.scrollIntoView();
    else scrollTo(0, 0);
  }, [name]);
  const html = markdown.parse(texts[`../../docs/${name}.md`] as string, { async: false });
  // A wide table scrolls, so it has to be reachable by keyboard.
  return (
    <article
      className="page"
      dangerouslySetInnerHTML={{ __html: html.replaceAll('<table>', '<table tabindex="0">') }}
    />
  );
}
