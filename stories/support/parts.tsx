import type { InputHTMLAttributes, ReactNode } from 'react';

/** A panel of the pretend app. */
export function Card({
  title,
  text,
  children,
}: {
  title: string;
  text?: string;
  children: ReactNode;
}) {
  return (
    <div className="card">
      <h1>{title}</h1>
      {text && <p>{text}</p>}
      {children}
    </div>
  );
}

/** A labelled input in the stock look. */
export function Field({
  label,
  ...input
}: { label: string } & InputHTMLAttributes<HTMLInputElement>) {
  return (
    <label className="rdu-field">
      {label}
      <input className="rdu-input" {...input} />
    </label>
  );
}

/** A labelled checkbox or radio button in the stock look. */
export function Choice({
  label,
  ...input
}: { label: string } & InputHTMLAttributes<HTMLInputElement>) {
  return (
    <label className="rdu-checkbox">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}
