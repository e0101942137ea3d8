import { Checkbox as Primitive } from '@base-ui/react/checkbox';

export function Checkbox(props: Primitive.Root.Props) {
  return (
    <Primitive.Root
      className="grid size-4 shrink-0 place-items-center rounded-sm border border-input text-xs leading-none data-checked:bg-primary data-checked:text-background"
      {...props}
    >
      <Primitive.Indicator aria-hidden>✓</Primitive.Indicator>
    </Primitive.Root>
  );
}
