import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, userEvent, waitFor } from 'storybook/test';
import { asTest, click, demo, failed, fill, opened, printed } from '../support/play';
import { Application as ApplicationDemo } from './application';
import applicationSource from './application?raw';
import { BusyPage as BusyPageDemo } from './busy-page';
import busyPageSource from './busy-page?raw';
import { LongForm as LongFormDemo } from './long-form';
import longFormSource from './long-form?raw';
import { Onboarding as OnboardingDemo } from './onboarding';
import onboardingSource from './onboarding?raw';
import { Order as OrderDemo } from './order';
import orderSource from './order?raw';

export default { title: 'Journeys' } as Meta;

async function answer(label: string, text: string) {
  await fill(label, text);
  await click('Next');
}

/** An application that ends in "check your answers", with Change links and "Save and exit". */
export const Application: StoryObj = {
  ...demo(ApplicationDemo, applicationSource),
  play: asTest(async () => {
    await click('Apply');
    await answer('Full name', 'Typo');
    await fill('Street', '1 Harbour Road');
    await click('Save and exit');
    await printed('"reason":"abort"');
    await click('Apply');
    await click('Next');
    await answer('Number plate', 'AB 123');
    await click('Change Full name');
    await answer('Full name', 'Corrected');
    await opened('Parking permit');
    await click('Change Street');
    await click('Next');
    await click('Send');
    await printed('{"name":"Corrected","street":"1 Harbour Road","plate":"AB 123"}');
  }),
};

/** A checkout whose server rejects an earlier field, with a live total and a success screen. */
export const Order: StoryObj = {
  ...demo(OrderDemo, orderSource),
  play: asTest(async () => {
    await click('Next');
    await answer('Street', 'Warehouse');
    await screen.findByText('Billing address');
    await answer('Street', 'Office');
    await click('Use a coupon');
    await click('Pay €80');
    await failed('That address is in use.');
    await answer('Email', 'you@example.com');
    await click('Pay €80');
    await click('Done');
    await printed('{"email":"you@example.com","billedTo":"Office","charged":80}');
  }),
};

/** Onboarding with a list that can be edited, and a step for each of its items. */
export const Onboarding: StoryObj = {
  ...demo(OnboardingDemo, onboardingSource),
  play: asTest(async () => {
    const emails = ['design', 'sales', 'support'].map((name) => `${name}@example.com`);
    await click('Set up');
    await answer('Workspace', 'Ours');
    for (const email of emails) {
      await click('Add a person');
      await fill('Email', email);
      await click('OK');
    }
    await opened('Set up');
    await click('Back');
    await click('Next');
    await click('Next');
    await answer('Role of design@example.com', 'Owner');
    await answer('Role of sales@example.com', 'Viewer');
    await fill('Role of support@example.com', 'Editor');
    for (const name of [
      'Back',
      'Back',
      'Back',
      'Remove sales@example.com',
      'Next',
      'Next',
      'Next',
    ]) {
      await click(name);
    }
    await printed('{"design@example.com":"Owner","support@example.com":"Editor"}');
  }),
};

/** A schema's messages for each field, a group of checkboxes, and an upload that survives Back. */
export const LongForm: StoryObj = {
  ...demo(LongFormDemo, longFormSource),
  play: asTest(async () => {
    await click('Next');
    await waitFor(() => failed('Topics Pick at least one.'));
    await expect(screen.getByRole('textbox', { name: 'Name' })).toHaveFocus();
    await fill('Name', 'Speaker');
    await fill('Email', 'you@example.com');
    await fill('Title', 'Await');
    await click('Testing', 'checkbox');
    await click('Performance', 'checkbox');
    const slides = screen.getByLabelText<HTMLInputElement>(/Slides/);
    const transfer = new DataTransfer();
    transfer.items.add(new File(['slides'], 'talk.pdf'));
    slides.files = transfer.files;
    for (const name of ['Next', 'Back', 'Next', 'Send']) await click(name);
    await printed('"topics":["Performance","Testing"],"slides":"talk.pdf"');
  }),
};

/** What other libraries put in the body works over an open wizard. */
export const BusyPage: StoryObj = {
  ...demo(BusyPageDemo, busyPageSource),
  play: asTest(async () => {
    await click('Check out');
    await opened('Basket');
    await click('No gift wrap');
    await userEvent.click(await screen.findByRole('button', { name: 'Undo' }));
    await screen.findByText('Teapot, gift-wrapped');
    await click('Shipping', 'combobox');
    await userEvent.click(await screen.findByRole('option', { name: 'Express' }));
    await click('Pay');
    await userEvent.click(await screen.findByRole('button', { name: 'Approve' }));
    await printed('{"shipping":"Express"}');
  }),
};
