// Reads the values of a whole form: those of its `Field`s, and those of its bare inputs.

import { snapshotOf, type Snapshot } from '../../core/snapshot.js';
import { readBareInputs } from './bare-inputs.js';
import { readEntries, toTexts, type ControlsByName } from './controls.js';
import { readValue, toValue, type FieldGroup, type FieldState } from './field-state.js';
import { nestValues } from './paths.js';

/** The part of a form's store that reading needs. */
interface ReadableForm {
  readonly element: HTMLFormElement | undefined;
  readonly fields: ReadonlySet<FieldState>;
  readControls(): ControlsByName;
}

/** What each name holds, in a form that can be compared. */
export type RawValues = Map<string, Snapshot>;

/** The `Field`s by name, in the order in which they registered. */
export function groupFields(form: ReadableForm, controls = form.readControls()): FieldGroup[] {
  const groups = new Map<string, FieldGroup & { fields: FieldState[] }>();
  for (const field of form.fields) {
    const { name } = field.setup;
    if (groups.has(name)) groups.get(name)?.fields.push(field);
    else groups.set(name, { name, fields: [field], controls: controls.get(name) ?? [] });
  }
  return [...groups.values()];
}

/** What `read` is given. A `render` field is in it as text, unless its control has an input of that name. */
export function readFormData(form: ReadableForm, submitter?: HTMLButtonElement | null): FormData {
  const data = new FormData(form.element);
  const names = new Set(data.keys());
  for (const { setup, view } of form.fields) {
    if (setup.control !== 'render' || setup.disabled || names.has(setup.name)) continue;
    toTexts(view.get().value).forEach((text) => data.append(setup.name, text));
  }
  if (submitter?.name) data.append(submitter.name, submitter.value);
  return data;
}

/** The values of the `Field`s and the bare inputs. A draft keeps a value whose choice has not arrived. */
export function readValues(
  form: ReadableForm,
  data: FormData,
  isDraft = false,
): Record<string, unknown> {
  const controls = form.readControls();
  const values = new Map(
    groupFields(form, controls).map((group) => {
      const { pending, setup } = group.fields[0];
      return [
        group.name,
        isDraft && pending ? toValue(setup, toTexts(pending.value)) : readValue(group, data),
      ];
    }),
  );
  return nestValues(
    values,
    readBareInputs(controls, data, (name) => !values.has(name)),
  );
}

/** What the controls and the `render` fields hold now. */
export function readRawValues(form: ReadableForm, controls: ControlsByName): RawValues {
  const rawValues: RawValues = new Map(
    [...controls].map(([name, group]) => [name, readEntries(group)]),
  );
  for (const { setup, view } of form.fields)
    if (setup.control === 'render') rawValues.set(setup.name, snapshotOf(view.get().value));
  return rawValues;
}
