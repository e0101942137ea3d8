import type { Meta, StoryObj } from '@storybook/react-vite';
import CheckoutDemo from './demos/checkout';
import checkoutSource from './demos/checkout?raw';
import CheckoutWithABankDemo from './demos/bank-checkout';
import checkoutWithABankSource from './demos/bank-checkout?raw';
import PermitApplicationDemo from './demos/permit-application';
import permitApplicationSource from './demos/permit-application?raw';
import { asTest, click, closed, demo, fill, opened, shows } from './support/play';

export default { title: 'Wizards' } as Meta;

export const Checkout: StoryObj = {
  ...demo(CheckoutDemo, checkoutSource),
  play: asTest(async () => {
    await click('Next');
    await click(/Express/, 'radio');
    await click('Next');
    await click('Pay €52');
    await shows('You have paid €52.');
  }),
};

export const CheckoutWithABank: StoryObj = {
  ...demo(CheckoutWithABankDemo, checkoutWithABankSource),
  play: asTest(async () => {
    await shows('Pay by card');
  }),
};

export const PermitApplication: StoryObj = {
  ...demo(PermitApplicationDemo, permitApplicationSource),
  play: asTest(async () => {
    await click('Apply');
    await opened('Parking permit');
    await fill('Full name', 'Ann');
    await click('Save and exit');
    await closed();
    await click('Apply');
    await click('Next');
    await fill('Number plate', 'EL 123');
    await click('It is electric', 'checkbox');
    await click('Next');
    await click('Change name');
    await shows('Who is applying?');
    await click('Next');
    await click('Send');
    await shows(/EL 123 was sent/);
    await closed();
  }),
};
