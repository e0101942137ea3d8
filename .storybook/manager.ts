import { addons } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming';

const NAME = 'react-deferred-ui';

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: NAME }),
  selectedPanel: 'storybook/docs/panel',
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
