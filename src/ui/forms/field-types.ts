// What each type of `Field` means.
import type { FieldPartProps } from '../../dialogs/part-types.js';

export interface FieldType {
  /** The provider's part that shows it. */
  readonly part: 'input' | 'textarea' | 'select' | 'checkbox' | 'checkboxGroup' | 'radioGroup';
  /** How the `field` part lays it out. */
  readonly kind: FieldPartProps['kind'];
  /** What its value is. A text that is one of the `options` gives that option's value. */
  readonly value: 'text' | 'number' | 'boolean' | 'list';
  /** How it is given another value. A kit's checkbox has state of its own, so it has to mount again. */
  readonly update: 'inPlace' | 'remount' | 'never';
  /** Whether its value is one of its choices, which may arrive later than the value. */
  readonly hasChoices?: true;
  /** Whether it gives its value also while it is disabled. */
  readonly ignoresDisabled?: true;
}

const TEXT: FieldType = { part: 'input', kind: 'input', value: 'text', update: 'inPlace' };

const FIELD_TYPES: Record<string, FieldType> = {
  number: { part: 'input', kind: 'input', value: 'number', update: 'inPlace' },
  range: { part: 'input', kind: 'input', value: 'number', update: 'inPlace' },
  file: { part: 'input', kind: 'input', value: 'text', update: 'never' },
  textarea: { part: 'textarea', kind: 'input', value: 'text', update: 'inPlace' },
  select: { part: 'select', kind: 'input', value: 'text', update: 'inPlace', hasChoices: true },
  radio: { part: 'radioGroup', kind: 'group', value: 'text', update: 'remount', hasChoices: true },
  checkbox: {
    part: 'checkbox',
    kind: 'checkbox',
    value: 'boolean',
    update: 'remount',
    ignoresDisabled: true,
  },
  checkboxGroup: {
    part: 'checkboxGroup',
    kind: 'group',
    value: 'list',
    update: 'remount',
    hasChoices: true,
    ignoresDisabled: true,
  },
};

/** The meaning of a `Field`'s `type`. Any type that the table does not have is a text. */
export function getFieldType(type: string | undefined, hasOptions: boolean): FieldType {
  const name =
    hasOptions && type === 'checkbox'
      ? 'checkboxGroup'
      : (type ?? (hasOptions ? 'select' : 'text'));
  return FIELD_TYPES[name] ?? TEXT;
}
