import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen } from 'storybook/test';
import { StepForm, Wizard } from 'react-deferred-ui';
import { asTest, click, demo, failed, fill, opened, printed } from '../support/play';
import { SignUp as SignUpDemo } from './sign-up';
import signUpSource from './sign-up?raw';
import { Checkout as CheckoutDemo } from './checkout';
import checkoutSource from './checkout?raw';
import { Teammates as TeammatesDemo } from './teammates';
import teammatesSource from './teammates?raw';
import { ConfirmDiscard as ConfirmDiscardDemo } from './confirm-discard';
import confirmDiscardSource from './confirm-discard?raw';
import { CustomFrame as CustomFrameDemo } from './custom-frame';
import customFrameSource from './custom-frame?raw';

export default { title: 'Wizard', component: Wizard, subcomponents: { StepForm } } as Meta;

/** A branch, an async check, a load, and a commit that fails once. */
export const SignUp: StoryObj = {
  ...demo(SignUpDemo, signUpSource),
  play: asTest(async () => {
    await click('Sign up');
    await opened('Sign up');
    await fill('Email', 'taken@example.com');
    await click('Next');
    await failed('has an account');
    await fill('Email', 'you@example.com');
    await click(/business/, 'checkbox');
    await click('Next');
    await fill('Company name', 'Example Ltd');
    await click('Next');
    await click('Team', 'radio');
    await opened('Sign up');
    await click('Create account');
    await failed('did not answer');
    await click('Retry');
    await printed('"company":"Example Ltd","plan":"Team"');
  }),
};

/** In the page, with `persist`. The card step is `secret`. Try a reload. */
export const Checkout: StoryObj = {
  ...demo(CheckoutDemo, checkoutSource),
  play: asTest(async () => {
    await fill('Street', '1 Harbour Road');
    await fill('City', 'Bergen');
    await click('Next');
    await fill('Card number', '4242 4242');
    await expect(sessionStorage.getItem('checkout')).not.toContain('4242 4242');
    await click('Leave and come back');
    await screen.findByRole('heading', { name: /to Bergen/ });
    await expect(screen.getByLabelText('Card number')).toHaveValue('');
    await fill('Card number', '4242 4242');
    await click(/^Pay €/);
    await printed('"paidWith":"4242"');
    await click('Leave and come back');
    await screen.findByLabelText('Street');
  }),
};

/** One step, as many times as the user wants. */
export const Teammates: StoryObj = {
  ...demo(TeammatesDemo, teammatesSource),
  play: asTest(async () => {
    await click('Invite');
    await opened('Invite your team');
    await fill('Email 1', 'design@example.com');
    await click(/another/, 'checkbox');
    await click('Next');
    await fill('Email 2', 'sales@example.com');
    await click('Next');
    await printed('["design@example.com","sales@example.com"]');
  }),
};

/** `beforeDismiss` can await a confirm. */
export const ConfirmDiscard: StoryObj = {
  ...demo(ConfirmDiscardDemo, confirmDiscardSource),
  play: asTest(async () => {
    await click('Give feedback');
    await opened('Feedback');
    await fill(/works well/, 'Search');
    await click('Cancel');
    await opened('Discard your answers?');
    await click('Discard');
    await printed('"status":"dismissed"');
  }),
};

/** `frame` replaces what surrounds the steps. */
export const CustomFrame: StoryObj = {
  ...demo(CustomFrameDemo, customFrameSource),
  play: asTest(async () => {
    await click('Start the survey');
    await opened('Survey');
    await fill(/works well/, 'Search');
    await click('Next');
    await screen.findByText('Question 2 of 2');
    await fill(/in your way/, 'Nothing');
    await click('Next');
    await printed('{"good":"Search","bad":"Nothing"}');
  }),
};
