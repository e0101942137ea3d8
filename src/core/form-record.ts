/** What a `StepForm` tells its wizard about its fields, besides the draft. */
export interface FormRecord {
  /** The fields as they were typed, or react-hook-form's values. Secret fields are left out. */
  readonly typed: unknown;
  /** The names of the `Field`s that the user has changed. */
  readonly edited?: readonly string[] | undefined;
  /** The last text of each password field that the step has had. Nothing that contains one is stored. */
  readonly passwords: readonly string[];
  /** The texts of the fields for a card's number and code, which are left out of drafts. */
  readonly cardTexts?: readonly string[];
  /** The name and the value of each chosen option, radio button and checkbox. */
  readonly choices?: readonly (readonly [name: string, value: string])[];
}
