/** What a `StepForm` knows about its fields, besides the draft. */
export interface FormRecord {
  /** The fields as they were typed, without the passwords. */
  readonly typed: unknown;
  /** The texts in password fields. Nothing that contains one is stored. */
  readonly passwords: readonly string[];
}
