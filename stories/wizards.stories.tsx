import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, userEvent, waitFor } from 'storybook/test';
import CheckoutDemo from './demos/checkout';
import checkoutSource from './demos/checkout?raw';
import CheckoutWithABankDemo from './demos/bank-checkout';
import checkoutWithABankSource from './demos/bank-checkout?raw';
import ImportContactsDemo from './demos/import-contacts';
import importContactsSource from './demos/import-contacts?raw';
import PermitApplicationDemo from './demos/permit-application';
import permitApplicationSource from './demos/permit-application?raw';
import {
  asTest,
  click,
  closed,
  demo,
  failed,
  fill,
  followNavigation,
  opened,
  reload,
  shows,
} from './support/play';

export default { title: 'Wizards' } as Meta;

export const Checkout: StoryObj = {
  ...demo(CheckoutDemo, checkoutSource),
  play: asTest(async () => {
    await fill('City', 'Atlantis');
    await click('Next');
    await shows('How fast?');
    await click('Next');
    await click('Change the shipping');
    await click(/Express/, 'radio');
    await click('Next');
    await click('Pay €52');
    await shows('We do not deliver there.');
    await shows('Orders on the server: 0');
    await fill('City', 'Oslo');
    await click('Next');
    await shows('Express to Oslo, €12');
    await click('Next');
    await shows('To 1 Harbour Road, Oslo');
    await shows('Shipping: €12');

    await click('Lose the next reply', 'checkbox');
    await click('Pay €52');
    await failed('The server did not answer.');
    await shows(/may have gone through/);
    await shows('Orders on the server: 1');
    await click('Retry');
    await shows('You have paid €52 for order 1001.');
    await shows('Orders on the server: 1');
  }),
};

export const CheckoutWithABank: StoryObj = {
  ...demo(CheckoutWithABankDemo, checkoutWithABankSource),
  play: asTest(async () => {
    const shop = location.href;
    await followNavigation(() => click('Pay €44'));
    await followNavigation(() => click('Decline'));
    await shows('The payment was not made.');
    await followNavigation(() => click('Pay €44'));
    // The user leaves the bank without an answer, and returns to it.
    await followNavigation(async () => location.assign(shop));
    await failed('Your bank has not answered yet.');
    await followNavigation(() => click('Return to your bank', 'link'));
    await followNavigation(() => click('Approve'));
    await shows('Your payment was received');
  }),
};

export const PermitApplication: StoryObj = {
  ...demo(PermitApplicationDemo, permitApplicationSource),
  play: asTest(async () => {
    async function leaveAndContinue() {
      await click('Save and exit');
      await closed();
      await shows('Your application is saved in this browser.');
      sessionStorage.clear();
      await reload();
      await click('Continue');
      await opened('Parking permit');
    }
    await click('Apply');
    await opened('Parking permit');
    await fill('Full name', '   ');
    await click('Next');
    await shows('Enter your name.');
    await fill('Full name', 'Ann');
    await leaveAndContinue();
    await click('Next');
    await fill('Number plate', 'AB 123');
    await leaveAndContinue();
    await click('Next');
    await click(/Outer ring/, 'radio');
    await leaveAndContinue();
    await click('Next');
    await shows('Check your answers');
    await leaveAndContinue();
    for (const row of [
      'Name: Ann',
      'Vehicle: AB 123, not electric',
      'Zone: Outer ring',
      'Fee: €45 a year',
    ])
      await shows(row);
    await click('Change the vehicle');
    await click('It is electric', 'checkbox');
    await click('Next');
    await shows('Fee: €0 a year');
    await click('Send');
    await shows('Your application for AB 123 was sent.');
    await closed();
    await shows(/You can stop at any time/);
  }),
};

export const ImportContacts: StoryObj = {
  ...demo(ImportContactsDemo, importContactsSource),
  play: asTest(async () => {
    await click('Import');
    await opened('Import contacts');
    await click('Next');
    await click('Import 1280 contacts');
    const bar = await screen.findByRole<HTMLProgressElement>('progressbar', { name: 'Progress' });
    await waitFor(() => expect(bar.value).toBeGreaterThan(0));
    await shows('You have 1280 contacts.');
    await closed();

    await click('Import');
    await opened('Import contacts');
    const file = new File(['Mail,Team\na@example.com,A\nb@example.com,B\n'], 'teams.csv');
    await userEvent.upload(screen.getByLabelText('CSV file'), file);
    await click('Next');
    await userEvent.selectOptions(await screen.findByLabelText('Name'), 'Team');
    await click('Import 2 contacts');
    await shows('The name has that column already.');
    await userEvent.selectOptions(screen.getByLabelText('Email'), 'Mail');
    await click('Import 2 contacts');
    await shows('You have 1282 contacts.');
    await closed();
  }),
};
