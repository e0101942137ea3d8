import { useState } from 'react';
import type { WizardEvent } from 'react-deferred-ui';
import readme from '../../README.md?raw';
import Checkout from '../demos/checkout';
import checkoutFile from '../demos/checkout?raw';
import DeleteFile from '../demos/delete-file';
import { Code } from './code';
import { Markdown } from './markdown';

const CONFIRM = `const confirm = useConfirm();

async function remove(name) {
  if (await confirm(\`Delete \${name}?\`)) {
    await api.remove(name);
  }
}`;
const INSTALL = `npm ci && npm pack   # in a clone of this repository
npm install /path/to/react-deferred-ui-0.1.0.tgz   # in your app`;
const [COMPARISON = ''] = /^## Why this package.*?(?=^## )/ms.exec(readme) ?? [];
const [FLOW = ''] = /^async function checkout.*?^}/ms.exec(checkoutFile) ?? [];

/** The Storybook's first page. */
export function HomePage() {
  const [runningId, setRunningId] = useState<string>();
  function onEvent(event: WizardEvent) {
    if (event.type === 'step' || event.type === 'start') setRunningId(event.id);
  }

  return (
    <article className="page home">
      <h1>react-deferred-ui</h1>
      <p className="lead">
        Confirms, forms and whole wizards for React, which you simply <code>await</code>.
      </p>
      <div className="pair">
        <DeleteFile />
        <Code code={CONFIRM} />
      </div>
      <h2>A wizard is an async function</h2>
      <p>
        The <code>await</code> that is running lights up as you move. Try Back too.
      </p>
      <div className="pair">
        <Checkout onEvent={onEvent} />
        <Code code={FLOW} lit={runningId && `'${runningId}',`} />
      </div>
      <Markdown text={COMPARISON} />
      <h2>Install</h2>
      <Code code={INSTALL} language="sh" />
      <p>
        Then read{' '}
        <a href="./?path=/story/manual--getting-started" target="_top">
          Getting started
        </a>
        .
      </p>
    </article>
  );
}
