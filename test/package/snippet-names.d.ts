// What the docs' snippets take for granted: the parts of an app around them.
import type { ComponentType } from 'react';
import type * as ui from 'react-deferred-ui';

type StepOf<Answer, Props = unknown> = ComponentType<ui.StepProps<Answer> & Props>;
type Receipt = { id: string };

declare global {
  const api: {
    plans(signal: AbortSignal): Promise<string[]>;
    create(account: object, key: string): Promise<{ id: string }>;
    register(email: string): Promise<{ isEmailTaken: boolean }>;
    hold(total: number, key: string): Promise<{ total: number }>;
    pay(total: number, key: string): Promise<Receipt>;
    sendCode(email: string): Promise<{ address: string }>;
    remove(signal?: AbortSignal): Promise<void>;
  };
  const payments: { showChallenge(): Promise<void> };
  const customer: { name: string };
  const user: { id: string } | undefined;
  const email: string, text: string, url: string;
  const isOpen: boolean, hasChanges: boolean;
  const total: number;
  const params: URLSearchParams;
  const response: Response;
  const socket: WebSocket;
  const stopButton: HTMLButtonElement;

  function setParams(params: Record<string, string>, options: { replace: boolean }): void;
  function setOpen(isOpen: boolean): void;
  function save(text: string): Promise<void>;
  function toast(text: string): void;
  function remove(): void;
  function welcome(user: { id: string }): void;
  function leave(reason: ui.DismissReason): void;
  function report(error: unknown): void;

  const flow: ui.Flow;
  const dialog: ui.Dialog;
  const start: ui.UseDeferredResult<string, { name: string }>['start'];
  const signUp: ui.FlowFunction<{ id: string }>;
  const checkout: ui.FlowFunction<Receipt>;
  const address: ui.FlowFunction<{ street: string }>;

  const topics: string[];
  const MultiSelect: ComponentType<{
    value: string[];
    onChange(value: string[]): void;
    data: string[];
  }>;
  const App: ComponentType;
  const SignIn: ComponentType<ui.DialogProps>;
  const TextStep: StepOf<string>;
  const PeopleStep: StepOf<string[]>;
  const ReviewStep: StepOf<void, { total: number }>;
  const ThanksStep: StepOf<void, { receipt: Receipt }>;
}
