import { Radio } from '@base-ui/react/radio';
import { RadioGroup as Primitive } from '@base-ui/react/radio-group';

export function RadioGroup(props: Primitive.Props) {
  return <Primitive className="grid gap-3" {...props} />;
}

export function RadioGroupItem(props: Radio.Root.Props) {
  return (
    <Radio.Root
      className="grid size-4 place-items-center rounded-full border border-input"
      {...props}
    >
      <Radio.Indicator className="size-2 rounded-full bg-primary" />
    </Radio.Root>
  );
}
