// What a step's form saves for Back and for a reload, and how it gets that back.

import type { FormRecord } from '../../core/form-record.js';
import { queryAll } from '../dom.js';
import { restoreBareInputs } from './bare-inputs.js';
import {
  isChoice,
  isFileInput,
  isSelect,
  readEntries,
  toTexts,
  type Control,
  type ControlsByName,
} from './controls.js';
import { copyValues } from './hook-form.js';
import { ownValue, toPath, valueAt } from './paths.js';
import { groupFields } from './read-form.js';
import type { FormStore, SavedFields } from './store.js';

const PASSWORD = '[type=password],[autocomplete$="-password"]';
const CARD = '[autocomplete~=cc-number],[autocomplete~=cc-csc]';

/** What a step starts with. */
export interface StepStart {
  /** What its form last saved. */
  readonly record: FormRecord | undefined;
  /** Its draft, which may also be an `initial` or a migrated draft. With `read`, that says nothing about the fields. */
  readonly draft: unknown;
  /** What is kept for Back, but never stored. */
  readonly memory: Map<string, unknown>;
  /** Runs `restore`, during which the step cannot be submitted. */
  withoutSubmitting(restore: () => void): void;
}

/** The saved fields of a step, and the way to save them again. */
export interface StepFields extends SavedFields {
  readonly hookFormStart: { values: unknown; edited: readonly string[] };
  /** What the form holds now. */
  createRecord(store: FormStore): FormRecord;
  /** The names of filled-in fields that were saved, and have not shown again. */
  findMissingNames(): string[];
}

/** Creates the saved fields of the step on screen. */
export function createStepFields({
  record,
  draft,
  memory,
  withoutSubmitting,
}: StepStart): StepFields {
  const typed = record?.typed;
  // The record has no secret fields, but Back brings them back.
  const last = memory.get('values') as { record: FormRecord; values: unknown } | undefined;
  const hookFormValues = last && last.record === record ? last.values : (typed ?? draft);
  const edited = new Set(record?.edited);
  const spentNames = new Set<string>();
  const shownNames = new Set<string>();
  const restoredInputs = new WeakSet<Control>();
  // A field stays a password after a Show button has made it a text field, and after it has gone.
  const passwords = new Map<HTMLInputElement, string>();
  const passwordNames = new Set<string>();

  function findTexts(name: string): string[] | undefined {
    const texts = ownValue(typed, name);
    return Array.isArray(texts) ? texts.map(String) : undefined;
  }

  function notePasswords(store: FormStore): void {
    for (const input of queryAll<HTMLInputElement>(store.element as Element, 'input')) {
      if (!passwords.has(input) && !input.matches(PASSWORD) && !passwordNames.has(input.name))
        continue;
      if (input.name) passwordNames.add(input.name);
      // The app may empty the field after it has copied the text. The user does so key by key.
      const last = passwords.get(input) ?? '';
      passwords.set(input, input.value || (last.length > 1 ? last : ''));
    }
  }

  /** A file field has no `defaultValue`, and no storage can hold its files. */
  function keepFiles(name: string, controls: Control[]): void {
    for (const [index, input] of controls.filter(isFileInput).entries()) {
      const key = `files ${index} ${name}`;
      const files = memory.get(key) as File[] | undefined;
      // jsdom has no DataTransfer.
      if (
        files?.length &&
        !restoredInputs.has(input) &&
        !spentNames.has(name) &&
        typeof DataTransfer !== 'undefined'
      ) {
        const transfer = new DataTransfer();
        files.forEach((file) => transfer.items.add(file));
        input.files = transfer.files;
      }
      restoredInputs.add(input);
      memory.set(key, [...(input.files ?? [])]);
    }
  }

  function readTyped(store: FormStore, controls: ControlsByName, omitted: Set<string>): unknown {
    if (store.hookForm) return copyValues(store.hookForm.read(), new Set([...omitted].map(toPath)));
    // A field that has not shown yet may be waiting for its data.
    const entries = new Map(
      Object.entries(Object(typed) as object).filter(([name]) => !shownNames.has(name)),
    );
    // `read` may leave a bare input out on purpose.
    if (!store.owner.read) controls.forEach((group, name) => entries.set(name, readEntries(group)));
    for (const {
      name,
      fields: [{ setup, pending, view }],
      controls: group,
    } of groupFields(store, controls)) {
      if (setup.control === 'render') entries.set(name, { value: view.get().value });
      else entries.set(name, pending ? toTexts(pending.value) : readEntries(group));
    }
    return Object.fromEntries(
      [...entries].filter(([name]) => !omitted.has(name) && !controls.get(name)?.some(isFileInput)),
    );
  }

  return {
    values: typeof draft === 'object' ? draft : undefined,
    hookFormStart: { values: hookFormValues, edited: [...edited] },
    wasEdited: (name) => edited.has(name) && !spentNames.has(name),
    spend: (name) => void spentNames.add(name),
    find({ name, control, isHidden, readOnly, defaultValue }) {
      const belongsToApp =
        (isHidden || readOnly) && defaultValue !== undefined && !edited.has(name);
      if (spentNames.has(name) || belongsToApp) return undefined;
      const own = control === 'render' ? ownValue(ownValue(typed, name), 'value') : findTexts(name);
      return [own, ownValue(draft, name), valueAt(draft, name)].find(
        (value) => value !== undefined,
      );
    },
    inspect(store, controls) {
      notePasswords(store);
      const fieldNames = new Set([...store.fields].map(({ setup }) => setup.name));
      for (const [name, group] of controls) {
        const texts =
          !store.hookForm && !shownNames.has(name) && !fieldNames.has(name) && findTexts(name);
        shownNames.add(name);
        if (texts) withoutSubmitting(() => restoreBareInputs(group, texts));
        keepFiles(name, group);
      }
      fieldNames.forEach((name) => shownNames.add(name));
    },
    createRecord(store) {
      const controls = store.readControls();
      const cardInputs = queryAll<HTMLInputElement>(store.element as Element, CARD);
      const omitted = new Set(
        [...passwordNames, ...cardInputs.map(({ name }) => name)].filter(Boolean),
      );
      const choiceControls = [...controls].map(
        ([name, group]) => [name, group.filter((it) => isChoice(it) || isSelect(it))] as const,
      );
      const created: FormRecord = {
        typed: readTyped(store, controls, omitted),
        edited: [
          ...[...edited].filter((name) => !shownNames.has(name)),
          ...[...store.fields]
            .filter(({ source }) => source === 'user')
            .map(({ setup }) => setup.name),
        ].filter((name) => !omitted.has(name)),
        passwords: [
          ...new Set([
            ...(record?.passwords ?? []),
            ...[...passwords.values()].flatMap((text) => [text, text.trim()]),
          ]),
        ].filter(Boolean),
        cardTexts: cardInputs.map(({ value }) => value).filter(Boolean),
        choices: choiceControls.flatMap(([name, group]) =>
          readEntries(group).map((value) => [name, String(value)] as const),
        ),
      };
      if (store.hookForm) memory.set('values', { record: created, values: store.hookForm.read() });
      return created;
    },
    findMissingNames: () =>
      Object.keys(Object(typed) as object).filter(
        (name) =>
          !shownNames.has(name) &&
          toTexts(findTexts(name) ?? valueAt(ownValue(typed, name), 'value')).some(Boolean),
      ),
  };
}
