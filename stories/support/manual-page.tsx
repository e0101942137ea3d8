import { Markdown } from './markdown';

const texts = import.meta.glob<string>('../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** One Markdown file of the manual. */
export function ManualPage({ name }: { name: string }) {
  return (
    <article className="page" dir="ltr">
      <Markdown text={texts[`../../docs/${name}.md`] as string} />
    </article>
  );
}
