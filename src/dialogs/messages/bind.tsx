'use client';

import type { ComponentType, ReactElement } from 'react';
import { withoutCallOptions } from '../call-options.js';
import { merged, requireView, type Config } from '../config.js';
import { useConfigs } from '../context.js';
import type { Kind } from '../entry.js';
import type { Opener } from '../opener.js';
import type { CallOptions, DialogProps } from '../types.js';
import { checkOptions, warnOfUnknownOptions } from './check-options.js';
import { withDefaults } from './defaults.js';
import type { Defaults, MessageOptions } from './types.js';

/** What confirm, prompt, alert or choice does, whatever view shows it. */
export interface Message<Props, ViewProps> extends Kind {
  name: keyof Defaults;
  /** Adds the labels and `accept` to the call's options. */
  useViewProps(props: Props): ViewProps;
}

/** Builds the function for a message, which takes a title or its options. */
export function bindMessage<F, Props, ViewProps extends object>(
  { open, store }: Opener,
  message: Message<Props, ViewProps>,
  BuiltInView: ComponentType<ViewProps> | undefined,
): F {
  const { name, useViewProps } = message;

  function viewIn(configs: readonly Config[]): ComponentType<ViewProps> {
    const views = merged<Record<string, typeof BuiltInView>>(configs, 'components');
    return requireView(views[name] ?? BuiltInView, name);
  }

  // The provider is asked again here: a call may be older than it, and its props may change.
  function MessageDialog(props: DialogProps<unknown>): ReactElement {
    const configs = useConfigs();
    const View = viewIn(configs);
    return (
      <View {...useViewProps(withoutCallOptions(withDefaults(configs, name, props)) as Props)} />
    );
  }

  return ((input: string | (MessageOptions & CallOptions)) => {
    const own = typeof input === 'string' ? { title: input } : input;
    if (process.env.NODE_ENV !== 'production') checkOptions(own, name);
    const options: MessageOptions & CallOptions = withDefaults(store.configs ?? [], name, own);
    const View = store.configs ? viewIn(store.configs) : BuiltInView;
    if (process.env.NODE_ENV !== 'production')
      warnOfUnknownOptions(options, !!View && View === BuiltInView);
    return open({
      kind: message,
      Component: MessageDialog,
      props: withoutCallOptions(own),
      options,
    });
  }) as F;
}
