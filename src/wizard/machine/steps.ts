// What happens when the flow reaches a step, and when the user edits or submits it.
import type { FormRecord } from '../../core/form-record.js';
import { isSameSnapshot, snapshotOf } from '../../core/snapshot.js';
import type { Problem } from '../../dialogs/action-errors.js';
import { after, report, save, transitionTo, type Transition } from './events.js';
import { afterAnswer, agreedDraftsOf, beginMove, withoutAnswer, withStage } from './intent.js';
import {
  answersBefore,
  draftOf,
  withPassed,
  withStep,
  withVisit,
  type Submission,
  type Visit,
} from './journal.js';
import { isJumpingPast, mayPass } from './jumps.js';
import {
  isOutOfDate,
  proceed,
  reopen,
  reopenUnsubmittedStep,
  replay,
  reportTask,
  waitForUser,
  withDismissalsDue,
} from './moves.js';
import { goBackForUrl } from './navigation.js';
import type { StepOperation } from './operations.js';
import { withEarlyDraft } from './prerender.js';
import { containsSecret } from './secrets.js';
import { isEditable, isWriting, shownStep, type Phase, type WizardState } from './state.js';

/** Shows a step that has no recorded answer, or lets a jump pass it. */
export function reachStep(state: WizardState, step: StepOperation): Transition {
  const { journal, intent } = state;
  if (step.options.final) return reopenUnsubmittedStep(state, step) ?? showFinal(state, step);
  const wentBack =
    intent.stepId === step.id ? undefined : goBackForUrl(state, step.visited, step.index);
  if (wentBack?.effects.length) return wentBack;
  const next = wentBack?.state ?? state;

  if (
    intent.stage === 'held' &&
    intent.step.key === step.key &&
    isSameSnapshot(snapshotOf(intent.step.props), snapshotOf(step.props))
  ) {
    const { agreedDrafts, draft } = intent;
    const submitted = withStage(next.intent, { stage: 'submitted', agreedDrafts });
    return validate({ ...next, intent: submitted }, step, draft, false);
  }
  if (!isJumpingPast(next, step) || !mayPass(next, step)) return show(next, step);
  const result = journal.steps.get(step.key)?.submission?.result;
  if (!step.options.submit || !result) return validate(next, step, draftOf(journal, step), true);
  return answer(next, step, { value: result.value, isSecret: result.isSecret, passed: true });
}

function validate(
  state: WizardState,
  step: StepOperation,
  draft: unknown,
  isJump: boolean,
): Transition {
  const phase: Phase = { name: 'validating', operation: step, draft, isJump };
  return transitionTo({ ...state, phase }, { type: 'validate', step, draft });
}

/** Puts `step` on screen, and waits for the user. */
function show(state: WizardState, step: StepOperation): Transition {
  const { screen, intent } = state;
  const isAnother = screen.step?.key !== step.key;
  const { id, index } = step;
  const notifiesRouter = isAnother || intent.stepId !== undefined;
  const next: WizardState = {
    ...state,
    phase: { name: 'asking', operation: step },
    // If the wizard moves before the user or the URL does anything, then `input` has changed.
    intent: beginMove('change', 'app'),
    screen: {
      ...screen,
      step,
      visited: step.visited,
      answerSource: { operation: step, journal: state.journal },
      prerendered: screen.prerendered?.key === step.key ? screen.prerendered : undefined,
      turn: screen.turn + Number(shownStep(screen)?.key !== step.key),
      problem: screen.problem?.key === step.key ? screen.problem : undefined,
      arrival: notifiesRouter
        ? { id, index, replace: !(intent.by === 'user' && isAnother) }
        : screen.arrival,
    },
  };
  const isShownAgain = intent.by === 'user' && intent.cause !== 'next';
  const event = report({ type: 'step', id, previousId: screen.step?.id, cause: intent.cause });
  const effects = isAnother || isShownAgain ? [event] : [];
  return step.options.final ? transitionTo(next, ...effects) : waitForUser(next, ...effects);
}

function showFinal(state: WizardState, step: StepOperation): Transition {
  const journal = { ...state.journal, committedLength: step.position + 1 };
  const shown = after([{ type: 'erase', isCancelled: false }], show({ ...state, journal }, step));
  // Dismissing a final step continues the flow.
  return state.dismissals.callbacks.length
    ? after([...shown.effects], submit(shown.state, undefined))
    : shown;
}

/** Remembers what the user has entered at the step on screen. */
export function edit(state: WizardState, draft: unknown, form?: FormRecord): Transition {
  const {
    screen: { step },
    intent,
  } = state;
  if (!step) return transitionTo(withEarlyDraft(state, draft, form));
  const earlier = state.journal.steps.get(step.key)?.submission;
  const agreedDrafts = agreedDraftsOf(intent);
  const snapshot = earlier || agreedDrafts ? snapshotOf(draft) : [];
  if (agreedDrafts?.some((agreed) => isSameSnapshot(agreed, snapshot))) return transitionTo(state);
  const submission = earlier && isSameSnapshot(earlier.draft, snapshot) ? earlier : undefined;
  const journal = withStep(state.journal, step, { draft, submission, form });
  if (!agreedDrafts || !isEditable(journal, step))
    return transitionTo({ ...state, journal }, save('typing'));

  // The fields no longer show the answer that is on its way, so that answer is withdrawn.
  const stepId = intent.stepId === undefined ? undefined : step.id;
  const withdrawn = { ...withoutAnswer(intent), stepId };
  if (!isWriting(state))
    return reopen({ ...state, journal, intent: withdrawn }, step, intent.cause, journal.target);
  // A write cannot be withdrawn. If it fails, the step has to be submitted again.
  return transitionTo(
    { ...state, journal: withPassed(journal, step, true), intent: withdrawn },
    save('typing'),
  );
}

