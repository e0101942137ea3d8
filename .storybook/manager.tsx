// Storybook compiles this file's JSX to React.createElement.
import React, { useState } from 'react';
import { AddonPanel, Button, SyntaxHighlighter } from 'storybook/internal/components';
import { addons, types, useParameter } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming';

const NAME = 'react-deferred-ui';

const CODE_PANEL = 'demo/code';

/** A demo's file. Storybook's own panel has its Copy button below the last line. */
function DemoCode() {
  const source = useParameter('source', '');
  const [copied, setCopied] = useState<string>();
  const copy = () => navigator.clipboard.writeText(source).then(() => setCopied(source));
  return (
    <div dir="ltr">
      <div style={{ position: 'sticky', top: 0, zIndex: 1, height: 0, textAlign: 'end' }}>
        <Button ariaLabel={false} variant="solid" style={{ margin: 8 }} onClick={copy}>
          {copied === source ? 'Copied' : 'Copy'}
        </Button>
      </div>
      <SyntaxHighlighter language="tsx" padded format={false}>
        {source}
      </SyntaxHighlighter>
    </div>
  );
}

addons.register('demo', () => {
  addons.add(CODE_PANEL, {
    type: types.PANEL,
    title: 'Code',
    render: ({ active = false }) => (
      <AddonPanel active={active}>
        <DemoCode />
      </AddonPanel>
    ),
  });
});

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: NAME }),
  selectedPanel: CODE_PANEL,
  // Storybook's zoom button logs a warning on every page.
  toolbar: { zoom: { hidden: true } },
  layoutCustomisations: {
    // The panel shows a demo's file. The first page and the manual have none.
    showPanel: ({ storyId }, isShown) => isShown && !/^(introduction|manual)--/.test(storyId ?? ''),
  },
});

// The tab's title has no setting, and Storybook writes it anew for each story.
new MutationObserver(() => {
  if (document.title.endsWith('Storybook'))
    document.title = document.title.replace(/Storybook$/, NAME);
}).observe(document.head, { childList: true, subtree: true });
