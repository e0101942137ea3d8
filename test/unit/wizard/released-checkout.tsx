// The checkout with which the fixtures named `format-1-checkout-*` were written. Do not change its steps.
import { Field, StepForm } from 'react-deferred-ui';
import { useForm } from 'react-hook-form';

const SIZES = [
  { value: 1, label: 'Small' },
  { value: 2, label: 'Large' },
];
const SPEEDS = ['slow', 'fast'].map((value) => ({ value, label: value }));

const Order = () => (
  <StepForm title="Step order">
    <Field name="address.city" label="City" />
    <Field name="count" label="Count" type="number" />
    <Field name="size" label="Size" options={SIZES} />
    <Field name="speed" label="Speed" type="radio" options={SPEEDS} />
    <Field name="isGift" label="Gift" type="checkbox" />
    <Field name="extras" label="Ribbon" type="checkbox" value="ribbon" />
    <Field name="extras" label="Card" type="checkbox" value="card" />
    <input name="note" aria-label="Note" />
  </StepForm>
);

function Contact() {
  const form = useForm({ defaultValues: { email: '', phone: '' } });
  return (
    <StepForm title="Step contact" form={form}>
      <Field name="email" label="Email" />
      <input aria-label="Phone" {...form.register('phone')} />
    </StepForm>
  );
}

export const createCheckout = (pay, options) => async (flow) => {
  const order = await flow.step('order', Order);
  const contact = await flow.step('contact', Contact);
  if (order.isGift) await flow.redirect('bank', () => {});
  return { order, contact, receipt: await flow.commit('pay', pay, options) };
};