/** The user has pressed the button of the step on screen. */
export function submit(state: WizardState, draft: unknown, form?: FormRecord): Transition {
  if (state.phase.name !== 'asking') return transitionTo(state);
  const step = state.phase.operation;
  const screen = { ...state.screen, problem: undefined, hasMoved: true };
  const intent = beginMove('next', 'user');
  if (step.options.final)
    return answer(withDismissalsDue({ ...state, screen, intent }, true), step, { value: draft });

  // A step may save its draft in another form than it answers in, and save that again unchanged.
  const agreedDrafts = [snapshotOf(state.journal.steps.get(step.key)?.draft), snapshotOf(draft)];
  const journal = withStep(state.journal, step, { draft, form });
  return after(
    [save('soon')],
    validate(
      {
        ...state,
        screen,
        journal,
        intent: withStage(intent, { stage: 'submitted', agreedDrafts }),
      },
      step,
      draft,
      false,
    ),
  );
}

/** A step's value has passed validation. */
export function accept(state: WizardState, value: unknown): Transition {
  if (state.phase.name !== 'validating') return transitionTo(state);
  const { operation: step, draft, isJump } = state.phase;
  const isSecret = !!step.options.secret;
  if (isJump) return answer(state, step, { value, isSecret, passed: true });
  if (!step.options.submit) return answer(withSubmission(state, step), step, { value, isSecret });

  // `submit` may read the new input, so the step must still have the props that the user saw.
  if (isOutOfDate(state)) {
    const agreedDrafts = agreedDraftsOf(state.intent) ?? [];
    const intent = withStage(state.intent, { stage: 'held', agreedDrafts, step, draft });
    return replay({ ...state, intent });
  }
  const phase: Phase = { name: 'writing', operation: step, value };
  return transitionTo(withDismissalsDue({ ...state, phase }, false), reportTask('start', step), {
    type: 'perform',
    operation: step,
    value,
  });
}

/** A step's `submit` has succeeded. Its result is the answer, or `value` if it gave none. */
export function acceptResult(
  before: WizardState,
  step: StepOperation,
  value: unknown,
  returned: unknown,
): Transition {
  const state = withDismissalsDue(before, true);
  const success = [reportTask('success', step)];
  // The user edited the step while `submit` ran, so discard the result.
  if (!agreedDraftsOf(state.intent)) return after(success, refuse(state, step, undefined));
  const hasResult = returned !== undefined;
  const isSecret = hasResult ? containsSecret(state.journal, returned) : !!step.options.secret;
  const visit = { value: hasResult ? returned : value, isSecret };
  const result = { ...visit, earlierAnswers: answersBefore(state.journal, step.position) };
  return after([...success, save('now')], answer(withSubmission(state, step, result), step, visit));
}

function withSubmission(
  state: WizardState,
  step: StepOperation,
  result?: Submission['result'],
): WizardState {
  const { draft } = state.journal.steps.get(step.key) ?? {};
  const submission: Submission = {
    draft: agreedDraftsOf(state.intent)?.at(-1) ?? snapshotOf(draft),
    props: step.props && Object.keys(step.props).length ? snapshotOf(step.props) : undefined,
    result,
    followsSecret: step.followsSecret,
  };
  // If `input` changed during the run, the props may be from either value.
  const agreedInput = isOutOfDate(state) ? undefined : state.input;
  const journal = withStep({ ...state.journal, agreedInput }, step, {
    draft,
    submission,
  });
  return { ...state, journal };
}

/** Records a step's answer, and lets the flow go on. */
function answer(state: WizardState, step: StepOperation, visit: Omit<Visit, 'key'>): Transition {
  const journal = withVisit(state.journal, step.position, { key: step.key, ...visit });
  const intent = afterAnswer(state.intent);
  const reports = visit.passed ? [] : [report({ type: 'answer', id: step.id })];
  return after([save('soon'), ...reports], proceed({ ...state, journal, intent }, visit.value));
}

/** Keeps `step` on screen, with the problem that its validation or its `submit` has found. */
export function refuse(
  state: WizardState,
  step: StepOperation,
  problem: Problem | undefined,
): Transition {
  const screen = { ...state.screen, problem: problem && { ...problem, key: step.key } };
  const shown = show({ ...state, screen }, step);
  // The step's props are from before `input` changed.
  if (!isOutOfDate(state)) return shown;
  return after([...shown.effects], replay(shown.state, 'input'));
}
