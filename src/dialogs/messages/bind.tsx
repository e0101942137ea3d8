'use client';

import type { ComponentType, ReactElement } from 'react';
import { mergeComponents, requireView, type Config } from '../config.js';
import { useConfigs } from '../context.js';
import type { Kind } from '../entry.js';
import { withoutCallOptions, type Opener } from '../opener.js';
import type { CallOptions, DialogProps } from '../types.js';
import { checkOptions, warnOfUnknownOptions } from './check-options.js';
import type { Defaults, MessageOptions } from './types.js';

/** What confirm, prompt, alert or choice does, whatever view shows it. */
export interface Message<Props, ViewProps> extends Kind {
  name: Exclude<keyof Defaults, 'modal'>;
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
    const views = mergeComponents<Record<string, typeof BuiltInView>>(configs);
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

const ATTRIBUTE_SETS = ['confirmProps', 'cancelProps', 'inputProps'];

/** Merges `options` with the providers' defaults, which `options` override. Attributes are merged one by one. */
function withDefaults<Options extends object>(
  configs: readonly Config[],
  name: Exclude<keyof Defaults, 'modal'>,
  options: Options,
): Options {
  const layers = configs.map(({ defaults }) => (defaults as Defaults | undefined)?.[name] ?? {});
  const result: Record<string, unknown> = {};
  for (const [option, value] of [...layers, options].flatMap(Object.entries)) {
    if (value === undefined) continue;
    const below = ATTRIBUTE_SETS.includes(option) && result[option];
    result[option] = below ? { ...below, ...value } : value;
  }
  return result as Options;
}
